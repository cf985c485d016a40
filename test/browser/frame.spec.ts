import { expect, test } from 'playwright/test';
import { paletteOf } from '../../src/site/styles/palette';

for (const [locale, lang] of [
  ['fr-CA', 'fr'],
  ['en-US', 'en'],
]) {
  test.describe(locale, () => {
    test.use({ locale });
    test('the root follows the browser, to a live figure', async ({ page }) => {
      await page.goto('');
      await expect(page).toHaveURL(new RegExp(`/${lang}/$`));
      await expect(page.locator('figure[data-live]')).toBeInViewport();
    });
  });
}

test.describe('in another language', () => {
  test.use({ locale: 'de' });
  test('the root offers both', async ({ page }) => {
    await page.goto('');
    await expect(page.getByRole('link')).toHaveText(['English', 'Français']);
  });
});

test('the language switch keeps the state of a figure', async ({ page }) => {
  await page.goto('en/growth/#logistic');
  const capacity = page.locator('#logistic[data-live] input[name=K]:not([type=range])');
  await capacity.fill('6');
  await capacity.press('Enter');
  await page.getByRole('link', { name: 'Français' }).click();
  await expect(page).toHaveURL(/\/fr\/growth\/\?.*K=6.*#logistic$/);
  await expect(capacity).toHaveValue('6');
});

test('the language switch keeps the place', async ({ page }) => {
  await page.goto('en/growth/');
  const heading = page.locator('.prose h2').nth(1);
  await heading.evaluate((element) => element.scrollIntoView());
  // A reader's click: Playwright's own would first scroll to the header.
  const { x, y } = await page.getByRole('link', { name: 'Français' }).boundingBox();
  await page.mouse.click(x + 10, y + 10);
  await expect(page).toHaveURL(/\/fr\/growth\/#/);
  await expect(heading).toBeInViewport();
});

test('the theme is remembered, and applied before the page is drawn', async ({ page }) => {
  await page.goto('en/');
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.route('**/*.js', (route) => route.abort());
  await page.goto('en/growth/');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('a theme computes to plain colours, whether chosen or inherited, and paper is light', async ({ page }) => {
  await page.goto('en/teachers/');
  for (const [media, colorScheme, chosen, expected] of [
    ['screen', 'light', '', 'light'],
    ['screen', 'dark', '', 'dark'],
    ['screen', 'light', 'dark', 'dark'],
    ['screen', 'dark', 'light', 'light'],
    ['print', 'dark', 'dark', 'light'],
  ] as const) {
    await page.emulateMedia({ media, colorScheme });
    const colour = await page.locator('html').evaluate((root, theme) => {
      root.dataset.theme = theme;
      return getComputedStyle(root).getPropertyValue('--c0').trim();
    }, chosen);
    expect(colour).toBe(paletteOf(expected)['--c0']);
  }
});

test('the contents lead to a section, and close', async ({ page }) => {
  await page.goto('en/growth/');
  await page.getByRole('button', { name: 'Contents' }).click();
  const contents = page.getByRole('navigation', { name: 'Contents of the course' });
  await contents.locator('.outline a').last().click();
  await expect(contents).toBeHidden();
  await expect(page.locator('.prose h2').last()).toBeInViewport();
});

test('the first key reaches the skip link', async ({ page }) => {
  await page.goto('en/growth/');
  await page.keyboard.press('Tab');
  await expect(page.getByRole('link', { name: 'Skip to the text' })).toBeInViewport();
});

test('an embedded figure has no frame', async ({ page }) => {
  await page.goto('en/figures/logistic/?r=0.8&embed');
  await expect(page.locator('figure[data-live]')).toBeVisible();
  await expect(page.getByRole('banner')).toBeHidden();
});

test('a reference page has an outline, which stays in view', async ({ page }) => {
  await page.goto('en/models/');
  const links = page.getByRole('navigation', { name: 'On this page' }).getByRole('link');
  await expect(links).toHaveText(await page.locator('.prose h2').allTextContents());
  await links.last().click();
  await expect(page.locator('.prose h2').last()).toBeInViewport();
  await expect(links.first()).toBeInViewport();
});
