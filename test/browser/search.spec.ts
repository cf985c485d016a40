import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'playwright/test';
import { pages, watchErrors } from './site';

test('a search from the keyboard lands on the statement, even typed before its code has come', async ({ page }) => {
  const errors = watchErrors(page);
  const typed = Promise.withResolvers();
  await page.route(/\/box\.[^/]*js$/, (route) => typed.promise.then(() => route.continue()));
  await page.goto('en/teachers/');
  await page.keyboard.press('/');
  await page.keyboard.type('poincare bendixson');
  await page.keyboard.press('Enter');
  typed.resolve();
  await page.waitForURL(/\/en\/cycles-and-chaos\/#thm-poincare-bendixson$/);
  await expect(page.locator('#thm-poincare-bendixson')).toBeInViewport();
  expect(errors).toEqual([]);
});

test('French is found without its accents', async ({ page }) => {
  await page.goto('fr/teachers/');
  await page.keyboard.press('Control+k');
  const dialog = page.getByRole('dialog');
  for (const [typed, title] of [
    ['equilibre', /^Équilibre/],
    ['noeud', /nœud/i],
    ['col', /\bcols?\b/],
    ['point selle', /\bcols?\b/],
  ] as const) {
    await dialog.getByRole('combobox').fill(typed);
    await expect(dialog.getByRole('option').first().locator('b')).toHaveText(title);
  }
  await page.keyboard.press('ArrowDown');
  await expect(dialog.getByRole('option').nth(1)).toHaveAttribute('aria-selected', 'true');
  expect((await new AxeBuilder({ page }).include('#_search').analyze()).violations).toEqual([]);
  await dialog.getByRole('combobox').fill('allee');
  for (const i of [0, 1, 2, 3, 4]) await expect(dialog.getByRole('option').nth(i)).toContainText('Allee');
  await dialog.getByRole('combobox').fill('zzzz');
  await expect(dialog).toContainText('Aucun résultat');
  await page.keyboard.press('Escape');
  await expect(dialog).toBeHidden();
});

test('an excerpt shows where it is cut', async ({ page }) => {
  await page.goto('en/teachers/');
  await page.keyboard.press('/');
  await page.keyboard.type('pseudo allee');
  const excerpt = page.getByRole('option').first().locator('span').last();
  await expect(excerpt).toHaveText(/^…\s.*Allee.*\s…$/);
});

test('the gallery has every figure, and a filter that can be linked', async ({ page }) => {
  await page.goto('fr/figures/');
  const cards = page.locator('.cards > li:visible');
  await expect(cards).toHaveCount(pages.filter((path) => /^fr\/figures\/./.test(path)).length);
  await expect(cards.first().locator('img')).not.toHaveJSProperty('naturalWidth', 0);

  await page.getByLabel('Modèle', { exact: true }).selectOption('logistic');
  await page.getByLabel('Chapitre', { exact: true }).selectOption('growth');
  await page.reload();
  await expect(page.locator('.shelf:visible')).toHaveCount(1);
  await expect(cards.locator('a[href$="/logistic/"]')).toBeVisible();
  await expect(cards.locator('a[href$="/malthus/"]')).toHaveCount(0);

  await page.goto('fr/figures/?words=noeud+etoile&chapter=unknown');
  await expect(cards.filter({ hasText: /nœud étoilé/i }).first()).toBeVisible();
  await page.getByLabel('Mots').fill('zzzz');
  await expect(page.getByText('Aucune figure ne correspond.')).toBeVisible();
});
