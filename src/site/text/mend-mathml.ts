const THIN = '<mspace width="0.1667em"></mspace>';

const MENDS: [fault: RegExp, mended: string][] = [
  // A function's name touches the fraction, script, root or bracket before it, and a bar after it.
  [/(?<=(?:<\/m(?:frac|sub|sup|subsup|sqrt)>|[)\]]<\/mo>(?:<\/mrow>)?)(?:<mrow>)?)(?=<mi>\w+<\/mi><mo>\u2061)/g, THIN],
  [/(?<=\u2061<\/mo>)(?=(?:<\/?mrow>)*<m[io][^>]*>\|)/g, THIN],
  // With no argument, as in "tr = 0", it keeps the space meant for one.
  [/(?<=\u2061<\/mo>)<mspace width="0.1667em"><\/mspace>(?=(?:<\/?mrow>)*<mo[^>]*>(?:[=≠≤≥−+]|&[lg]t;))/g, ''],
  // The tail of the J fills the thin space in "det J".
  [/(?<=\u2061<\/mo><mspace width=")0\.1667em(?="><\/mspace>(?:<\/?mrow>|<msub>)*<mi>J<)/g, '0.28em'],
  // Firefox adds that space by itself: see maths.css.
  [/(?<=\u2061<\/mo>)<mspace width="[\d.]+em"/g, '$& class="applied"'],
  // A sum that goes on in the next row of an alignment.
  [/(?<=<mrow><\/mrow><\/mtd><mtd[^>]*><mrow>)<mo form="prefix"[^>]*>(?=[+−])/g, '<mo form="infix">'],
  // Firefox does not shrink a prime that is a superscript all by itself.
  [/<mo [^>]*tml-prime[^>]*>′<\/mo>(?=<\/msu[bp])/g, '<mrow>$&</mrow>'],
  // Chromium lets the root of a short letter hang below the line.
  [/<msqrt>/g, '$&<mspace height="0.7em"></mspace>'],
  // Chromium ignores the size of a bracket that is alone under a prime.
  [/(?<=<msup>)<mo [^>]*minsize[^>]*>[^<]*<\/mo>/g, '<mrow>$&<mrow></mrow></mrow>'],
];

/** Browsers space an operator in a subscript or an exponent as widely as on the line. */
function tightenScripts(mathml: string): string {
  const open: { tag: string; children: number }[] = [];
  return mathml.replace(/<(\/?)(\w+)[^>]*>/g, (markup, closes, tag) => {
    if (closes) open.pop();
    else if (open.length) open.at(-1)!.children++;
    if (!closes && !markup.endsWith('/>')) open.push({ tag, children: 0 });
    const isInScript = open.some((parent) => parent.tag.startsWith('msu') && parent.children > 1);
    return markup === '<mo>' && isInScript ? '<mo lspace="0.05em" rspace="0.05em">' : markup;
  });
}

/** Temml's MathML, corrected where a browser would not set it as TeX does. */
export const mendMathml = (mathml: string): string =>
  tightenScripts(MENDS.reduce((text, [fault, mended]) => text.replace(fault, mended), mathml));
