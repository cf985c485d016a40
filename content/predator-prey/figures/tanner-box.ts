import { arrow, curve, figure, hline, phasePlane, rectangle, text, timeSeries } from '../../../src/views';
import type { Marks, Point, Scene, Window } from '../../../src/views';
import hollingTanner from '../../models/holling-tanner';
import { NEEDS_PREY } from '../tanner';

const ceiling = ({ p }: Scene): number => p.K / p.d;

function peak({ solutions: [path] }: Scene): number {
  // Closer together at first, where the peak is sharp.
  return Math.max(...Array.from({ length: 301 }, (_, k) => path.at(path.end * (k / 300) ** 2)[1]));
}

function fence(scene: Scene, [[left, right], [bottom, top]]: Window): Marks {
  const [width, height] = [scene.p.K, ceiling(scene)];
  const posts = [0.1, 0.3, 0.5, 0.7, 0.9].flatMap((share): Point[] => [
    [share * width, height],
    [width, share * height],
  ]);
  return [
    rectangle([0, width], [0, height], { colour: 2, opacity: 0.1 }),
    curve(
      [
        [0, height],
        [width, height],
      ],
      { colour: 2, width: 2, label: '$P = K/d$' },
    ),
    curve(
      [
        [width, 0],
        [width, height],
      ],
      { colour: 2, width: 2 },
    ),
    text([width + 0.02 * (right - left), height / 2], '$N = K$', { colour: 2, anchor: 'start' }),
    posts.map(([N, P]) => {
      const [f, g] = scene.rates([N, P]);
      const scale = 0.075 / Math.hypot(f / (right - left), g / (1.8 * (top - bottom)));
      return arrow([N, P], [N + scale * f, P + scale * g], { colour: 2, width: 1.5 });
    }),
  ];
}

export default figure({
  title: { en: 'No way out', fr: 'Sans issue' },
  caption: {
    en: 'On the top and right sides of the rectangle, every arrow points inwards. Below, each population as a share of its ceiling. Drag the start anywhere inside and look for an escape; then start outside.',
    fr: 'Sur les côtés supérieur et droit du rectangle, toutes les flèches sont rentrantes. En bas, chaque effectif rapporté à son plafond. Promenez le départ à l’intérieur pour chercher une sortie, puis partez de l’extérieur.',
  },
  model: hollingTanner,
  parameters: { K: { value: 8, range: [6, 10], step: 0.1 } },
  fixed: { r: 0.5, b: 1, c: 1.5, d: 2 },
  starts: [[5.5, 0.15]],
  maxStarts: 1,
  window: [
    [0, 13],
    [0, 5.5],
  ],
  until: 20,
  presets: {
    inside: { label: { en: 'Inside', fr: 'Dedans' }, set: {} },
    corner: { label: { en: 'From the corner', fr: 'Au coin' }, set: { starts: [[8, 4]] } },
    'too-many-prey': { label: { en: 'Too many prey', fr: 'Trop de proies' }, set: { starts: [[12.7, 3.9]] } },
  },
  readout: false,
  views: [
    phasePlane({
      aspect: 1.8,
      field: false,
      nullclines: false,
      trajectories: () => () => ({ width: 2 }),
      marks: fence,
    }),
    timeSeries({
      aspect: 2.8,
      y: { range: [0, 1.7] },
      show: [
        { of: 'N/K', colour: 0 },
        { of: '(d P)/K', colour: 1, label: '$dP/K$' },
      ],
      marks: () => hline(1, { colour: 2, width: 2, dash: false, label: { en: 'ceiling', fr: 'plafond' } }),
    }),
  ],
  values: { peak, ceiling },
  says(scene) {
    const [N, P] = scene.starts[0];
    if (N === 0) return NEEDS_PREY;
    const [most, limit] = [scene.n(peak(scene)), scene.n(ceiling(scene))];
    return N <= scene.p.K && P <= ceiling(scene)
      ? {
          en: `The solution starts in the rectangle and stays there: the predators peak at ${most}, within $K/d = $${limit}.`,
          fr: `La solution part du rectangle et y reste : les prédateurs culminent à ${most}, sans dépasser $K/d = $${limit}.`,
        }
      : {
          en: `The start is outside, so the bounds are not promised: the predators peak at ${most}, and $K/d = $${limit}.`,
          fr: `Le départ est à l’extérieur, et rien ne garantit les bornes : les prédateurs culminent à ${most}, et $K/d = $${limit}.`,
        };
  },
});
