import type { Crossing } from '../../../src/core';
import { curve, dot, figure, hline, phasePlane, plot, rectangle, text, timeSeries, vline } from '../../../src/views';
import type { CurveStyle, Marks, Point, Scene, Window } from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import {
  bothPresent,
  bowlOf,
  boxAround,
  FINE,
  heightIn,
  linearPeriod,
  onAnAxis,
  orDash,
  periodThrough,
} from '../orbit';

const ZONES = ['I', 'II', 'III', 'IV'];
const COLOURS = [2, 3, 4, 'soft'] as const;
const tint = (zone: number): CurveStyle => ({ colour: COLOURS[zone], opacity: 0.11 });

function zoneOf({ p }: Scene, [N, P]: readonly number[]): number {
  const [prey, predators] = bowlOf(p).centre;
  return P < predators ? (N < prey ? 0 : 1) : N > prey ? 2 : 3;
}

const goesRound = ({ p, starts: [start] }: Scene): boolean => bothPresent(start) && heightIn(bowlOf(p), start) > 1e-9;
const period = (scene: Scene): number => periodThrough(scene, scene.starts[0]);

/** The moments at which the solution changes zone. */
const crossings = (scene: Scene): Crossing[] => (goesRound(scene) ? scene.solutions[0].crossings : []);

function inThePlane(scene: Scene, [[left, right], [bottom, top]]: Window): Marks {
  const [N, P] = bowlOf(scene.p).centre;
  const corners: Point[] = [
    [left, bottom],
    [right, bottom],
    [right, top],
    [left, top],
  ];
  return [
    corners.map(([x, y], zone) => [
      rectangle([N, x], [P, y], tint(zone)),
      text(
        [x + (zone % 3 ? -0.04 : 0.04) * (right - left), y + (zone < 2 ? 0.07 : -0.07) * (top - bottom)],
        ZONES[zone],
        { colour: COLOURS[zone] },
      ),
    ]),
    vline(N, { colour: 1, dash: false }),
    hline(P, { colour: 0, dash: false }),
    crossings(scene)
      .slice(0, 4)
      .map(({ state }, k) =>
        dot(state as [number, number], { radius: 3.5, label: k ? `$t_${k + 1}$` : '$t_1$, $t_5$' }),
      ),
  ];
}

function inTime(scene: Scene, [, [bottom, top]]: Window): Marks {
  const times = crossings(scene).map(({ time }) => time);
  if (!times.length) return [];
  const ends = [0, ...times, scene.until];
  return [
    ends
      .slice(1)
      .map((end, k) =>
        rectangle([ends[k], end], [bottom, top], tint(zoneOf(scene, scene.solutions[0].at((ends[k] + end) / 2)))),
      ),
    times.slice(0, 5).map((t, k) => k % 4 === 0 && vline(t, { label: `$t_${k + 1}$`, labelAt: 0.9 })),
  ];
}

function againstSize(scene: Scene, [[, widest]]: Window): Marks {
  const bowl = bowlOf(scene.p);
  const [N, P] = bowl.centre;
  const peaks = Array.from({ length: 17 }, (_, k) => N + (widest - N) * (k / 16) ** 1.5);
  const periods = scene.memo('periods', [scene.p, widest], () =>
    peaks.map((peak): Point => [peak, periodThrough(scene, [peak, P])]),
  );
  return [
    hline(linearPeriod(scene.p), { label: '$2π/√(ac)$' }),
    curve(periods, { width: 1.75 }),
    goesRound(scene) && dot([boxAround(bowl, heightIn(bowl, scene.starts[0]))[0][1], period(scene)]),
  ];
}

export default figure({
  title: { en: 'Four zones, one turn', fr: 'Quatre zones, un tour' },
  caption: {
    en: 'The solution changes zone at the times $t_1$ to $t_5$, and the fifth crossing falls on the first. Play to follow it, then drag the start: the wider the orbit, the longer the period.',
    fr: 'La solution change de zone aux instants $t_1$ à $t_5$, et le cinquième passage tombe sur le premier. Lancez l’animation pour la suivre, puis déplacez le départ : plus l’orbite est large, plus la période est longue.',
  },
  model: lotkaVolterra,
  starts: [[1.5, 1]],
  maxStarts: 1,
  window: [
    [0, 12],
    [0, 7],
  ],
  until: (scene) => Math.max(14, 1.5 * period(scene) || 0),
  play: true,
  solver: ({ p }) => ({
    ...FINE,
    events: bowlOf(p).centre.map((value, i) => ({ when: (_, y) => y[i] - value, terminal: false })),
  }),
  presets: {
    small: { label: { en: 'Small orbit', fr: 'Petite orbite' }, set: { starts: [[2.5, 1.65]] } },
    medium: { label: { en: 'Medium', fr: 'Moyenne' }, set: {} },
    large: { label: { en: 'Large', fr: 'Grande' }, set: { starts: [[1, 0.5]] } },
  },
  readout: false,
  views: [
    phasePlane({ aspect: 1.7, nullclines: false, marks: inThePlane }),
    timeSeries({
      half: 'always',
      aspect: 1.4,
      show: [
        { of: 'N', labelAt: 0.2 },
        { of: 'P', labelAt: 0.37 },
      ],
      marks: inTime,
    }),
    plot({
      half: 'always',
      aspect: 1.4,
      x: { range: [2, 20], label: { en: 'peak of the prey', fr: 'pic des proies' } },
      y: { range: [6, 12], label: { en: 'period $T$', fr: 'période $T$' } },
      marks: againstSize,
    }),
  ],
  values: { period: (scene) => orDash(period(scene)), linear: ({ p }) => linearPeriod(p) },
  says(scene) {
    if (!bothPresent(scene.starts[0])) return onAnAxis(scene.starts[0]);
    if (!goesRound(scene))
      return { en: 'This is the equilibrium: nothing moves.', fr: 'C’est l’équilibre : rien ne bouge.' };
    const first = zoneOf(scene, scene.solutions[0].at(1e-6));
    const order = ZONES.map((_, k) => ZONES[(first + k) % 4]).join(', ');
    const T = scene.n(period(scene));
    return {
      en: `The solution visits zones ${order}, and repeats itself after $t_5 - t_1 = $${T}.`,
      fr: `La solution visite les zones ${order}, et se répète au bout de $t_5 - t_1 = $${T}.`,
    };
  },
});
