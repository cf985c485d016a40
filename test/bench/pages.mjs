// Measures each chapter of the built site in Chromium. Usage: npm run bench:pages -- [chapter…] [--only frames,…]
import { parseArgs } from 'node:util';
import { chromium } from 'playwright';
import { parts } from '../../content/course.ts';
import { findBrowser } from '../../src/scripts/browser.mjs';
import { siteServer } from '../../src/scripts/server.mjs';
import { BUDGET, layoutShift, sidewaysScroll, violationsOf, wakeAll, watchDownloads } from '../browser/measure.ts';
import { dist } from '../browser/site.ts';
import { frameRatio, idleShare, memoryGrowth } from './pages/motion.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: 'load,frames,idle,memory,access' } },
});
const slugs = positionals.length ? positionals : parts.flatMap(({ chapters }) => chapters);
/** In kilobytes. */
const HEAP = 500;
const WIDE = { viewport: { width: 1280, height: 800 } };
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
// A window of 1280 × 800 at a zoom of 200%.
const ZOOMED = { viewport: { width: 640, height: 400 } };

const server = siteServer(dist);
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const browser = await chromium.launch(await findBrowser());
const misses = [];

async function visit(address, options, measure) {
  const context = await browser.newContext({ locale: 'en-GB', serviceWorkers: 'block', ...options });
  const page = await context.newPage();
  const downloads = watchDownloads(page, dist);
  await page.goto(`http://127.0.0.1:${server.address().port}/${address}`);
  await wakeAll(page);
  const result = await measure(page, downloads);
  await context.close();
  return result;
}

const figuresOf = (page) => page.$$eval('[data-figure]', (figures) => figures.map(({ id }) => id));

/** Rounds a figure for the table, and notes it if it misses its target. */
function judged(what, value, isMet, digits = 0) {
  if (!isMet(value)) misses.push(`${what}: ${value}`);
  return +value.toFixed(digits);
}

const measures = {
  async load(slug) {
    const read = async (page, downloads) => ({ ...downloads(), shift: await layoutShift(page) });
    const runs = [await visit(`en/${slug}/`, WIDE, read), await visit(`fr/${slug}/`, PHONE, read)];
    const worst = (key) => Math.max(...runs.map((run) => run[key]));
    return {
      'script kB': judged(`${slug} script`, worst('script') / 1000, (kB) => kB * 1000 <= BUDGET.script, 1),
      'total kB': judged(`${slug} total`, worst('total') / 1000, (kB) => kB * 1000 <= BUDGET.total),
      shift: judged(`${slug} shift`, worst('shift'), (shift) => shift < BUDGET.shift, 4),
    };
  },
  frames: (slug) =>
    visit(`en/${slug}/`, WIDE, async (page) => {
      const ratios = [[], []];
      for (const id of await figuresOf(page)) {
        const [usual, slowed] = [await frameRatio(page, id, 1), await frameRatio(page, id, 4)];
        console.log(`  ${id}: ${usual.toFixed(2)}, and ${slowed.toFixed(2)} slowed 4×`);
        ratios[0].push(judged(`${id} frames`, usual, (ratio) => ratio >= 0.9, 2));
        ratios[1].push(+slowed.toFixed(2));
      }
      return { 'frames, worst': Math.min(...ratios[0]), 'at 4×': Math.min(...ratios[1]) };
    }),
  idle: (slug) =>
    visit(`en/${slug}/`, WIDE, async (page) => ({
      'idle script %': judged(`${slug} idle`, 100 * (await idleShare(page)), (share) => share < 0.05, 2),
    })),
  memory: (slug) =>
    visit(`en/${slug}/`, WIDE, async (page) => ({
      'heap growth kB': judged(`${slug} heap`, (await memoryGrowth(page, 1000 * HEAP)) / 1000, (kB) => kB < HEAP),
    })),
  async access(slug) {
    let [violations, sideways, figures] = [[], 0, []];
    async function check(page, colorScheme) {
      await page.emulateMedia({ colorScheme });
      sideways += await sidewaysScroll(page);
      violations = violations.concat(await violationsOf(page));
      await page.setViewportSize(ZOOMED.viewport);
      sideways += await sidewaysScroll(page);
      return figuresOf(page);
    }
    for (const lang of ['en', 'fr']) {
      figures = await visit(`${lang}/${slug}/`, WIDE, (page) => check(page, 'light'));
      await visit(`${lang}/${slug}/`, PHONE, (page) => check(page, 'dark'));
    }
    for (const id of figures) {
      await visit(`en/figures/${id}/`, WIDE, (page) => check(page, 'dark'));
      await visit(`fr/figures/${id}/`, PHONE, (page) => check(page, 'light'));
    }
    misses.push(...violations.map((violation) => `${slug} ${violation}`));
    return { axe: violations.length, 'sideways px': judged(`${slug} sideways`, sideways, (pixels) => pixels === 0) };
  },
};

const table = {};
for (const slug of slugs) {
  console.log(slug);
  for (const name of values.only.split(',')) table[slug] = { ...table[slug], ...(await measures[name](slug)) };
}
console.table(table);
console.log(misses.length ? `Targets missed:\n${misses.join('\n')}` : 'Every target is met.');
process.exitCode = misses.length ? 1 : 0;
await browser.close();
server.close();
