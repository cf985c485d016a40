import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';

export const BUDGET = { script: 75_000, total: 300_000, shift: 0.02 };

const nextFrames = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));

/** Scrolls to each figure in turn, as a reader would, until all are live and their time series are on canvas. */
export async function wakeAll(page) {
  for (const figure of await page.locator('figure[data-figure]').all()) {
    await figure.evaluate((element) => element.scrollIntoView());
    await figure.and(page.locator('[data-live]')).waitFor();
  }
  await page.waitForFunction(() => !document.querySelector('[data-figure] .plot:not([data-canvas]) .series'));
  await nextFrames(page);
}

/** Call before loading a page. The result gives the gzipped bytes fetched since, as a static host would send them. */
export function watchDownloads(page, dist) {
  const files = new Set<string>();
  page.on('request', (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol === 'http:') files.add(pathname.replace(/\/$/, '/index.html'));
  });
  const weight = (names: string[]) =>
    names.reduce((sum, name) => {
      const bytes = readFileSync(dist + name);
      return sum + Math.min(bytes.length, gzipSync(bytes).length);
    }, 0);
  return () => ({
    script: weight([...files].filter((name) => name.endsWith('.js'))),
    total: weight([...files]),
    files: [...files],
  });
}

/** The sum of all layout shifts since the page began to load. */
export const layoutShift = (page) =>
  page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, entry) => sum + (entry.hadRecentInput ? 0 : entry.value), 0);
  });

export async function violationsOf(page, within = 'html') {
  await page.locator('html:not([data-awaiting-fonts])').waitFor({ state: 'attached' });
  // Elsewhere, whatever happens to lie under the site's header would count as too small to press.
  await page.evaluate(() => scrollTo(0, 0));
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(within)
    .options({ resultTypes: ['violations'] })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}

/** With every proof and solution unfolded. */
export const sidewaysScroll = (page) =>
  page.evaluate(() => {
    for (const details of document.querySelectorAll('details')) details.open = true;
    return document.documentElement.scrollWidth - document.documentElement.clientWidth;
  });

/** Lettering that overlaps other lettering, or that leaves its plot. */
export const labelFaults = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[data-figure] .surface > svg')].flatMap((svg) => {
      const edge = svg.getBoundingClientRect();
      // A text's box is as tall as its font's tallest sign, so only its middle counts.
      const texts = [...svg.querySelectorAll('text')]
        .filter((text) => text.textContent)
        .map((text) => {
          const { left, right, top, bottom } = text.getBoundingClientRect();
          const middle = (top + bottom) / 2;
          return { words: text.textContent, left: left + 2, right: right - 2, top: middle - 4, bottom: middle + 4 };
        });
      const where = svg.closest('figure').id;
      return texts.flatMap((a, i) => [
        ...(a.left < edge.left || a.right > edge.right || a.top < edge.top || a.bottom > edge.bottom
          ? [`${where}: "${a.words}" is clipped`]
          : []),
        ...texts
          .slice(0, i)
          .filter((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          .map((b) => `${where}: "${a.words}" overlaps "${b.words}"`),
      ]);
    }),
  );
