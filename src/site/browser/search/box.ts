import type { Lang } from '../../../views/language';
import { loadFinder, type Finder, type Found } from './find';

const PAGE = 8;

const counted = (count: number, lang: Lang): string =>
  lang === 'fr'
    ? `${count || 'Aucun'} résultat${count > 1 ? 's' : ''}`
    : `${count || 'No'} result${count === 1 ? '' : 's'}`;

const MORE = { en: 'More results', fr: 'Plus de résultats' };

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The excerpt, with an ellipsis at each end where it cuts the text. */
function quoted({ excerpt, content }: Found): (Node | string)[] {
  const { body } = new DOMParser().parseFromString(excerpt.replaceAll("'", '’'), 'text/html');
  const [part, whole] = [body.textContent, content].map((text) => text.replace(/[^\p{L}\d]/gu, ''));
  return [whole.startsWith(part) ? '' : '…\u00a0', ...body.childNodes, whole.endsWith(part) ? '' : '\u00a0…'];
}

function lineOf(found: Found, root: string): HTMLElement {
  const { raw_url, meta } = found;
  const where = [meta.label, meta.chapter].filter(Boolean).join(' · ');
  return element(
    'a',
    { href: root + raw_url.slice(1) },
    element('span', { className: 'eyebrow' }, where),
    ' ',
    element('b', {}, meta.title ?? ''),
    ' ',
    element('span', {}, ...quoted(found)),
  );
}

const started = new WeakSet<HTMLElement>();

/** Makes the search dialog answer, starting with whatever was typed while this was loading, a final Enter included. */
export function startSearch(dialog: HTMLDialogElement, root: string, lastKey: string): void {
  if (started.has(dialog)) return;
  started.add(dialog);
  const lang = document.documentElement.lang as Lang;
  const input = dialog.querySelector('input')!;
  const status = dialog.querySelector('p')!;
  const list = dialog.querySelector<HTMLElement>('[role=listbox]')!;
  let finder: Promise<Finder> | undefined;
  let latest: Promise<void>;
  let [turn, chosen] = [0, 0];

  function choose(index: number): void {
    chosen = Math.max(0, Math.min(index, list.children.length - 1));
    [...list.children].forEach((line, i) => line.setAttribute('aria-selected', String(i === chosen)));
    input.setAttribute('aria-expanded', String(list.children.length > 0));
    input.setAttribute('aria-activedescendant', list.children[chosen]?.id ?? '');
    list.children[chosen]?.scrollIntoView({ block: 'nearest' });
  }

  async function show(from = 0): Promise<void> {
    const own = ++turn;
    const query = input.value.trim();
    try {
      const find = await (finder ??= loadFinder(root));
      if (own !== turn) return;
      const results = query ? await find(query) : [];
      if (own !== turn) return;
      const found = await Promise.all(results.slice(0, from + PAGE).map((load) => load()));
      if (own !== turn) return;
      const lines = found.map((each) => lineOf(each, root));
      const more = (): void => void (latest = show(found.length));
      if (results.length > found.length) lines.push(element('div', { onclick: more }, MORE[lang]));
      lines.forEach((line, i) => Object.assign(line, { id: `_result-${i}`, tabIndex: -1, role: 'option' }));
      list.replaceChildren(...lines);
      status.textContent = query && counted(results.length, lang);
    } catch {
      finder = undefined;
      list.replaceChildren();
      status.textContent = dialog.dataset.unreachable!;
    }
    choose(from);
  }

  input.addEventListener('input', () => (latest = show()));
  input.addEventListener('keydown', async (event) => {
    if (event.isComposing || !['ArrowDown', 'ArrowUp', 'Enter', 'Escape'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') return dialog.close();
    await latest;
    if (event.key === 'Enter') (list.children[chosen] as HTMLElement | undefined)?.click();
    else choose(chosen + (event.key === 'ArrowUp' ? -1 : 1));
  });
  dialog.addEventListener('click', ({ target }) => {
    if (target === dialog || (target as Element).closest('a')) dialog.close();
    else if (!(target as Element).closest('form')) input.focus({ preventScroll: true });
  });
  latest = show();
  if (lastKey === 'Enter') input.dispatchEvent(new KeyboardEvent('keydown', { key: lastKey }));
}
