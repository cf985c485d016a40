import { iterate } from '../../../src/core';
import { cloud, curve, figure, plot, timeAxis, trajectory, type Point, type Scene } from '../../../src/views';
import malthus from '../../models/malthus';

const [START, YEARS] = [100, 4];

export const counts = ({ p: { r, dt } }: Scene): Point[] =>
  iterate((size) => (1 + r * dt) * size, START, Math.floor(YEARS / dt + 1e-9)).map((size, n) => [n * dt, size]);

export const matchingRate = (r: number, dt: number): number => Math.log1p(r * dt) / dt;

const discrete = (scene: Scene): number => counts(scene).at(-1)![1];
const continuous = (scene: Scene): number => scene.solve([START]).at(YEARS)[0];

export default figure({
  title: { en: 'Counting more and more often', fr: 'Recenser de plus en plus souvent' },
  caption: {
    en: "The sequence $N_{n+1} = (1 + r\\Delta t)N_n$ and the solution of $N' = rN$, from 100 individuals. Shrink $\\Delta t$: the staircase closes in on the curve.",
    fr: "La suite $N_{n+1} = (1 + r\\Delta t)N_n$ et la solution de $N' = rN$, à partir de 100 individus. Réduisez $\\Delta t$ : l’escalier rejoint la courbe.",
  },
  model: malthus,
  parameters: {
    dt: {
      value: 1,
      range: [0.02, 2],
      log: true,
      stops: [0.1, 0.25, 0.5, 1],
      symbol: '$Δt$',
      meaning: { en: 'interval', fr: 'intervalle' },
    },
    r: { value: 0.5, range: [0.1, 0.52], step: 0.01, meaning: { en: 'yearly rate', fr: 'taux annuel' } },
  },
  fixed: ({ r }) => ({ b: r, d: 0 }),
  until: YEARS,
  timeLabel: { en: 'years', fr: 'années' },
  views: [
    plot({
      x: { ...timeAxis, range: [0, 4.1] },
      y: { range: [0, 820], label: 'population $N$' },
      marks(scene, window) {
        const points = counts(scene);
        const stairs = points.flatMap(([t, size]): Point[] => [[t, size], [Math.min(t + scene.p.dt, YEARS), size]]); // prettier-ignore
        return [
          trajectory(scene, scene.solve([START]), window, ([size], t) => [t, size], {
            colour: 0,
            label: { en: 'continuous time', fr: 'temps continu' },
            labelAt: 0.75,
          }),
          curve(stairs, { colour: 1, width: 1.25, label: { en: 'discrete time', fr: 'temps discret' }, labelAt: 0.7 }),
          points.length < 50 && cloud(points, { colour: 1, radius: 3 }),
        ];
      },
    }),
  ],
  values: { discrete, continuous, matching: ({ p }) => matchingRate(p.r, p.dt) },
  says(scene) {
    const factor = scene.n(1 + scene.p.r * scene.p.dt, 4);
    const lag = scene.n(100 * (1 - discrete(scene) / continuous(scene)), 2);
    return {
      en: `Each count is ${factor} times the last. After four years the sequence is ${lag}% below the curve.`,
      fr: `Chaque recensement vaut ${factor} fois le précédent. Après quatre ans, la suite est ${lag} % sous la courbe.`,
    };
  },
});
