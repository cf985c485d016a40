import { classifyMatrix, type Complex, type PlanarLinearisation } from '../../../src/core';
import { curve, dot, figure, graph, plot, rectangle, text, vline } from '../../../src/views';
import type { Marks, Point, Scene, Window } from '../../../src/views';
import linear from '../../models/linear';

export const spectrum = ({ p }: Scene): PlanarLinearisation =>
  classifyMatrix([
    [p.a, p.b],
    [p.c, p.d],
  ]);

const reach = (scene: Scene): number =>
  Math.max(6, ...spectrum(scene).eigenvalues.map(({ re, im }) => 1.1 * Math.max(Math.abs(re), 1.6 * Math.abs(im))));
const across = (scene: Scene): [number, number] => [-reach(scene), reach(scene)];

const written = (scene: Scene, { re, im }: Complex): string =>
  im ? `${scene.n(re)} ${im > 0 ? '+' : '−'} ${scene.n(Math.abs(im))}$i$` : scene.n(re);

function roots(scene: Scene, realOnly: boolean): Marks {
  const { eigenvalues, discriminant, trace } = spectrum(scene);
  return [
    vline(trace / 2, { label: realOnly ? undefined : 'tr/2', labelAt: 0 }),
    eigenvalues
      .slice(discriminant ? 0 : 1)
      .filter(({ im }) => !(realOnly && im))
      .map((value) => dot([value.re, value.im], { colour: 4, label: realOnly ? undefined : written(scene, value) })),
  ];
}

/** The matrix, written out on the side of the plot that the parabola leaves free. */
function matrix(scene: Scene, [[left, right], [low, high]]: Window): Marks {
  const { a, b, c, d } = scene.p;
  const middle = a + d < 0 ? 0.86 : 0.255;
  const at = (u: number, v: number): Point => [left + (middle + u) * (right - left), low + (0.72 + v) * (high - low)];
  return [
    text(at(-0.2, 0), '$A$ ='),
    [a, b, c, d].map((entry, i) => text(at(i % 2 ? 0.06 : -0.06, i < 2 ? 0.11 : -0.11), scene.n(entry))),
    [-0.14, 0.14].map((u) =>
      curve(
        [-1, -0.7, -0.35, 0, 0.35, 0.7, 1].map((v) => at(u * (1 - 0.1 * v * v), 0.22 * v)),
        { width: 1 },
      ),
    ),
  ];
}

export default figure({
  title: { en: 'From a matrix to its eigenvalues', fr: 'D’une matrice à ses valeurs propres' },
  caption: {
    en: 'The characteristic polynomial, over its roots in the complex plane. Lower $c$: the parabola rises, the roots meet, and they leave the real axis as a conjugate pair.',
    fr: 'Le polynôme caractéristique et, en dessous, ses racines dans le plan complexe. Diminuez $c$ : la parabole monte, les racines se rejoignent, puis quittent l’axe réel en une paire conjuguée.',
  },
  model: linear,
  parameters: {
    a: {},
    b: {},
    c: { stops: ({ p }) => (p.b ? [-((p.a - p.d) ** 2) / (4 * p.b)] : []) },
    d: {},
  },
  presets: {
    real: { label: { en: 'Real', fr: 'Réelles' }, set: {} },
    double: { label: 'Double', set: { c: -0.25 } },
    complex: { label: { en: 'Complex', fr: 'Complexes' }, set: { c: -3 } },
  },
  views: [
    plot({
      aspect: 2.5,
      x: { range: across, label: '$λ$' },
      y: {
        range(scene) {
          const lowest = -spectrum(scene).discriminant / 4;
          return [Math.min(-5, 1.2 * lowest), Math.max(10, 1.5 * lowest)];
        },
      },
      title(scene) {
        const { trace, determinant } = spectrum(scene);
        const term = (value: number, symbol = ''): string =>
          value ? ` ${value < 0 ? '−' : '+'} ${scene.n(Math.abs(value))}${symbol}` : '';
        return `$λ^2$${term(-trace, '$λ$')}${term(determinant)}`;
      },
      marks(scene, window) {
        const { trace, determinant } = spectrum(scene);
        return [
          graph((x) => x * x - trace * x + determinant, { colour: 4 }),
          roots(scene, true),
          matrix(scene, window),
        ];
      },
    }),
    plot({
      aspect: 2.8,
      x: { range: across, label: 'Re' },
      y: { range: (scene) => [-reach(scene) / 1.6, reach(scene) / 1.6], label: 'Im' },
      marks: (scene, [[left, right], ys]) => [
        rectangle([left, 0], ys, { colour: 2, opacity: 0.07 }),
        rectangle([0, right], ys, { colour: 3, opacity: 0.07 }),
        text([0.7 * left, 0.8 * ys[1]], { en: 'decay', fr: 'déclin' }, { colour: 2, size: 13 }),
        text([0.75 * right, 0.8 * ys[1]], { en: 'growth', fr: 'croissance' }, { colour: 3, size: 13 }),
        roots(scene, false),
      ],
    }),
  ],
  values: {
    sum(scene) {
      const [first, second] = spectrum(scene).eigenvalues;
      return first.re + second.re;
    },
    product(scene) {
      const [first, second] = spectrum(scene).eigenvalues;
      return first.re * second.re - first.im * second.im;
    },
  },
  says(scene) {
    const { trace, determinant, discriminant } = spectrum(scene);
    const lead = `tr = ${scene.n(trace)}, det = ${scene.n(determinant)}, Δ = ${scene.n(discriminant)}`;
    const [en, fr] = [
      ['two complex conjugate eigenvalues', 'deux valeurs propres complexes conjuguées'],
      ['one double eigenvalue', 'une valeur propre double'],
      ['two real eigenvalues', 'deux valeurs propres réelles'],
    ][Math.sign(discriminant) + 1];
    return { en: `${lead}: ${en}.`, fr: `${lead} : ${fr}.` };
  },
});
