import { standsAlone } from './addresses';
import { pairsOf } from './link';

/** Safari refuses more than 100 updates of the address in 30 seconds. */
const INTERVAL = 500;

/** The address has room for one figure. The history entry keeps the others, so that a reload loses none. */
const queries: Record<string, string | undefined> = { ...history.state?.figures };
let latest: string | undefined;
let timer: number | undefined;

/** The figure that the page's address sets, if any. */
export const linkedFigure = (): string | undefined =>
  pairsOf(location.search).find(([name]) => name === 'figure')?.[1] ??
  (location.search ? location.hash.slice(1) : undefined);

const opening = { id: linkedFigure(), query: location.search.slice(1) };

export const storedQuery = (id: string): string =>
  standsAlone() || opening.id === id ? opening.query : (queries[id] ?? '');

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  if (!latest) return;
  const query = queries[latest];
  const modes = ['embed', 'present'].filter((mode) => pairsOf(location.search).some(([name]) => name === mode));
  const search = (standsAlone() ? [query, ...modes] : [query && `figure=${latest}`, query]).filter(Boolean).join('&');
  const hash = standsAlone() ? '' : `#${latest}`;
  latest = undefined;
  history.replaceState(
    { ...history.state, figures: queries },
    '',
    `${location.pathname}${search && '?'}${search}${hash}`,
  );
}

/** Puts a figure's state in the address soon, adding nothing to the Back history. No query means its defaults. */
export function remember(id: string, query?: string): void {
  queries[id] = query;
  latest = id;
  timer ??= window.setTimeout(flush, INTERVAL);
}

/** Keeps the opening address's figure with the others, and writes what is pending before the page is left. */
export function followHistory(): void {
  if (opening.id && opening.query) queries[opening.id] = opening.query;
  document.addEventListener('isocline:flush', flush);
  addEventListener('beforeunload', flush);
}
