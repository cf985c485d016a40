import { folded } from './folded';

export interface Found {
  /** From the site's root. */
  raw_url: string;
  /** With its matches between `<mark>` tags. */
  excerpt: string;
  /** The whole text that the excerpt is cut from. */
  content: string;
  meta: Record<'label' | 'title' | 'chapter' | 'terms', string | undefined>;
}

interface Pagefind {
  options(settings: object): Promise<void>;
  init(): Promise<void>;
  search(words: string): Promise<{ results: { data(): Promise<Found> }[] }>;
  destroy(): Promise<void>;
}

export type Finder = (query: string) => Promise<(() => Promise<Found>)[]>;

/** Pagefind sets accents aside by itself, but not the ligature of "nœud", nor an elision or a hyphen. */
const spelt = (query: string): string =>
  query.replace(/oe(?=u|il)/gi, 'œ').replace(/(?<!\p{L})[ld]['’]|['’]s\b|(?<=\p{L})[–-](?=\p{L})/giu, ' ');

/** How many of Pagefind's best results are looked at again. */
const SHORTLIST = 12;

/** Whether the query is the very name of the result, or of a term that it defines. */
function isNamed({ meta }: Found, query: string): boolean {
  const bare = (name: string): string => folded(name).replace(/^(the|an?|les?|la|l|une?) /, '');
  return [meta.label, meta.title, meta.terms].some((names) => names?.split(', ').map(bare).includes(bare(query)));
}

/** The word as typed comes before others with its stem: "Allee" before "aller". */
const hasAsTyped = ({ meta, content }: Found, query: string): boolean =>
  ` ${folded(`${meta.title} ${content}`)}`.includes(` ${folded(query)}`);

/** When it knows no such word, Pagefind settles for its first letter, which it finds in formulas. */
function isStray({ excerpt }: Found, query: string): boolean {
  const marked = [...excerpt.matchAll(/<mark>(.*?)<\/mark>/g)].map(([, word]) => folded(word));
  return marked.length > 0 && marked.every((word) => !/\p{L}{3}/u.test(word)) && /^\p{L}{4,}$/u.test(query);
}

/** Searches in the page's language. */
export async function loadFinder(root: string): Promise<Finder> {
  const pagefind: Pagefind = await import(/* @vite-ignore */ `${root}pagefind/pagefind.js`);
  await pagefind.options({
    excerptLength: 24,
    ranking: { termSimilarity: 4, metaWeights: { title: 5, terms: 5, label: 2, chapter: 0.5 } },
  });
  await pagefind.init();
  return async (query) => {
    const { results } = await pagefind.search(spelt(query));
    const best = await Promise.all(results.slice(0, SHORTLIST).map((result) => result.data()));
    if (best.every((found) => isStray(found, query))) return [];
    const rank = (found: Found): number => (isNamed(found, query) ? 2 : Number(hasAsTyped(found, query)));
    best.sort((a, b) => rank(b) - rank(a));
    return results.map((result, i) => async () => best[i] ?? result.data());
  };
}
