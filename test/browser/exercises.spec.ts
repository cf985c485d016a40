import { expect, test } from 'playwright/test';
import { violationsOf } from './measure';
import { watchErrors } from './site';

const KEY = 'isocline-progress';

/** Answers the deer exercise from the numbers in its question. */
async function solveDeer(page) {
  const exercise = page.locator('#ex-half-capacity');
  const question = await exercise.locator('.wording').first().textContent();
  const [start, r, K] = [/(\d+) deer/, /r=([\d.]+)/, /K=(\d+)/].map((pattern) => +pattern.exec(question)[1]);
  await exercise.getByRole('textbox').first().fill('0.25 K r');
  await exercise
    .getByRole('textbox')
    .nth(1)
    .fill(`ln(${K - start}/${start})/${r}`);
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(exercise.locator('.solved')).toBeVisible();
  return exercise;
}

test('a wrong answer gets its own feedback, then hints, then the solution', async ({ page }) => {
  const errors = watchErrors(page);
  await page.goto('en/growth/#ex-half-capacity');
  const exercise = page.locator('#ex-half-capacity');
  await expect(exercise).not.toHaveAttribute('data-live');
  await exercise.getByRole('textbox').first().fill('K/2');
  await exercise.getByRole('textbox').nth(1).fill('<i>3 +');
  await exercise.getByRole('textbox').nth(1).press('Enter');
  await expect(exercise.locator('[data-verdict=wrong]')).toContainText('now find the rate');
  await expect(exercise.locator('[data-verdict=unread]')).toContainText('<');
  await expect(exercise.getByRole('textbox').nth(1)).toHaveValue('<i>3 +');
  await expect(exercise.locator('.plot')).toHaveCount(0);
  for (const name of ['Hint', 'Hint', 'Show the solution']) await exercise.getByRole('button', { name }).click();
  await expect(exercise.locator('.worked')).toContainText('parabola');
  await expect(exercise.locator('.plot')).toBeVisible();
  await expect(exercise.locator('.solved')).toBeHidden();
  await page.emulateMedia({ media: 'print' });
  await expect(exercise.locator('.worked')).toBeHidden();
  await expect(exercise.locator('.plot')).toBeHidden();
  expect(errors).toEqual([]);
});

for (const reducedMotion of ['no-preference', 'reduce'] as const) {
  test(`a solution takes the focus, and its figure waits to be seen (motion: ${reducedMotion})`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion });
    await page.setViewportSize({ width: 360, height: 600 });
    await page.goto('en/growth/#ex-half-capacity');
    const exercise = page.locator('#ex-half-capacity');
    await exercise.getByRole('textbox').first().fill('K/2');
    await page.keyboard.press('Enter');
    await expect(exercise.locator('[data-verdict=wrong]')).toBeVisible();
    for (const name of ['Hint', 'Hint', 'Show the solution'])
      await exercise.getByRole('button', { name }).press('Enter');
    await expect(exercise.locator('.worked')).toBeFocused();
    const time = exercise.locator('[name=t][type=range]');
    await expect(time).toHaveValue(await time.getAttribute('max'));
    await time.scrollIntoViewIfNeeded();
    await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
    await expect(exercise.locator('[data-play]')).toHaveText(reducedMotion === 'reduce' ? 'Play' : 'Pause');
  });
}

test('progress shows in the contents, and can be cleared', async ({ page }) => {
  await page.goto('en/growth/#ex-half-capacity');
  await solveDeer(page);
  await page.goto('fr/');
  await expect(page.locator('main .tally:visible')).toContainText('1/');
  page.on('dialog', (dialog) => dialog.accept());
  await page.locator('main [data-clear-progress]').click();
  await expect(page.locator('main .tally:visible')).toHaveCount(0);
  expect(await page.evaluate((key) => localStorage.getItem(key), KEY)).toBeNull();
});

const storages = {
  blocked: () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new DOMException('', 'SecurityError');
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('', 'QuotaExceededError');
    }),
  damaged: (key) => localStorage.setItem(key, '{"version":1,"solved":{"a":'),
};
for (const [name, spoil] of Object.entries(storages)) {
  test(`an exercise works when the storage is ${name}`, async ({ page }) => {
    const errors = watchErrors(page);
    await page.addInitScript(spoil, KEY);
    await page.goto('en/growth/#ex-half-capacity');
    await solveDeer(page);
    expect(errors).toEqual([]);
  });
}

test('another variant has an address, which gives it again', async ({ page }) => {
  await page.goto('en/linear-systems/#ex-classification-drill');
  const exercise = page.locator('#ex-classification-drill');
  const system = exercise.locator('.wording .formula').first();
  const first = await system.textContent();
  await exercise.getByRole('button', { name: 'Another one' }).click();
  await page.waitForURL(/seed=\d+/);
  const second = await system.textContent();
  expect(second).not.toBe(first);
  await page.reload();
  await expect(system).toHaveText(second);
  await page.goto('en/linear-systems/?exercise=ex-classification-drill&seed=x#ex-classification-drill');
  await expect(exercise.getByRole('alert')).toContainText('seed');
});

test('equilibria are placed and named from the keyboard', async ({ page }) => {
  await page.goto('en/competition/#ex-competition-equilibria');
  const exercise = page.locator('#ex-competition-equilibria');
  const question = await exercise.locator('.wording').first().textContent();
  const [K1, K2, alpha, beta] = ['K1', 'K2', 'α', 'β'].map((name) => parseFloat(question.split(`${name}=`)[1]));
  const [edge, middle] = alpha < 1 ? ['saddle', 'stable-node'] : ['stable-node', 'saddle'];
  const points = [
    [0, 0, 'unstable-node'],
    [K1, 0, edge],
    [0, K2, edge],
    [(K1 - alpha * K2) / (1 - alpha * beta), (K2 - beta * K1) / (1 - alpha * beta), middle],
  ];
  for (const [i, [x, y, type]] of points.entries()) {
    await exercise.getByRole('button', { name: 'Add a point' }).press('Enter');
    await exercise.getByRole('textbox', { name: `Point ${i + 1}, N1` }).fill(x.toFixed(2));
    await exercise.getByRole('textbox', { name: `Point ${i + 1}, N2` }).fill(y.toFixed(2));
    await exercise.getByRole('combobox').nth(i).selectOption(type);
    await exercise.getByRole('button', { name: 'Check' }).press('Enter');
    await expect(exercise.locator('.feedback')).toContainText(i < 3 ? 'not all of them' : 'Right');
  }
  expect(await violationsOf(page, '#ex-competition-equilibria')).toEqual([]);
});

test('a goal is reached with a slider', async ({ page }) => {
  await page.goto('en/harvesting/#ex-largest-quota');
  const exercise = page.locator('#ex-largest-quota');
  const question = await exercise.locator('.wording').first().textContent();
  const [r, K] = [/r=([\d.]+)/, /K=(\d+)/].map((pattern) => +pattern.exec(question)[1]);
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(exercise.locator('.feedback')).toContainText('a larger value');
  await exercise.locator('input[type=text][name=Q]').fill(String((r * K) / 4));
  await exercise.getByRole('button', { name: 'Check' }).click();
  await expect(exercise.locator('.feedback')).toContainText('Right');
});
