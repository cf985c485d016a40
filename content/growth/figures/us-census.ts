import { cloud, figure, graph, hline, plot, timeSeries, type Point, type Scene } from '../../../src/views';
import logistic from '../../models/logistic';
import { decades, earlyRate, millions, years } from '../census';

const MALTHUS = { colour: 1, dash: true, width: 1.5, label: 'Malthus' };
const LOGISTIC = { en: 'logistic', fr: 'logistique' };
const COUNTS = { colour: 'ink', radius: 2.75 } as const;
const EARLY = { r: 0.0313, K: 198 };

const forecast = ({ solutions }: Scene): number => solutions[0].at(2000)[0];

/** The model's relative error at each census. */
export const misses = ({ solutions }: Scene): number[] => years.map((t, i) => solutions[0].at(t)[0] / millions[i] - 1);

export default figure({
  title: { en: 'The United States, 1790–2000', fr: 'Les États-Unis, de 1790 à 2000' },
  caption: {
    en: 'Dots are the censuses, and below, each decade’s growth per head. Try to find an $r$ and a $K$ that suit both centuries. Data: US Census Bureau, as given in the R package carData.',
    fr: 'Les points sont les recensements et, en dessous, la croissance par individu de chaque décennie. Cherchez un $r$ et un $K$ qui conviennent aux deux siècles. Données : US Census Bureau, d’après le paquet R carData.',
  },
  model: logistic,
  parameters: {
    r: { value: EARLY.r, range: [0.02, 0.04], step: 1e-4 },
    K: { value: EARLY.K, range: [150, 450], step: 1 },
  },
  starts: [[millions[0]]],
  maxStarts: 1,
  window: [[0, 370]],
  from: 1790,
  until: 2005,
  timeLabel: { en: 'year', fr: 'année' },
  presets: {
    early: { label: { en: 'Fitted up to 1910', fr: 'Ajusté jusqu’en 1910' }, set: EARLY },
    all: { label: { en: 'Up to 2000', fr: 'Jusqu’en 2000' }, set: { r: 0.0273, K: 342 } },
  },
  fit: { times: years, columns: { N: millions }, parameters: ['r', 'K'] },
  views: [
    timeSeries({
      aspect: 2.1,
      equilibria: false,
      handles: false,
      show: [{ of: 'N', label: LOGISTIC, labelAt: 0.9 }],
      y: { label: { en: 'population $N$, millions', fr: 'population $N$, en millions' } },
      marks: ({ p }) => [
        hline(p.K, { label: '$K$', labelAt: 0.05 }),
        graph((t) => millions[0] * Math.exp(earlyRate * (t - years[0])), { ...MALTHUS, labelAt: 0.85 }),
        cloud(
          years.map((year, i): Point => [year, millions[i]]),
          COUNTS,
        ),
      ],
    }),
    plot({
      aspect: 3.2,
      x: { range: [0, 300], label: '$N$' },
      y: { range: [0, 4], label: { en: 'growth per head (% a year)', fr: 'croissance par individu (% par an)' } },
      marks: ({ p }) => [
        hline(100 * earlyRate, { ...MALTHUS, labelAt: 0.9 }),
        graph((N) => 100 * p.r * (1 - N / p.K), { colour: 0, label: LOGISTIC, labelAt: 0.97 }),
        cloud(
          decades.map(([N, rate]): Point => [N, 100 * rate]),
          COUNTS,
        ),
      ],
    }),
  ],
  values: { forecast },
  says(scene) {
    const errors = misses(scene);
    const worst = errors.reduce((best, error, i) => (Math.abs(error) > Math.abs(errors[best]) ? i : best), 0);
    const [size, low] = [scene.n(Math.abs(100 * errors[worst]), 2), errors[worst] < 0];
    return {
      en: `The logistic curve is furthest out in ${years[worst]}, when it is ${size}% too ${low ? 'low' : 'high'}.`,
      fr: `La courbe logistique se trompe le plus en ${years[worst]} : elle est trop ${low ? 'basse' : 'haute'} de ${size}\u202f%.`,
    };
  },
});
