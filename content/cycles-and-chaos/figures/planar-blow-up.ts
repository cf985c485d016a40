import { cloud, figure, graph, phasePlane, timeSeries, vline, type Point, type Scene } from '../../../src/views';
import runawayPair, { blowUpTime } from '../../models/runaway-pair';

const TICK = 0.25;
const end = ({ starts: [[x, y]] }: Scene): number => blowUpTime(x, y);

function tickedStates({ solutions: [solution] }: Scene): Point[] {
  return Array.from({ length: Math.ceil(solution.end / TICK) }, (_, i) => solution.at(i * TICK) as [number, number]);
}

export default figure({
  title: { en: 'Infinity, by a fixed date', fr: 'L’infini, à date fixe' },
  caption: {
    en: "The dots are a quarter of a unit of time apart. The dashed curve is $x$ for the linear system $x' = y$, $y' = x$: however steep it gets, it stays finite. Drag the start to move the date $T$.",
    fr: "Les points sont espacés d’un quart d’unité de temps. La courbe en tirets est $x$ pour le système linéaire $x' = y$, $y' = x$ : si raide qu’elle devienne, elle reste finie. Déplacez le départ pour changer la date $T$.",
  },
  model: runawayPair,
  starts: [[0.8, 0.3]],
  maxStarts: 1,
  window: [
    [0, 5],
    [0, 4],
  ],
  until: 4,
  presets: {
    small: { label: { en: 'Small start', fr: 'Petit départ' }, set: { starts: [[0.4, 0.2]] } },
    large: { label: { en: 'Large start', fr: 'Grand départ' }, set: { starts: [[1, 2]] } },
  },
  views: [
    phasePlane({
      aspect: 2.2,
      nullclines: false,
      equilibria: false,
      marks: (scene) => cloud(tickedStates(scene).slice(1), { colour: 3, radius: 3.5 }),
    }),
    timeSeries({
      aspect: 2.6,
      y: { range: [0, 30] },
      marks(scene) {
        const [x, y] = scene.starts[0];
        return [
          graph((t) => x * Math.cosh(t) + y * Math.sinh(t), {
            colour: 'soft',
            dash: true,
            width: 1.5,
            label: { en: 'linear', fr: 'linéaire' },
          }),
          end(scene) <= scene.until && vline(end(scene), { colour: 'ink', dash: 'dotted', width: 1.5, label: '$T$' }),
        ];
      },
    }),
  ],
  values: { end },
  says(scene) {
    const date = scene.n(end(scene));
    return end(scene) < Infinity
      ? {
          en: `Both populations become infinite at $T$ = ${date}. The solution goes no further.`,
          fr: `Les deux effectifs deviennent infinis à $T$ = ${date}. La solution ne va pas plus loin.`,
        }
      : {
          en: 'With one population absent there are no encounters, and the solution is constant.',
          fr: 'Une population manque : il n’y a pas de rencontres, et la solution est constante.',
        };
  },
});
