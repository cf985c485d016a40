import {
  curve,
  figure,
  hline,
  phasePlane,
  plot,
  timeAxis,
  trajectory,
  variableAxis,
  type CurveStyle,
  type Scene,
} from '../../../src/views';
import { circle } from '../../linearisation/circles';
import circleCycle from '../../models/circle-cycle';

const styleOf = (index: number): CurveStyle => ({ colour: index % 2 ? 3 : 'ink' });

/** The time between the last two upward crossings of the x-axis, and the distance from the origin at the last. */
export function lastTurn(scene: Scene, until = 20): { period: number; radius: number } {
  const { crossings } = scene.memo('turns', [scene.p, until], () =>
    scene.solve([1, 1], {
      until,
      // The period is shown to five digits.
      rtol: 1e-7,
      events: [{ when: (_, state) => state[1], direction: 1, terminal: false }],
    }),
  );
  const [before, last] = crossings.slice(-2);
  return last ? { period: last.time - before.time, radius: last.state[0] } : { period: NaN, radius: NaN };
}

export default figure({
  title: { en: 'One rhythm, whatever the start', fr: 'Un même rythme, quel que soit le départ' },
  caption: {
    en: 'Tap anywhere to start a solution: it winds on to the same circle, and its oscillation takes the same height and period. Then lower $a$ through 0.',
    fr: 'Touchez le plan pour lancer une solution : elle s’enroule sur le même cercle, et son oscillation prend la même hauteur et la même période. Abaissez ensuite $a$ en dessous de 0.',
  },
  model: circleCycle,
  parameters: { a: { stops: [0, 1] } },
  starts: [
    [-1.9, 1.5],
    [0.15, 0.15],
  ],
  maxStarts: 4,
  window: [
    [-2, 2],
    [-1.7, 1.7],
  ],
  until: 25,
  play: true,
  presets: {
    inside: { label: { en: 'Inside', fr: 'Dedans' }, set: { starts: [[0.1, 0]] } },
    outside: { label: { en: 'Outside', fr: 'Dehors' }, set: { starts: [[1.9, -1.5]] } },
    small: { label: { en: 'Small', fr: 'Petit' }, set: { a: 0.25 } },
    none: { label: { en: 'No cycle', fr: 'Sans cycle' }, set: { a: -0.2 } },
  },
  views: [
    phasePlane({
      aspect: 1.75,
      equal: true,
      nullclines: false,
      trajectories: () => styleOf,
      marks: ({ p, hidden }) =>
        p.a > 0 &&
        !hidden &&
        curve(circle(Math.sqrt(p.a)), {
          colour: 2,
          width: 3,
          labelAt: 0.1,
          label: { en: 'limit cycle', fr: 'cycle limite' },
        }),
    }),
    plot({
      aspect: 3.6,
      x: timeAxis,
      y: variableAxis(0),
      marks: (scene, window) => [
        scene.p.a > 0 && [-1, 1].map((side) => hline(side * Math.sqrt(scene.p.a), { colour: 2 })),
        scene.solutions.map((solution, i) =>
          trajectory(scene, solution, window, ([x], t) => [t, x], {
            ...styleOf(i),
            width: 1.6,
            series: true,
            key: 'x',
          }),
        ),
      ],
    }),
  ],
  values: { period: (scene) => scene.n(lastTurn(scene).period, 5) },
  says(scene) {
    if (scene.p.a <= 0)
      return {
        en: 'There is no cycle: every solution spirals into the origin.',
        fr: 'Il n’y a pas de cycle : toutes les solutions s’enroulent vers l’origine.',
      };
    const [radius, period] = [scene.n(Math.sqrt(scene.p.a)), scene.n(lastTurn(scene).period, 5)];
    return {
      en: `The circle of radius ${radius} attracts from both sides. Its measured period is ${period}.`,
      fr: `Le cercle de rayon ${radius} attire des deux côtés. Sa période mesurée est ${period}.`,
    };
  },
});
