import {
  cloud,
  curve,
  dot,
  figure,
  graph,
  plot,
  rectangle,
  text,
  timeAxis,
  vline,
  type Point,
  type Scene,
} from '../../../src/views';
import linearConstant from '../../models/linear-constant';
import { colourOf, NAMES, nodesOf, stepSlider } from '../methods';

const EULERS = ['euler', 'implicit-euler'] as const;
const FACTORS = [(z: number): number => 1 - z, (z: number): number => 1 / (1 + z)];
const UNTIL = 4;

/** Whole steps only, since a shortened last step would have another factor. */
export const nodes = (scene: Scene, method: (typeof EULERS)[number]): Point[] =>
  nodesOf(scene.solve([1], { method, step: scene.p.h, until: scene.p.h * Math.ceil(UNTIL / scene.p.h) }));

export default figure({
  title: { en: 'A step too far', fr: 'Un pas de trop' },
  caption: {
    en: "The two Euler methods on $y' = -\\lambda y$, over the exact solution (the broad line), and the factor by which each step multiplies $y$. Values decay only while that factor is inside the band. Bring the step below $2/\\lambda$, then below $1/\\lambda$.",
    fr: "Les deux méthodes d'Euler sur $y' = -\\lambda y$, avec la solution exacte en trait large, et le facteur par lequel chaque pas multiplie $y$. Les valeurs ne décroissent que si ce facteur reste dans la bande. Ramenez le pas sous $2/\\lambda$, puis sous $1/\\lambda$.",
  },
  model: linearConstant,
  fixed: ({ lambda }) => ({ a: lambda, b: 0 }),
  parameters: {
    h: stepSlider(0.42, [0.05, 0.5], { step: 0.005, stops: ({ p }) => [1 / p.lambda, 2 / p.lambda] }),
    lambda: { value: 5, range: [1, 6], meaning: { en: 'rate of decay', fr: 'taux de déclin' } },
  },
  until: UNTIL,
  views: [
    plot({
      aspect: 2.1,
      x: timeAxis,
      y: { range: [-2.6, 2.6], label: '$y$' },
      marks: (scene) => [
        graph((t) => Math.exp(-scene.p.lambda * t), { colour: 0, width: 7, opacity: 0.3 }),
        EULERS.map((method) => [
          curve(nodes(scene, method), { colour: colourOf(method), width: 1.25 }),
          cloud(nodes(scene, method), { colour: colourOf(method), radius: 2.5 }),
        ]),
      ],
    }),
    plot({
      aspect: 2.6,
      x: { range: [0, 3.1], label: '$hλ$' },
      y: { range: [-2.2, 1.5], label: { en: 'factor', fr: 'facteur' }, ticks: [-2, -1, 0, 1] },
      marks({ p }) {
        const z = p.h * p.lambda;
        return [
          rectangle([0, 3.1], [-1, 1], { colour: 'soft' }),
          text([0.05, -0.6], { en: 'decay', fr: 'décroissance' }, { colour: 'soft', anchor: 'start' }),
          vline(z),
          EULERS.map((method, i) => [
            graph(FACTORS[i], { colour: colourOf(method), label: NAMES[method], labelAt: i ? 0.45 : 0.8 }),
            dot([z, FACTORS[i](z)], { colour: colourOf(method), radius: 4 }),
          ]),
        ];
      },
    }),
  ],
  says(scene) {
    const factor = +(1 - scene.p.h * scene.p.lambda).toFixed(9);
    const [en, fr] =
      factor < -1
        ? ['it diverges', 'elle diverge']
        : factor === -1
          ? ['it bounces for ever', 'elle rebondit sans fin']
          : factor < 0
            ? ['it decays, but changes sign', 'elle décroît, mais change de signe']
            : ['it decays', 'elle décroît'];
    return {
      en: `The explicit method multiplies by ${scene.n(factor)} at each step: ${en}. The implicit one always decays.`,
      fr: `La méthode explicite multiplie par ${scene.n(factor)} à chaque pas : ${fr}. L'implicite décroît toujours.`,
    };
  },
});
