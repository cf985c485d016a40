import temml from 'temml';
import type { Lang } from '../../views/language';
import { mendMathml } from './mend-mathml';

const macros = { '\\colour': '\\class{c#1}{#2}', '\\tr': '\\operatorname{tr}' };

/** Temml reads any comma between digits as a decimal one. It is one only in French, and with no space after it. */
function separateNumbers(tex: string, lang: Lang): string {
  return tex.replace(lang === 'fr' ? /(?<=\d),\s+(?=\d)/g : /(?<=\d),\s*(?=\d)/g, ',{}');
}

/** In ]a, b[ the brackets face outwards, and TeX would space them as if they did not. */
function openIntervals(tex: string): string {
  return tex.replace(/(\\[a-zA-Z]+\s*)?([[\]])([^[\]]*)([[\]])/g, (all, command = '', open, inside, close) => {
    const sized = /\\(left|right|[bB]ig+[lr]?|mathopen|mathclose)\b/.test(command + inside);
    const balanced = [/[({]/, /[)}]/].map((bracket) => inside.split(bracket).length);
    if (sized || open + close === '[]' || !/[,;]/.test(inside) || balanced[0] !== balanced[1]) return all;
    return `${command}{{${open}}{${inside}}{${close}}}`;
  });
}

/** Temml takes the sign after \bigl( for a subtraction. */
const markSigns = (tex: string): string => tex.replace(/(?<=\\[bB]ig+l?[([]\s*)[-+]/g, '{$&}');

/** TeX as MathML. Throws on bad TeX, quoting it. */
export function texToMathml(tex: string, lang: Lang, displayMode = false): string {
  const prepared = markSigns(separateNumbers(lang === 'fr' ? openIntervals(tex) : tex, lang));
  try {
    const mathml = temml.renderToString(prepared, {
      displayMode,
      throwOnError: true,
      wrap: displayMode ? 'none' : 'tex',
      macros: { ...macros },
      trust: ({ command }) => command === '\\class',
    });
    const mended = mendMathml(mathml);
    return lang === 'fr' ? mended.replace(/(<mn[^>]*>\d+)\.(?=\d)/g, '$1,') : mended;
  } catch (error) {
    const reason = (error as Error).message.replaceAll('\u0332', '').trim();
    throw new Error(`bad TeX in $${tex}$: ${reason}`, { cause: error });
  }
}

/** The most characters that a formula keeps together on a line, where it has an operator to break after. */
const UNBROKEN = 18;

const lengthOf = (mathml: string): number => [...mathml.replace(/<[^>]*>/g, '')].length;

/** A formula within a line, as one or more `<math>` elements: browsers break lines only between them. */
export function inlineMathml(tex: string, lang: Lang): string[] {
  const mathml = texToMathml(tex, lang);
  const [, opening, content] = /^(<math[^>]*>)(.*)<\/math>$/s.exec(mathml) ?? [];
  if (lengthOf(mathml) <= UNBROKEN || !content) return [mathml];
  const pieces = [''];
  let depth = 0;
  let start = 0;
  for (const { 0: tag, index } of content.matchAll(/<[^>]*>/g)) {
    if (!tag.endsWith('/>')) depth += tag.startsWith('</') ? -1 : 1;
    if (depth > 0) continue;
    const term = content.slice(start, index + tag.length);
    start += term.length;
    const piece = pieces[pieces.length - 1];
    if (piece.endsWith('</mrow>') && lengthOf(piece + term) > UNBROKEN) pieces.push(term);
    else pieces[pieces.length - 1] += term;
  }
  return pieces.map((piece) => `${opening}${piece}</math>`);
}
