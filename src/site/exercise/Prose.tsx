import type { JSX } from 'preact';
import type { Lang, Words } from '../../views/language';
import { plainText, richText } from '../text/rich';
import { texToMathml } from '../text/tex';

const textOf = (words: Words, lang: Lang): string => (typeof words === 'string' ? words : words[lang]);

/** For a field: browsers leave formulas out of the name that they take from a label. */
export const nameOf = (words: Words, lang: Lang): string => plainText(textOf(words, lang), lang);

export function proseHtml(words: Words, lang: Lang): string {
  return textOf(words, lang)
    .split('$$')
    .flatMap((piece, index) =>
      index % 2
        ? `<div class="formula" data-scroll tabindex="0">${texToMathml(piece, lang, true)}</div>`
        : piece
            .split(/\n\s*\n/)
            .flatMap((paragraph) => (paragraph.trim() ? `<p>${richText(paragraph.trim(), lang)}</p>` : [])),
    )
    .join('');
}

/** An author's paragraphs and formulas. A reader's text never goes through here. */
export const Prose = ({ words, lang }: { words: Words; lang: Lang }): JSX.Element => (
  <div class="wording" dangerouslySetInnerHTML={{ __html: proseHtml(words, lang) }} />
);

export const Phrase = ({ words, lang }: { words: Words; lang: Lang }): JSX.Element => (
  <span dangerouslySetInnerHTML={{ __html: richText(textOf(words, lang), lang) }} />
);
