import { typeset, type Lang } from '../../views/language';
import { inlineMathml, texToMathml } from './tex';

/** What must stay on a formula's line: an opening bracket or elision before it, punctuation or a suffix after it. */
export const BEFORE_FORMULA = /(?:[([“‘]|«\s|\p{L}+[’-])+$/u;
export const AFTER_FORMULA = /^(?:[\u00a0\u202f]?[.,;:!?)\]»”…%]|[’-]\p{L}*)+/u;

const FORMULA = /\$([^$]+)\$/;
/** Not the stars of a product, as in r*N*P. */
const ITALICS = /(?<![\p{L}\d)])\*(\p{L}[^*]*\p{L})\*/gu;
/** Two names joined by a dash, if they are short enough to share a line of a title on a phone. */
const PAIR = /(?<!\p{L})\p{Lu}\p{L}{1,5}[–-]\p{Lu}\p{L}{1,7}(?!\p{L})/gu;

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

const wordsHtml = (words: string): string =>
  escapeHtml(words).replace(ITALICS, '<i>$1</i>').replace(PAIR, '<span class="tie">$&</span>');

/** A title or caption, with `$TeX$` and `*italics*` in it, as HTML. */
export function richText(text: string, lang: Lang): string {
  const pieces = text.split(FORMULA).map((piece, index) => (index % 2 ? piece : typeset(piece, lang)));
  for (let index = 1; index < pieces.length; index += 2) {
    const before = BEFORE_FORMULA.exec(pieces[index - 1])?.[0] ?? '';
    const after = AFTER_FORMULA.exec(pieces[index + 1])?.[0] ?? '';
    pieces[index - 1] = pieces[index - 1].slice(0, pieces[index - 1].length - before.length);
    pieces[index + 1] = pieces[index + 1].slice(after.length);
    const mathml = inlineMathml(pieces[index], lang).join('</span><span class="tex">');
    pieces[index] = `<span class="tex">${escapeHtml(before)}${mathml}${escapeHtml(after)}</span>`;
  }
  return pieces.map((piece, index) => (index % 2 ? piece : wordsHtml(piece))).join('');
}

const ENTITIES: Record<string, string> = { '&lt;': '<', '&gt;': '>', '&amp;': '&' };

/** The words of a piece of HTML, formulas included. */
export const withoutMarkup = (html: string): string =>
  html
    .replace(/<mfrac>(<(m[in])>[^<]*<\/\2>)/g, '$1/')
    .replace(/<[^>]*>|[\u2061-\u2064]/g, '')
    .replace(/&#(\d+);|&\w+;/g, (entity, code) => (code ? String.fromCharCode(code) : (ENTITIES[entity] ?? entity)));

/** A title or caption with no markup, for a page's title or a control's name. */
export function plainText(text: string, lang: Lang): string {
  return text
    .split(FORMULA)
    .map((piece, index) =>
      index % 2 ? withoutMarkup(texToMathml(piece, lang)) : typeset(piece, lang).replace(ITALICS, '$1'),
    )
    .join('');
}
