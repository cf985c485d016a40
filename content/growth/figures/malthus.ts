import { cloud, figure, timeSeries, type Marks, type Point, type Scene } from '../../../src/views';
import malthus, { doublingTime } from '../../models/malthus';
import { EMPTY } from '../wording';

const rate = ({ p }: Scene): number => +(p.b - p.d).toFixed(12);

/** A dot at each doubling or halving. */
function doublings(scene: Scene): Marks {
  const step = doublingTime(rate(scene));
  const times = Array.from({ length: Math.min(20, Math.floor(scene.until / step)) }, (_, i) => (i + 1) * step);
  const points = times.map((t): Point => [t, scene.solutions[0].at(t)[0]]);
  return cloud(points, { colour: 1, radius: 3.5 });
}

export default figure({
  title: { en: 'Doubling at a steady beat', fr: 'Doubler à cadence fixe' },
  caption: {
    en: 'One population, on an ordinary scale and on a logarithmic one. A dot marks each doubling or halving: they are evenly spaced in time. Raise the death rate past the birth rate.',
    fr: 'Une même population, en échelle ordinaire et en échelle logarithmique. Un point marque chaque doublement ou division par deux : ils se suivent à intervalles égaux. Faites passer la mortalité au-dessus de la natalité.',
  },
  model: malthus,
  parameters: { b: { stops: ({ p }) => [p.d] }, d: { stops: ({ p }) => [p.b] } },
  starts: [[10]],
  maxStarts: 1,
  window: (scene) => [[0, rate(scene) > 0 ? 220 : 25]],
  until: 10,
  views: [
    timeSeries({ aspect: 2.3, equilibria: false, marks: doublings }),
    timeSeries({
      aspect: 2.8,
      equilibria: false,
      handles: false,
      y: {
        range: [0.1, 1000],
        log: true,
        ticks: [0.1, 1, 10, 100, 1000],
        label: { en: '$N$, logarithmic scale', fr: '$N$, échelle logarithmique' },
      },
      marks: doublings,
    }),
  ],
  values: { rate, doubling: (scene) => doublingTime(rate(scene)) },
  says(scene) {
    const r = rate(scene);
    if (!scene.starts[0][0]) return EMPTY;
    if (!r) {
      return {
        en: 'Births and deaths balance: the population keeps its size.',
        fr: 'Naissances et décès se compensent : l’effectif ne change pas.',
      };
    }
    const [lead, time] = [`$r = b − d$ = ${scene.n(r)}`, scene.n(doublingTime(r))];
    return {
      en: `With ${lead}, the population ${r > 0 ? 'doubles' : 'halves'} every ${time} units of time.`,
      fr: `Avec ${lead}, l’effectif ${r > 0 ? 'double' : 'diminue de moitié'} toutes les ${time} unités de temps.`,
    };
  },
});
