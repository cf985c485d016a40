import type { Solution } from '../../../src/core';
import {
  curve,
  dot,
  figure,
  graph,
  pathOf,
  phasePlane,
  plot,
  timeAxis,
  type Point,
  type Scene,
} from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import { bowlOf, FINE } from '../orbit';

const NEAR = [
  { colour: 3, label: { en: 'from near the origin', fr: 'parti près de l’origine' } },
  { colour: 2, label: { en: 'from near $(N^*, P^*)$', fr: 'parti près de $(N^*, P^*)$' } },
];

/** For the origin and then the centre, a solution that starts at the distance δ, and its distance from there. */
function nudged(scene: Scene): { path: Solution; distance: (state: number[]) => number }[] {
  const step = scene.p.delta / Math.SQRT2;
  const equilibria: Point[] = [[0, 0], bowlOf(scene.p).centre];
  return scene.memo('nudged', scene.p, () =>
    equilibria.map(([N, P]) => ({
      path: scene.solve([N + step, P + step]),
      distance: (state: number[]) => Math.hypot(state[0] - N, state[1] - P),
    })),
  );
}

function furthest(scene: Scene, index: number): number {
  const { path, distance } = nudged(scene)[index];
  return Math.max(...Array.from({ length: 601 }, (_, k) => distance(path.at((k * path.end) / 600))));
}

export default figure({
  title: { en: 'Two small disturbances', fr: 'Deux petites perturbations' },
  caption: {
    en: 'A solution starts at the distance $\\delta$ from each equilibrium. Below, how far each then is from its equilibrium, on a logarithmic scale. Shrink $\\delta$: one orbit shrinks with it, while the other outgrows the frame.',
    fr: 'Une solution part à la distance $\\delta$ de chaque équilibre. En bas, la distance de chacune à son équilibre, en échelle logarithmique. Réduisez $\\delta$ : une orbite rétrécit avec lui, tandis que l’autre déborde du cadre.',
  },
  model: lotkaVolterra,
  parameters: {
    delta: { value: 0.7, range: [0.02, 1], log: true, meaning: { en: 'disturbance', fr: 'perturbation' } },
  },
  window: [
    [0, 14],
    [0, 8],
  ],
  until: 16,
  solver: FINE,
  views: [
    phasePlane({
      aspect: 1.9,
      nullclines: false,
      marks: (scene, window) =>
        nudged(scene).map(({ path }, i) => [
          curve(pathOf(path, window), { colour: NEAR[i].colour, width: 2, arrows: 3 - 2 * i }),
          dot(path.at(0) as [number, number], { colour: NEAR[i].colour, radius: 3 }),
        ]),
    }),
    plot({
      aspect: 2.6,
      x: timeAxis,
      y: { range: [0.002, 200], log: true, label: 'distance' },
      marks: (scene) =>
        nudged(scene).map(({ path, distance }, i) => graph((t) => distance(path.at(t)), { ...NEAR[i], width: 2 })),
    }),
  ],
  values: { furthest: (scene) => furthest(scene, 1) },
  says(scene) {
    const [far, near] = [0, 1].map((i) => scene.n(furthest(scene, i)));
    return {
      en: `One solution stays within ${near} of $(N^*, P^*)$. The other gets as far as ${far} from the origin.`,
      fr: `Une solution reste à moins de ${near} de $(N^*, P^*)$. L’autre s’éloigne de l’origine jusqu’à ${far}.`,
    };
  },
});
