import type { ClassroomMethod } from '../../../src/core';
import {
  cloud,
  curve,
  dot,
  figure,
  graph,
  plot,
  timeAxis,
  type Marks,
  type Point,
  type Scene,
} from '../../../src/views';
import linearConstant from '../../models/linear-constant';
import { colourOf, GROWTH, NAMES, nodesOf, stepSlider } from '../methods';

const START: Point = [0, 1];
const EXACT = { en: 'exact', fr: 'exacte' };

const methodOf = ({ choices }: Scene): ClassroomMethod => choices.method as ClassroomMethod;

const nodes = (scene: Scene): Point[] => nodesOf(scene.solve([1], { method: methodOf(scene), step: scene.p.h }));

/** The steps completed at the time slider's time. */
const done = (scene: Scene): Point[] => nodes(scene).filter(([t]) => t <= scene.time + 1e-9);

export const firstValue = (scene: Scene): number => nodes(scene)[1][1];

/** Where the first step reads its slopes. */
export function probes(scene: Scene): Point[] {
  const { h } = scene.p;
  const ahead = ([, y]: Point, length: number): Point => [length, 1 + length * scene.rates([y])[0]];
  const end: Point = [h, firstValue(scene)];
  const second = ahead(START, h / 2);
  const third = ahead(second, h / 2);
  return {
    euler: [START],
    'implicit-euler': [end],
    trapezoid: [START, end],
    heun: [START, ahead(START, h)],
    rk4: [START, second, third, ahead(third, h)],
  }[methodOf(scene)];
}

function construction(scene: Scene): Marks {
  const predicts = ['heun', 'rk4'].includes(methodOf(scene));
  const reach = 0.16 * scene.p.h;
  return probes(scene).map(([t, y], i) => {
    const rise = reach * scene.rates([y])[0];
    return [
      predicts && i > 0 && curve([START, [t, y]], { colour: 'soft', width: 1, dash: true }),
      curve([[t - reach, y - rise], [t + reach, y + rise]], { colour: 'ink', width: 2 }), // prettier-ignore
      dot([t, y], { radius: 2.5, fill: 'hollow', label: predicts ? `$k_${i + 1}$` : { en: 'slope', fr: 'pente' } }),
    ];
  });
}

function steps(scene: Scene, points: Point[]): Marks {
  const colour = colourOf(methodOf(scene));
  return [curve(points, { colour }), cloud(points, { colour, radius: 3.5 })];
}

export default figure({
  title: { en: 'Step by step', fr: 'Pas à pas' },
  caption: {
    en: "A method at work on $y' = y$: a close-up of its first step, where the strokes are the slopes that it reads, and the whole run. Change the method, shorten the step, or play the run from the start.",
    fr: "Une méthode à l'œuvre sur $y' = y$ : un gros plan de son premier pas, où les traits sont les pentes qu'elle relève, puis le calcul entier. Changez de méthode, raccourcissez le pas, ou rejouez le calcul depuis le début.",
  },
  model: linearConstant,
  fixed: GROWTH,
  choices: { method: { label: { en: 'Method', fr: 'Méthode' }, options: NAMES } },
  parameters: { h: stepSlider(0.5, [0.1, 0.5], { step: 0.01 }) },
  until: 2,
  play: true,
  views: [
    plot({
      half: 'always',
      aspect: 0.8,
      title: { en: 'First step', fr: 'Premier pas' },
      x: { ...timeAxis, range: [-0.1, 0.62] },
      y: { range: (scene) => [0.88, methodOf(scene) === 'implicit-euler' ? 2.2 : 1.85], label: '$y$' },
      marks: (scene) => [
        graph(Math.exp, { over: [0, 0.62], colour: 0, width: 1.25, opacity: 0.6 }),
        steps(scene, nodes(scene).slice(0, 2)),
        construction(scene),
      ],
    }),
    plot({
      half: 'always',
      aspect: 0.8,
      title: { en: 'Whole run', fr: 'Calcul entier' },
      x: { ...timeAxis, range: [0, 2.1] },
      y: { range: (scene) => [0, methodOf(scene) === 'implicit-euler' ? 17 : 8.5], label: '$y$' },
      marks: (scene) => [graph(Math.exp, { colour: 0, label: EXACT, labelAt: 0.85 }), steps(scene, done(scene))],
    }),
  ],
  says(scene) {
    const [t, y] = done(scene).at(-1)!;
    if (!t) return { en: 'No step has been completed yet.', fr: "Aucun pas n'est encore achevé." };
    const [time, value, exact] = [scene.n(t), scene.n(y, 5), scene.n(Math.exp(t), 5)];
    const error = scene.n(100 * Math.abs(y / Math.exp(t) - 1), 2);
    return {
      en: `At $t$ = ${time} the method gives ${value} instead of ${exact}: an error of ${error}%.`,
      fr: `En $t$ = ${time}, la méthode donne ${value} au lieu de ${exact} : une erreur de ${error} %.`,
    };
  },
});
