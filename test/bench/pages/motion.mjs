/** In milliseconds, for each slider. */
const SWEEP = 500;

/** Counts frames at rest, then while each slider in turn is swept, and gives the worst ratio. */
function sweepSliders([id, duration]) {
  const figure = document.getElementById(id);
  figure.scrollIntoView();
  const rate = (atEachFrame) =>
    new Promise((resolve) => {
      let [frames, began] = [-3, 0];
      requestAnimationFrame(function count(now) {
        if (++frames === 0) began = now;
        if (frames > 0 && now - began >= duration) return resolve(frames / (now - began));
        atEachFrame(frames > 0 ? (now - began) / duration : 0.01 * (3 + frames));
        return requestAnimationFrame(count);
      });
    });
  const slide = (input) => (share) => {
    input.value = +input.min + (0.05 + 0.9 * share) * (input.max - input.min);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  return (async () => {
    const atRest = await rate(() => {});
    const ratios = [1];
    for (const { name } of figure.querySelectorAll('input[type=range]')) {
      ratios.push((await rate(slide(figure.querySelector(`input[type=range][name="${name}"]`)))) / atRest);
      figure.querySelector('[data-tool=reset]').click();
    }
    return Math.min(...ratios);
  })();
}

export async function frameRatio(page, id, slowdown) {
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: slowdown });
  const ratio = await page.evaluate(sweepSliders, [id, SWEEP]);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  return ratio;
}

/** The share of two seconds spent in scripts, with every figure awake and one left playing off screen. */
export async function idleShare(page) {
  const session = await page.context().newCDPSession(page);
  const scriptTime = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  await session.send('Performance.enable');
  await page.evaluate(() => document.querySelector('[data-figure] [data-play]')?.click());
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await page.waitForTimeout(1500);
  const before = await scriptTime();
  await page.waitForTimeout(2000);
  return ((await scriptTime()) - before) / 2;
}

async function moveSliders(count) {
  const inputs = [...document.querySelectorAll('[data-figure] input[type=range]')];
  // A figure keeps its last two results, whose size depends on the state: every round ends on the same ones.
  for (let i = 0; i < count + 2 * inputs.length; i++) {
    const input = inputs[i % inputs.length];
    input.value =
      +input.min + (i < count ? Math.random() : i < count + inputs.length ? 0.4 : 0.6) * (input.max - input.min);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    if (i % 100 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
  for (const button of document.querySelectorAll('[data-tool=reset]')) button.click();
  await new Promise((resolve) => setTimeout(resolve, 700));
}

/**
 * Bytes of heap gained in the second half of 10,000 moves, shared among the chapter's sliders. The engine may still be
 * compiling then, so a gain over `limit` is followed for 10,000 more, and their gain is given: a leak would double.
 */
export async function memoryGrowth(page, limit) {
  const session = await page.context().newCDPSession(page);
  async function heapAfterMoves() {
    await page.evaluate(moveSliders, 5000);
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  }
  const halfway = await heapAfterMoves();
  const after = await heapAfterMoves();
  if (after - halfway < limit) return after - halfway;
  await page.evaluate(moveSliders, 5000);
  return (await heapAfterMoves()) - after;
}
