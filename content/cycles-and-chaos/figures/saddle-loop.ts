import { curve, figure, pathOf, phasePlane, timeSeries, type Point, type Scene } from '../../../src/views';
import saddleLoop from '../../models/saddle-loop';

/** The curve H = 0 for x ≥ 0, by the slope m = y/x. */
export const LOOP = Array.from({ length: 81 }, (_, i): Point => {
  const slope = 1 - i / 40;
  const x = 1.5 * (1 - slope ** 2);
  return [x, slope * x];
});

/** The times between successive peaks of x. */
export function turns({ solutions: [{ crossings }] }: Scene): number[] {
  return crossings.slice(1).map(({ time }, i) => time - crossings[i].time);
}

export default figure({
  title: { en: 'Ever longer pauses', fr: 'Des pauses de plus en plus longues' },
  caption: {
    en: 'The trajectory winds out towards the loop, as it would towards a limit cycle. But the loop passes through a saddle, and the peaks of $x$ draw further and further apart.',
    fr: 'La trajectoire s’enroule vers la boucle, comme elle le ferait vers un cycle limite. Mais la boucle passe par un col, et les pics de $x$ s’espacent de plus en plus.',
  },
  model: saddleLoop,
  parameters: { k: { limits: [0, 1.5], stops: [0] } },
  starts: [[0.8, 0]],
  maxStarts: 1,
  window: [
    [-0.3, 1.7],
    [-0.75, 0.75],
  ],
  until: 90,
  play: true,
  solver: ({ draft }) => ({
    rtol: draft ? 1e-7 : 1e-9,
    atol: 1e-12,
    events: [{ when: (_, state) => state[1], direction: -1, terminal: false }],
  }),
  presets: {
    closed: { label: { en: 'Closed orbits', fr: 'Orbites fermées' }, set: { k: 0 } },
    attracting: { label: { en: 'Attracting loop', fr: 'Boucle attractive' }, set: { k: 1 } },
  },
  views: [
    phasePlane({
      aspect: 1.9,
      nullclines: false,
      trajectories: () => () => ({ width: 1.25 }),
      marks: (scene, window) => [
        !scene.p.k &&
          [0.15, 0.35, 0.55].map((x) =>
            curve(pathOf(scene.solve([x, 0], { until: 11 }), window), { colour: 'soft', width: 1, opacity: 0.55 }),
          ),
        curve(LOOP, { colour: 2, width: 2.5, arrows: 2, labelAt: 0.15, label: { en: 'loop', fr: 'boucle' } }),
      ],
    }),
    timeSeries({ aspect: 3.6, show: ['x'] }),
  ],
  says(scene) {
    const times = turns(scene);
    if (times.length < 2)
      return {
        en: 'This solution does not keep turning. Start it inside the loop, away from the equilibrium.',
        fr: 'Cette solution ne tourne pas durablement. Lancez-la dans la boucle, à l’écart de l’équilibre.',
      };
    const [first, last] = [scene.n(times[0]), scene.n(times.at(-1)!)];
    return scene.p.k
      ? {
          en: `The first turn takes ${first} units of time, and the last one shown takes ${last}.`,
          fr: `Le premier tour dure ${first} unités de temps, et le dernier affiché ${last}.`,
        }
      : {
          en: `The solution is periodic: every turn takes ${first} units of time.`,
          fr: `La solution est périodique : chaque tour dure ${first} unités de temps.`,
        };
  },
});
