import { expect, test } from 'vitest';
import { pictureOf } from '../../../src/figure/Panel';
import { inLanguage } from '../../../src/views/language';
import { seeded } from '../../../src/views/random';
import { Scene } from '../../../src/views/scene';
import { changed, initialState, presetState, slidersOf } from '../../../src/views/state';
import { gapTo } from '../analysis/geometry';

const files = import.meta.glob('../../../content/*/figures/*.ts', { import: 'default' });
const named = Object.entries(files).map(([path, load]) => [path.replace(/.*\/(.*)\.ts/, '$1'), load]);
const TRIES = 2;
const NUMBER = /(\d+(?:\.\d+)?)/;

/** At most one unit apart in the last digit. */
const isNear = (a, b) => Math.abs(a - b) <= 1.01 * 10 ** -(a.split('.')[1]?.length ?? 0);

/** The presets, each slider's stops, and random values. */
function statesOf(figure) {
  const draw = seeded(3);
  const origins = [initialState(figure), ...Object.keys(figure.presets ?? {}).map((name) => presetState(figure, name))];
  const dragged = slidersOf(figure).flatMap(({ name, range, stops = [] }) => {
    const marked = typeof stops === 'function' ? stops(new Scene(figure, origins[0], 'en')) : stops;
    const drawn = Array.from({ length: TRIES }, () => [origins[Math.floor(draw(0, origins.length))], draw(...range)]);
    return [...marked.map((stop) => [origins[0], stop]), ...drawn].map(([origin, value]) =>
      changed(figure, origin, { [name]: value }, 'range'),
    );
  });
  return [...origins, ...dragged];
}

/** In pixels, how far the curves of one picture stray from the other's, at a few points of each. */
function strayOf(pictures) {
  const { toPixel, shows } = pictures[0].frame;
  const [one, other] = pictures.map(({ marks }) =>
    marks
      .filter(({ type }) => type === 'curve')
      .map(({ points }) => points.map(toPixel).filter((at) => !at.includes(NaN))),
  );
  const gaps = (lines, to) =>
    lines.flatMap((line) =>
      [0.1, 0.35, 0.6, 0.95]
        .map((share) => line[Math.floor(share * line.length)])
        .filter((at) => line.length > 1 && shows(at))
        .map((at) => gapTo(to, at)),
    );
  return Math.max(0, ...gaps(one, other), ...gaps(other, one));
}

test.each(named)('%s shows in a draft what it shows at rest', async (_, load) => {
  const figure = await load();
  for (const state of statesOf(figure)) {
    // Copies, because a figure remembers its last results.
    const scenes = [false, true].map((isDraft) => new Scene({ ...figure }, state, 'en', undefined, isDraft));
    const where = JSON.stringify([state.values, state.choices]);
    const [exact, rough] = scenes.map((scene) => inLanguage(figure.says(scene), 'en').split(NUMBER));
    const differences = exact.filter((piece, i) => (i % 2 ? !isNear(piece, rough[i]) : piece !== rough[i]));
    expect.soft(differences, `${where} ${rough.join('')}`).toEqual([]);
    if (figure.readout ?? figure.views.some(({ equilibria }) => equilibria)) {
      const [all, found] = scenes.map((scene) => scene.equilibria.map(({ state, kind }) => scene.pair(state) + kind));
      expect.soft(found, where).toEqual(all);
    }
    for (const view of figure.views) {
      expect.soft(strayOf(scenes.map((scene) => pictureOf(view, scene, 550, 300))), where).toBeLessThan(1.5);
    }
  }
});
