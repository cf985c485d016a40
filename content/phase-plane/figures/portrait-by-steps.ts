import { area, arrow, curve, dot, figure, phasePlane, placing, startAt, text } from '../../../src/views';
import type { Colour, Marks, Point, Scene, Text, Window } from '../../../src/views';
import logisticPrey, { coexistence } from '../../models/logistic-prey';

const from =
  (first: number) =>
  (scene: Scene): boolean =>
    +scene.choices.step >= first;

/** An arrow with the signs of the motion at a point; `parts` says which of its components are known. */
function heading(scene: Scene, at: Point, [[, width], [, height]]: Window, parts: Point, colour: Colour): Marks {
  const [dx, dy] = scene.rates(at).map((rate, i) => Math.sign(rate) * parts[i] * [0.03 * width, 0.045 * height][i]);
  return arrow([at[0] - dx, at[1] - dy], [at[0] + dx, at[1] + dy], { colour, width: 2.25 });
}

function construction(scene: Scene, window: Window): Marks {
  const { r, K, b, c, d } = scene.p;
  const [[, right], [, top]] = scene.window;
  const step = +scene.choices.step;
  const edge = c / d;
  const line = (N: number): number => Math.max(0, (r / b) * (1 - N / K));
  const [left, beyond] = [Math.min(edge / 2, K / 3), edge + (K - edge) / (step > 2 ? 3 : 6)];
  const probes: Point[] = [
    [left, line(left) / 2],
    [edge / 2, (line(edge / 2) + top) / 2],
    [0.65 * right, 0.65 * top],
    K > 1.5 * edge && step !== 2 ? [beyond, line(beyond) / 2.2] : [0.65 * right, 0.2 * top],
  ];
  const prey: Point[] = [[0, r / b], [K, 0]]; // prettier-ignore
  const predators: Point[] = [[edge, 0], [edge, window[1][1]]]; // prettier-ignore
  const sign = (at: Point, i: number): Marks =>
    text([at[0], at[1] + 0.09 * top], `$${'NP'[i]}′ ${scene.rates(at)[i] > 0 ? '>' : '<'} 0$`, { colour: i });
  return [
    step !== 2 && area([[[0, 0], ...prey]], { colour: 0, opacity: step < 4 ? 0.12 : 0.05 }),
    step !== 1 &&
      area([[...predators, [window[0][1], window[1][1]], [window[0][1], 0]]], {
        colour: 1,
        opacity: step < 4 ? 0.1 : 0.04,
      }),
    step < 3 && [
      curve(step < 2 ? prey : predators, { colour: step - 1, label: `$${'NP'[step - 1]}′ = 0$`, labelAt: 0.8 }),
      curve([[0, 0], step < 2 ? [0, top] : [right, 0]], { colour: step - 1, width: 2.5 }),
      probes.map((at) => [heading(scene, at, window, [2 - step, step - 1], step - 1), sign(at, step - 1)]),
    ],
    step === 1 && prey.map((at, i) => dot(at, { colour: 0, radius: 3, label: i ? '$K$' : '$r/b$' })),
    step === 2 && dot(predators[0], { colour: 1, radius: 3, label: '$c/d$' }),
    step > 2 && probes.map((at) => heading(scene, at, window, [1, 1], step > 3 ? 'soft' : 'ink')),
  ];
}

function inWords(scene: Scene): Text {
  const { K, c, d } = scene.p;
  const lives = c / d < K - 1e-9;
  const [edge, point] = [scene.n(c / d), scene.pair(coexistence(scene.p))];
  switch (scene.choices.step) {
    case '1':
      return {
        en: 'The prey increase under the sloping line, and decrease above it.',
        fr: 'Les proies augmentent sous la droite oblique, et diminuent au-dessus.',
      };
    case '2':
      return {
        en: `The predators increase only when there are more than $c/d$ = ${edge} prey.`,
        fr: `Les prédateurs n’augmentent que s’il y a plus de $c/d$ = ${edge} proies.`,
      };
    default:
      return lives
        ? {
            en: `Four regions, four directions: the arrows turn anticlockwise around ${point}.`,
            fr: `Quatre régions, quatre directions : les flèches tournent autour de ${point}.`,
          }
        : {
            en: 'With $K ≤ c/d$ there is no region where both increase: the predators die out.',
            fr: 'Avec $K ≤ c/d$, il n’y a plus de région où tous deux augmentent : les prédateurs s’éteignent.',
          };
  }
}

export default figure({
  title: { en: 'Building a phase portrait', fr: 'Construire un portrait de phase' },
  caption: {
    en: 'Go through the steps in order. Each species increases in the region shaded in its colour. Then lower $K$ until the lines no longer cross.',
    fr: 'Parcourez les étapes dans l’ordre. Chaque espèce augmente dans la région teintée de sa couleur. Abaissez ensuite $K$ jusqu’à ce que les droites ne se coupent plus.',
  },
  model: logisticPrey,
  choices: {
    step: {
      label: { en: 'Step', fr: 'Étape' },
      options: { 1: '1', 2: '2', 3: '3', 4: '4' },
    },
  },
  parameters: { K: { range: [2, 11], step: 0.1, stops: ({ p }) => [+(p.c / p.d).toFixed(9)] } },
  starts: [[0.7, 0.15]],
  window: [
    [0, 11.5],
    [0, 3.6],
  ],
  until: 60,
  readout: false,
  views: [
    phasePlane({
      aspect: 1.4,
      field: false,
      nullclines: from(3),
      equilibria: from(3),
      trajectories: from(4),
      tap: (at, scene) => ({ ...startAt(at, scene, placing(0, 1)), step: '4' }),
      marks: construction,
    }),
  ],
  says: inWords,
});
