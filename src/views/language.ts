export type Lang = 'en' | 'fr';

export type Text = Readonly<Record<Lang, string>>;

/** A plain string is the same in both languages: a symbol, a formula, a proper name. */
export type Words = Text | string;

/** Curls apostrophes and, in French, makes the spaces around double punctuation unbreakable. */
export function typeset(text: string, lang: Lang): string {
  const curled = text.replace(/'/g, '’');
  if (lang === 'en') return curled;
  return curled
    .replace(/ ([;?!]|(?<![a-z,] )%)/g, '\u202f$1')
    .replace(/ ([:»])/g, '\u00a0$1')
    .replace(/« /g, '«\u00a0');
}

/** The words in one language, typeset outside their `$formulas$`. */
export function inLanguage(words: Words, lang: Lang): string {
  return (typeof words === 'string' ? words : words[lang])
    .split('$')
    .map((piece, index) => (index % 2 ? piece : typeset(piece, lang)))
    .join('$');
}
