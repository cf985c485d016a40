import {
  cloud,
  columnsOf,
  curve,
  dot,
  figure,
  phasePlane,
  timeSeries,
  type Point,
  type Scene,
} from '../../../src/views';
import table from '../../data/lynx-hare-1900-1920.csv?raw';
import lotkaVolterra from '../../models/lotka-volterra';
import { misfit } from '../misfit';
import { bothPresent, FINE, onAnAxis, orDash, periodThrough } from '../orbit';

const { year, hare_thousand_pelts: hares, lynx_thousand_pelts: lynx } = columnsOf(table);
const loop = hares.map((count, k): Point => [count, lynx[k]]);
const period = (scene: Scene): number => periodThrough(scene, scene.starts[0]);
const miss = (scene: Scene): number => misfit(scene.solutions[0], year, [hares, lynx]);

export default figure({
  title: { en: 'Hares and lynx', fr: 'Lièvres et lynx' },
  caption: {
    en: 'Dots: pelts bought by the Hudson’s Bay Company, 1900–1920, in thousands. Curves: the Lotka–Volterra model. Move a slider or the start, and try to do better than the fit.',
    fr: 'Points : peaux achetées par la Compagnie de la Baie d’Hudson de 1900 à 1920, en milliers. Courbes : le modèle de Lotka-Volterra. Déplacez un curseur ou le départ, et essayez de faire mieux que l’ajustement.',
  },
  model: lotkaVolterra,
  parameters: {
    a: { value: 0.481, range: [0.3, 0.8], step: 0.001 },
    b: { value: 0.0248, range: [0.02, 0.04], step: 0.0001 },
    c: { value: 0.926, range: [0.6, 1.1], step: 0.001 },
    d: { value: 0.0275, range: [0.02, 0.04], step: 0.0001 },
  },
  starts: [[34.9, 3.86]],
  maxStarts: 1,
  window: [
    [0, 95],
    [0, 75],
  ],
  from: 1900,
  until: 1920,
  timeLabel: { en: 'year', fr: 'année' },
  solver: FINE,
  presets: { fit: { label: { en: 'Best fit', fr: 'Meilleur ajustement' }, set: {} } },
  fit: { times: year, columns: { N: hares, P: lynx }, parameters: ['a', 'b', 'c', 'd'], starts: true },
  views: [
    timeSeries({
      aspect: 2.6,
      y: { label: { en: 'thousands of pelts', fr: 'milliers de peaux' }, ticks: [0, 40, 80] },
      show: [
        { of: 'N', label: { en: 'hares', fr: 'lièvres' }, labelAt: 0.55 },
        { of: 'P', label: 'lynx', labelAt: 0.8 },
      ],
      marks: () =>
        [hares, lynx].map((counts, colour) =>
          cloud(
            year.map((t, k) => [t, counts[k]]),
            { colour, radius: 2.75 },
          ),
        ),
    }),
    phasePlane({
      aspect: 2.1,
      field: false,
      nullclines: false,
      equilibria: false,
      x: { label: { en: 'hares $N$', fr: 'lièvres $N$' } },
      y: { label: 'lynx $P$' },
      marks: () => [
        curve(loop, { colour: 'soft', width: 1, opacity: 0.5 }),
        cloud(loop, { colour: 'soft', radius: 2.75 }),
        [3, 4, 5].map((k) => dot(loop[k], { colour: 'soft', radius: 2.75, label: String(year[k]) })),
      ],
    }),
  ],
  values: { period: (scene) => orDash(period(scene)), miss },
  says(scene) {
    if (!bothPresent(scene.starts[0])) return onAnAxis(scene.starts[0]);
    const [years, pelts] = [scene.n(period(scene)), scene.n(miss(scene))];
    return {
      en: `The model cycles every ${years} years, and misses a typical count by ${pelts} thousand pelts.`,
      fr: `Le modèle fait un cycle en ${years} ans, avec un écart typique de ${pelts} milliers de peaux.`,
    };
  },
});
