import {
  area,
  curve,
  dot,
  figure,
  graph,
  plot,
  startAt,
  startHandles,
  timeSeries,
  trajectory,
  variableAxis,
  vline,
  type Marks,
  type Point,
  type Scene,
  type Window,
} from '../../../src/views';
import type { Placing } from '../../../src/views/starts';
import model, { peakOf, sparedOf } from '../../models/sir';
import { days, noCases } from '../common';

const spared = ({ p, starts }: Scene): number => 100 * sparedOf(p.nu / p.beta, starts[0]);

// Whoever is neither susceptible nor infected at the start is immune.
const inTriangle: Placing = {
  show: ([S, I]) => [S, I],
  read([x, y]) {
    const I = Math.max(0, Math.min(y, 1));
    const S = Math.min(x, 1 - I);
    return [S, I, 1 - S - I].map((value) => +value.toFixed(3));
  },
};

function planeMarks(scene: Scene, window: Window): Marks {
  const {
    p,
    starts: [start],
    solutions: [solution],
    hidden,
  } = scene;
  const rho = p.nu / p.beta;
  const levelThrough = (S0: number, I0: number): Marks =>
    graph((S) => I0 + S0 - S + rho * Math.log(S / S0), {
      over: [sparedOf(rho, [S0, I0]), S0],
      colour: 'soft',
      width: 1,
      opacity: 0.4,
    });
  return [
    area(
      [
        [
          [1, 0],
          [1, 1],
          [0, 1],
        ],
      ],
      { colour: 'soft', opacity: 0.08 },
    ),
    [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8].map((I) => levelThrough(1 - I, I)),
    [0.55, 0.7, 0.85].map((S) => S > rho && levelThrough(S, 1e-6)),
    curve(
      [
        [0, 0],
        [Math.min(rho, 1), 0],
      ],
      { width: 4, colour: 0 },
    ),
    rho < 1 &&
      curve(
        [
          [rho, 0],
          [1, 0],
        ],
        { width: 2, colour: 0, dash: !hidden },
      ),
    vline(rho, { colour: 1, label: '$S = \\rho$' }),
    trajectory(scene, solution, window, ([S, I]): Point => [S, I], { width: 2.25, arrows: 2 }),
    start[0] > rho &&
      start[1] > 0 &&
      dot([rho, peakOf(rho, start)], { colour: 1, radius: 3.5, label: { en: 'peak', fr: 'pic' } }),
    dot([sparedOf(rho, start), 0], { colour: 0, label: '$S_\\infty$' }),
    startHandles(scene, inTriangle),
  ];
}

export default figure({
  title: { en: 'The epidemic threshold', fr: 'Le seuil épidémique' },
  caption: {
    en: 'The thin curves are level curves of $H$; in the grey corner $S + I$ would exceed 1. The whole line $I = 0$ is made of equilibria, which repel where it is dashed. Drag the start to either side of $S = \\rho$, or move that threshold with $\\beta$ and $\\nu$.',
    fr: "Les courbes fines sont des lignes de niveau de $H$ ; dans le coin gris, $S + I$ dépasserait 1. Toute la droite $I = 0$ est faite d'équilibres, répulsifs là où elle est en tirets. Placez le départ d'un côté ou de l'autre de $S = \\rho$, ou déplacez ce seuil avec $\\beta$ et $\\nu$.",
  },
  model,
  parameters: {
    beta: { stops: ({ p, starts }) => [p.nu / starts[0][0]] },
    nu: { stops: ({ p, starts }) => [p.beta * starts[0][0]] },
  },
  starts: [[0.99, 0.01, 0]],
  maxStarts: 1,
  window: [
    [0, 1],
    [0, 0.7],
    [0, 1],
  ],
  until: 400,
  timeLabel: days,
  presets: {
    epidemic: { label: '$R_0 > 1$', set: {} },
    threshold: { label: '$R_0 = 1$', set: { beta: 0.25, starts: [[0.8, 0.2, 0]] } },
    none: { label: '$R_0 < 1$', set: { beta: 0.21, starts: [[0.7, 0.3, 0]] } },
    immune: { label: { en: 'Immunity', fr: 'Immunité' }, set: { starts: [[0.3, 0.1, 0.6]] } },
  },
  views: [
    plot({
      aspect: 1.8,
      x: variableAxis(0),
      y: { ...variableAxis(1), range: ({ window }) => [-0.1, window[1][1]] },
      marks: planeMarks,
      tap: (at, scene) => startAt(at, scene, inTriangle),
    }),
    timeSeries({
      aspect: 3.2,
      show: ['I'],
      x: { range: [0, 60] },
      y: { range: ({ p, starts }) => [0, Math.max(0.4, 1.1 * peakOf(p.nu / p.beta, starts[0]))] },
    }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return noCases;
    const [start] = scene.starts;
    const R0 = (scene.p.beta * start[0]) / scene.p.nu;
    const [number, peak, left] = [R0, 100 * peakOf(scene.p.nu / scene.p.beta, start), spared(scene)].map((value) =>
      scene.n(value),
    );
    return R0 > 1 + 1e-9
      ? {
          en: `$R_0$ = ${number}: an epidemic. At its peak ${peak}% are ill, and ${left}% are still susceptible at the end.`,
          fr: `$R_0$ = ${number} : une épidémie. Au pic, ${peak} % sont malades, et ${left} % restent susceptibles à la fin.`,
        }
      : {
          en: `$R_0$ = ${number}: no epidemic. Cases only decrease, and ${left}% are still susceptible at the end.`,
          fr: `$R_0$ = ${number} : pas d'épidémie. Les cas ne font que diminuer, et ${left} % restent susceptibles à la fin.`,
        };
  },
  values: { spared },
});
