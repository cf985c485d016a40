import type { ParameterValues } from '../../../src/core';
import { columnsOf, curve, figure, plot, text, timeAxis, timeSeries, type Point } from '../../../src/views';
import table from '../../data/lynx-hare-1845-1935.csv?raw';
import { bothPresent, FINE, MISSING } from '../../lotka-volterra/orbit';
import logisticPrey from '../../models/logistic-prey';

const { year, hare_thousand_pelts: hares, lynx_thousand_pelts: lynx } = columnsOf(table);
// The curves leave no room for labels among them.
const KEY = [
  text([1903, 150], { en: 'hares', fr: 'lièvres' }, { colour: 0 }),
  text([1923, 150], 'lynx', { colour: 1 }),
];

/** Small swings shrink at the rate −tr/2. */
export const halfLife = ({ r, K, c, d }: ParameterValues): number => (2 * Math.LN2 * d * K) / (r * c);

export default figure({
  title: { en: 'Ninety years of cycles', fr: 'Quatre-vingt-dix ans de cycles' },
  caption: {
    en: 'Above, the Hudson’s Bay Company’s pelts as given by Odum, a series distinct from the last chapter’s. Below, logistic prey, with constants chosen to give a similar period. Raise $K$ until the cycles last.',
    fr: 'En haut, les peaux de la Compagnie de la Baie d’Hudson selon Odum, série distincte de celle du chapitre précédent. En bas, des proies logistiques, aux constantes choisies pour donner une période voisine. Augmentez $K$ jusqu’à ce que les cycles durent.',
  },
  model: logisticPrey,
  parameters: { K: { value: 300, range: [150, 5000], log: true, limits: [100, 1e6] } },
  fixed: { r: 0.6, b: 0.02, c: 0.8, d: 0.016 },
  starts: [[120, 20]],
  maxStarts: 1,
  window: [
    [0, 170],
    [0, 170],
  ],
  from: 1845,
  until: 1935,
  timeLabel: { en: 'year', fr: 'année' },
  solver: FINE,
  views: [
    plot({
      title: { en: 'Counts', fr: 'Relevés' },
      aspect: 2.3,
      x: timeAxis,
      y: { range: [0, 170], label: { en: 'thousands of pelts', fr: 'milliers de peaux' } },
      marks: () => [
        KEY,
        [hares, lynx].map((counts, colour) =>
          curve(
            year.map((t, k): Point => [t, counts[k]]),
            { colour, width: 1.5 },
          ),
        ),
      ],
    }),
    timeSeries({
      title: { en: 'Model', fr: 'Modèle' },
      aspect: 2.3,
      y: { label: { en: 'thousands', fr: 'milliers' } },
      show: ['N', 'P'].map((of) => ({ of, width: 1.5, label: undefined })),
      marks: () => KEY,
    }),
  ],
  says(scene) {
    if (!bothPresent(scene.starts[0])) return MISSING;
    const years = scene.n(halfLife(scene.p), 2);
    return {
      en: `The model’s swings halve about every ${years} years. The real ones show no decay.`,
      fr: `Les oscillations du modèle diminuent de moitié tous les ${years} ans environ. Les vraies ne s’amortissent pas.`,
    };
  },
});
