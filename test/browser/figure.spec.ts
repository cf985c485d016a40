import { expect, test } from 'playwright/test';
import { watchErrors } from './site';

async function open(page, address, id = 'logistic') {
  await page.goto(address);
  await page.locator(`#${id}[data-live]`).waitFor();
  return page.locator(`#${id}`);
}
const field = (figure, name) => figure.locator(`input[type=text][name="${name}"]`);

test('a link sets the figure, and a bad value gets a notice that names it', async ({ page }) => {
  const figure = await open(page, 'en/growth/?figure=logistic&r=abc&K=6#logistic');
  await expect(figure.getByRole('alert')).toContainText('r=abc');
  await expect(field(figure, 'K')).toHaveValue('6');
  await expect(field(figure, 'r')).toHaveValue('1');
});

test('values beyond the sliders open in a window that shows them', async ({ page }) => {
  const figure = await open(page, 'fr/figures/logistic/?r=0.8&K=120&start=10&start=140&embed');
  await expect(field(figure, 'r')).toHaveValue('0,8');
  await expect(figure.locator('[data-kind=sink][data-stability=stable]')).toContainText('120');
  await expect(figure.locator('.plot').first().locator('.handle:visible')).toHaveCount(2);
  await expect(page.locator('.site-header')).toBeHidden();
});

test('what is typed stays, with the reason why it was refused', async ({ page }) => {
  const figure = await open(page, 'fr/figures/logistic/');
  await field(figure, 'K').fill('<b>sept</b>');
  await field(figure, 'K').press('Enter');
  await expect(figure.getByRole('alert')).toContainText('il faut un nombre');
  await expect(field(figure, 'K')).toHaveValue('<b>sept</b>');
  await field(figure, 'K').fill('7,5');
  await expect(figure.getByRole('alert')).toHaveCount(0);
  await expect(figure.locator('input[type=range][name=K]')).toHaveValue('7.5');
});

test('a value typed before the code has come is kept, over the link', async ({ page }) => {
  const errors = watchErrors(page);
  const typed = Promise.withResolvers();
  await page.route(/growth[^/]*\.js/, (route) => typed.promise.then(() => route.continue()));
  await page.goto('en/figures/logistic/?K=6&r=2', { waitUntil: 'domcontentloaded' });
  await field(page, 'K').fill('7');
  typed.resolve();
  await expect(page).toHaveURL(/r=2&K=7/);
  await expect(field(page.locator('[data-live]'), 'K')).toHaveValue('7');
  expect(errors).toEqual([]);
});

test('a reload keeps the state of every figure that was touched', async ({ page }) => {
  const figure = await open(page, 'en/growth/#logistic');
  await field(figure, 'K').fill('7');
  const other = page.locator('#gompertz');
  await other.scrollIntoViewIfNeeded();
  await page.locator('#gompertz[data-live]').waitFor();
  await field(other, 'r').fill('0.7');
  await page.waitForURL(/figure=gompertz.*r=0.7/);
  await page.reload();
  await expect(field(other, 'r')).toHaveValue('0.7');
  await figure.scrollIntoViewIfNeeded();
  await expect(field(figure, 'K')).toHaveValue('7');
});

test('a 30-second drag makes few address updates, and none in the history', async ({ page }) => {
  await page.clock.install();
  const figure = await open(page, 'en/figures/logistic/');
  const length = await page.evaluate(() => {
    const replace = history.replaceState.bind(history);
    window.updates = 0;
    history.replaceState = (...given) => (window.updates++, replace(...given));
    const input = document.querySelector('input[type=range][name=K]');
    let count = 0;
    const timer = setInterval(() => {
      input.value = String(2 + (++count % 50) / 10);
      input.dispatchEvent(new Event('input', { bubbles: true }));
      if (count === 300) clearInterval(timer);
    }, 100);
    return history.length;
  });
  await page.clock.runFor(31_000);
  await expect(field(figure, 'K')).toHaveValue('2');
  expect(page.url()).toContain('K=2&');
  const after = await page.evaluate(() => ({ updates: window.updates, length: history.length }));
  expect(after.updates).toBeGreaterThan(10);
  expect(after.updates).toBeLessThan(100);
  expect(after.length).toBe(length);
});

test('starts are added, dragged and removed, by pointer and by keys', async ({ page }) => {
  const figure = await open(page, 'en/figures/lv-orbits/?start=6,2', 'lv-orbits');
  const plane = figure.locator('.plot').first();
  const handles = plane.locator('.handle');
  await plane.click({ position: { x: 300, y: 90 } });
  await expect(handles).toHaveCount(2);
  const before = await handles.first().getAttribute('aria-label');
  await handles.first().dragTo(plane, { targetPosition: { x: 150, y: 200 } });
  await expect(handles).toHaveCount(2);
  const dragged = await handles.first().getAttribute('aria-label');
  expect(dragged).not.toBe(before);
  await handles.first().press('ArrowUp');
  await expect(handles.first()).not.toHaveAttribute('aria-label', dragged);
  await handles.first().press('Delete');
  await expect(handles).toHaveCount(1);
  await figure.getByRole('button', { name: 'Starts' }).press('Enter');
  await figure.getByRole('button', { name: 'Add a start' }).press('Enter');
  await expect(handles).toHaveCount(2);
});

test('time plays and pauses; zoom goes into the link; reset undoes both', async ({ page }) => {
  const figure = await open(page, 'en/figures/lv-orbits/', 'lv-orbits');
  await figure.getByRole('button', { name: 'Play' }).click();
  await page.waitForURL(/t=\d/);
  await figure.getByRole('button', { name: 'Pause' }).click();
  await page.waitForTimeout(500);
  const paused = await field(figure, 't').inputValue();
  await page.waitForTimeout(500);
  expect(await field(figure, 't').inputValue()).toBe(paused);
  await figure.getByRole('button', { name: 'Zoom in' }).click();
  await page.waitForURL(/zoom=/);
  await figure.getByRole('button', { name: 'Reset' }).click();
  await page.waitForURL((url) => url.search === '');
  await expect(figure.getByRole('button', { name: 'Play' })).toBeVisible();
});

test('the cursor of a time series reads its values', async ({ page }) => {
  const figure = await open(page, 'en/figures/logistic/?K=5&start=5');
  const plot = figure.locator('.plot').first();
  await expect(plot.locator('.uplot canvas')).toBeVisible();
  await plot.hover({ position: { x: 250, y: 60 } });
  await expect(plot.locator('.cursor text').last()).toHaveText('5');
});

test('an equilibrium unfolds into its Jacobian and eigenvalues', async ({ page }) => {
  const figure = await open(page, 'en/figures/lv-orbits/?a=1&c=0.75', 'lv-orbits');
  const saddle = figure.locator('[data-kind=saddle]');
  await saddle.locator('summary').click();
  await expect(saddle.locator('td')).toHaveText(['1', '0', '0', '−0.75']);
  await expect(saddle).toContainText('Eigenvalues: −0.75, 1');
});

test('a phrase of the text sets its figure', async ({ page }) => {
  const figure = await open(page, 'en/growth/#logistic');
  const before = await figure.locator('.panels').innerHTML();
  await page.locator('a[data-set][data-for=logistic]').first().click();
  await page.waitForURL(/figure=logistic/);
  expect(await figure.locator('.panels').innerHTML()).not.toBe(before);
});

test('a figure whose code does not come keeps its drawing, and says so', async ({ page }) => {
  await page.route(/growth[^/]*\.js/, (route) => route.abort());
  await page.goto('en/growth/#logistic');
  await expect(page.locator('#logistic').getByRole('alert')).toContainText('still drawing');
  await expect(page.locator('#logistic .surface svg').first()).toBeVisible();
  await page.locator('[data-theme-toggle]').click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

test.describe('without scripts', () => {
  test.use({ javaScriptEnabled: false });
  test('the drawing is there', async ({ page }) => {
    await page.goto('en/figures/logistic/');
    await expect(page.locator('#logistic path.series').first()).toBeVisible();
  });
});

test.describe('by touch', () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  async function swipe(page, x, y, dx, dy) {
    const session = await page.context().newCDPSession(page);
    const touch = (type, touchPoints) => session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', [{ x, y }]);
    for (let i = 1; i <= 8; i++) await touch('touchMove', [{ x: x + (dx * i) / 8, y: y + (dy * i) / 8 }]);
    await touch('touchEnd', []);
  }

  test('a tap adds a start, a drag moves it, and a vertical swipe scrolls the page', async ({ page }) => {
    const errors = watchErrors(page);
    const figure = await open(page, 'en/figures/lv-orbits/?start=none', 'lv-orbits');
    const plane = figure.locator('.plot').first();
    const { x, y } = await plane.boundingBox();
    await page.touchscreen.tap(x + 200, y + 120);
    const before = await plane.locator('.handle').getAttribute('aria-label');
    await swipe(page, x + 200, y + 120, 0, -50);
    await expect(plane.locator('.handle')).not.toHaveAttribute('aria-label', before);
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await swipe(page, x + 100, y + 160, 0, -120);
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(30);
    await expect(plane.locator('.handle')).toHaveCount(1);
    expect(errors).toEqual([]);
  });
});

test('a slider that is held still gets the full drawing, and the address follows', async ({ page }) => {
  const figure = await open(page, 'en/figures/logistic-prey/', 'logistic-prey');
  const curves = () =>
    figure.locator('.panels path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  await field(figure, 'K').fill('5');
  const typed = await curves();
  await field(figure, 'K').fill('7');
  await field(figure, 'K').blur();
  const draft = await figure.locator('input[type=range][name=K]').evaluate((input) => {
    input.value = '5';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    return [...document.querySelectorAll('.panels path')].map((path) => path.getAttribute('d'));
  });
  expect(draft.join().length).toBeLessThan(typed.join().length);
  await expect.poll(curves).toEqual(typed);
  await expect(figure.locator('.toolbar')).toHaveAttribute('data-address', /K=5$/);
  await expect(page).toHaveURL(/K=5&/);
});
