import { pathToFileURL } from 'node:url';
import * as runtime from 'preact/jsx-runtime';
import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { evaluate } from 'satteri';
import { describe, expect, test } from 'vitest';
import { chapterPlugin } from '../../../src/site/text/plugin';
import { plainText, richText } from '../../../src/site/text/rich';
import { inlineMathml, texToMathml } from '../../../src/site/text/tex';
import { features } from '../../../src/site/text/tree';

const numbers = (tex, lang) => [...texToMathml(tex, lang).matchAll(/<mn>(.*?)<\/mn>/g)].map((match) => match[1]);
const stripped = (html) => html.replace(/<[^>]*>/g, '');

/** A chapter's HTML, with each block as a lower-case element and each formula as an empty span. */
async function set(source, lang = 'en') {
  const fileURL = pathToFileURL(`content/growth/${lang}.mdx`);
  const { default: Content } = await evaluate(source, { ...runtime, features, fileURL, mdastPlugins: [chapterPlugin] });
  const components = { Figure: 'figure', Set: 'set', Value: 'value', Remark: 'remark' };
  return renderToString(h(Content, { components })).replace(/ set:html="[^"]*"/g, '');
}

describe('formulas', () => {
  test.each([
    ['0,5', 'fr', ['0,5']],
    ['0{,}5', 'fr', ['0,5']],
    ['0.5', 'fr', ['0,5']],
    ['(0, 5)', 'fr', ['0', '5']],
    ['(0,5)', 'en', ['0', '5']],
    ['0.5', 'en', ['0.5']],
  ])('%s in %s holds the numbers %j', (tex, lang, expected) => expect(numbers(tex, lang)).toEqual(expected));

  test('an operator between French open intervals keeps its spacing', () => {
    expect(texToMathml(']0, M[ \\cup ]M, K[', 'fr')).toContain('<mo>∪</mo>');
  });

  test.each(['\\left]0, \\frac{K}{2}\\right[', '[a, b] \\times [c, d]', '\\sqrt[3]{x}, [0, 1['])(
    '%s is left valid',
    (tex) => {
      expect(stripped(texToMathml(tex, 'fr'))).toBe(stripped(texToMathml(tex, 'en')));
    },
  );

  test('a long formula can break after its operators, and loses nothing', () => {
    const tex = 'f(N) = rN(1 - N/K) - EN = (r - E)N - rN^2/K';
    const pieces = inlineMathml(tex, 'en');
    expect(pieces.length).toBeGreaterThan(1);
    for (const piece of pieces.slice(0, -1)) expect(stripped(piece)).toMatch(/[=−]$/);
    expect(stripped(pieces.join(''))).toBe(stripped(texToMathml(tex, 'en')));
    expect(inlineMathml('r = 1', 'en')).toHaveLength(1);
  });

  test.each([
    ['\\frac{a}{b}\\arctan x', ['0.1667', '0.1667']],
    ['S_0\\exp(x)', ['0.1667']],
    ['(a)\\ln x', ['0.1667', '0.1667']],
    ['h^3\\max|y|', ['0.1667', '0.1667']],
    ['\\tr = 0', null],
    ['\\tr J', ['0.28']],
    ['\\det J', ['0.28']],
    ['\\det A', ['0.1667']],
  ])('the name of the function stands apart in %s', (tex, widths) => {
    expect(texToMathml(tex, 'en', true).match(/(?<=<mspace width=")[\d.]+/g)).toEqual(widths);
  });

  test.each([
    ['\\bigl(-a\\bigr) - b', /<mo form="prefix"[^>]*>−.*<mo>−/],
    ['x^{1 - p} - y_{n + 1}', /<mo lspace="0.05em"[^>]*>−.*<mo>−.*<mo lspace="0.05em"[^>]*>\+/],
    ['{(a + b)}^2', /<mo>\+/],
    ['\\begin{aligned} a &= -b \\\\ &+ c \\end{aligned}', /<mo form="prefix"[^>]*>−.*<mo form="infix">\+/],
  ])('the signs of %s are spaced as in TeX', (tex, spacing) => expect(texToMathml(tex, 'en', true)).toMatch(spacing));

  test('a lone prime is put in a row, where Firefox shrinks it', () => {
    expect(texToMathml("x' + N_1'", 'en').match(/<mrow><mo[^>]*>′<.mo><.mrow>/g)).toHaveLength(2);
  });

  test('bad TeX names the file, the line and the formula', async () => {
    await expect(set('Fine.\n\nNot $\\fracc{a}$.')).rejects.toThrow(/growth.en\.mdx:3: bad TeX in \$\\fracc\{a\}\$/);
  });
});

describe('sentences', () => {
  test('punctuation stays with its formula', async () => {
    expect(await set('So ($x$), then.')).toBe('<p>So <span class="tie">(<span class="tex"></span>),</span> then.</p>');
    expect(richText('Vers $K$ : oui', 'fr')).toMatch(/<\/math>\s:<\/span> oui$/);
  });

  test('French gets its no-break spaces, even across a line of the source', async () => {
    expect(await set("Est-ce l'équilibre ? « Oui\n» : non", 'fr')).toMatch(
      /l’équilibre[\u00a0\u202f]\? «[\u00a0\u202f]Oui[\u00a0\u202f]»[\u00a0\u202f]: non/,
    );
  });

  test('a phrase that fills a line stays in its sentence, and knows its figure', async () => {
    const html = await set(
      '<Figure id="a">\n\nIt takes\n<Value of="t" />\nyears, <Set figure="b" to="r=1">or</Set>.\n\nNext.\n\n</Figure>',
    );
    expect(html).toContain(
      '<p>It takes <value of="t" figure="a"></value> years, <set figure="b" to="r=1">or</set>.</p>',
    );
    expect(html).toContain('<p>Next.</p>');
  });

  test('a species keeps its number', async () => {
    expect(await set('Species\n1 is 2 or 3.')).toBe('<p>Species\u00a01 is 2 or 3.</p>');
    expect(await set("L'espèce 2", 'fr')).toBe('<p>L’espèce\u00a02</p>');
  });

  test('a one-line block holds a paragraph', async () => {
    expect(await set('<Remark>One *line*.</Remark>')).toBe('<remark><p>One <em>line</em>.</p></remark>');
  });

  test('a caption can hold italics, and keeps a pair of names together', () => {
    expect(richText('*P. aurelia*, not r*NP*x', 'en')).toBe('<i>P. aurelia</i>, not r*NP*x');
    expect(plainText('*P. aurelia*', 'en')).toBe('P. aurelia');
    expect(richText('The Lotka–Volterra model', 'en')).toBe('The <span class="tie">Lotka–Volterra</span> model');
  });

  test('captions are text, not markup', () => {
    expect(richText('<b> & $x$', 'en')).toMatch(/^&#60;b&#62; &#38; <span/);
    expect(plainText('When $\\alpha < \\frac{K}{2}$', 'en')).toBe('When α<K/2');
  });
});
