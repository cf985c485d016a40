import { along, conserved, equilibrium, holds, outcome, solution, valueOf } from '../../src/claims';
import { solve, type ParameterValues } from '../../src/core';
import { sceneWith } from '../../src/exercises';
import type { Scene } from '../../src/views';
import lotkaVolterra from '../models/lotka-volterra';
import fished from '../models/lotka-volterra-fished';
import adriatic, { sharkShare } from './figures/adriatic-fishing';
import averages, { runningMean } from './figures/lv-averages';
import bounds from './figures/lv-bounds';
import firstIntegral from './figures/lv-first-integral';
import fourZones from './figures/lv-four-zones';
import stability from './figures/lv-stability';
import lynxHare from './figures/lynx-hare';
import { bowlOf, boxAround, contour, heightIn, linearPeriod, periodThrough } from './orbit';

const anywhere = {
  starts: [
    [0.5, 6],
    [0.5, 6],
  ],
  until: 20,
} as const;
const drift = (scene: Scene, formula: string): number =>
  scene.formula(formula)(scene.solutions[0].at(3)) - scene.formula(formula)(scene.starts[0]);

/** The state after one turn from the line N = N*, and the means over that turn. */
function oneTurn(model: typeof fished, p: ParameterValues, start: number[]): { state: number[]; means: number[] } {
  const field = model.system.field(p);
  const turn = solve(
    (t, y, out) => {
      field(t, y, out);
      [out[2], out[3]] = [y[0], y[1]];
    },
    { start: [...start, 0, 0], until: 1000, rtol: 1e-10, events: [{ when: (_, y) => y[0] - start[0], direction: 1 }] },
  );
  const [N, P, ...integrals] = turn.at(turn.end);
  return { state: [N, P], means: integrals.map((integral) => integral / turn.end) };
}

export default [
  equilibrium('the origin is a saddle', lotkaVolterra, {
    at: () => [0, 0],
    jacobian: ({ a, c }) => [
      [a, 0],
      [0, -c],
    ],
    kind: 'saddle',
  }),
  equilibrium('coexistence is a centre', lotkaVolterra, {
    at: ({ a, b, c, d }) => [c / d, a / b],
    jacobian: ({ a, b, c, d }) => [
      [0, (-b * c) / d],
      [(a * d) / b, 0],
    ],
    kind: 'centre',
    stability: 'neutral',
  }),
  solution('prey alone grow exponentially', lotkaVolterra, {
    starts: [
      [0.5, 6],
      [0, 0],
    ],
    until: 4,
    is: (t, { a }, [N]) => [N * Math.exp(a * t), 0],
  }),
  solution('predators alone die exponentially', lotkaVolterra, {
    starts: [
      [0, 0],
      [0.5, 6],
    ],
    until: 4,
    is: (t, { c }, [, P]) => [0, P * Math.exp(-c * t)],
  }),
  conserved('H is a first integral', lotkaVolterra, { ...anywhere, formula: 'H' }),
  holds(
    'L is H less its value at the equilibrium, and the drawn contours are its level sets',
    lotkaVolterra,
    (p, draw) => {
      const H = lotkaVolterra.system.formula('H').compile(p);
      const height = draw(0.01, 3);
      const ring = contour(bowlOf(p), height);
      return [ring.map((point) => H(0, point) - H(0, bowlOf(p).centre)), ring.map(() => height)];
    },
  ),
  along('solutions stay in a rectangle of the open quadrant', lotkaVolterra, {
    ...anywhere,
    test: (state, _, p, start) =>
      boxAround(bowlOf(p), heightIn(bowlOf(p), start)).every(
        ([low, high], i) => 0 < low && low - 1e-7 <= state[i] && state[i] <= high + 1e-7,
      ),
  }),
  holds('the explicit ceilings are above the rectangle', lotkaVolterra, (p, draw) => {
    const height = draw(0, 5);
    const [[, N], [, P]] = boxAround(bowlOf(p), height);
    return N <= (2 * (height + p.c * Math.LN2)) / p.d && P <= (2 * (height + p.a * Math.LN2)) / p.b;
  }),
  along('Grönwall’s bound holds', lotkaVolterra, {
    ...anywhere,
    test: ([N, P], t, { a, b, d }, [N0, P0]) => d * N + b * P <= (d * N0 + b * P0) * Math.exp(a * t),
  }),
  holds('an orbit closes, and its means are c/d and a/b', lotkaVolterra, (p, draw) => {
    const start = [p.c / p.d, (draw(0.1, 0.9) * p.a) / p.b];
    const { state, means } = oneTurn(lotkaVolterra, p, start);
    return [
      [state, means],
      [start, [p.c / p.d, p.a / p.b]],
    ];
  }),
  holds(
    'fishing moves the means to (c + E)/d and (a − E)/b',
    fished,
    (p, draw) => {
      const [N, P] = [(p.c + p.E) / p.d, (p.a - p.E) / p.b];
      return [oneTurn(fished, p, [N, draw(0.2, 0.9) * P]).means, [N, P]];
    },
    { when: ({ a, E }) => E < 0.9 * a },
  ),
  outcome(
    'the fit has a period of about ten years and misses by 3.8',
    lynxHare,
    'fit',
    (scene) => [
      [valueOf(scene, 'period'), valueOf(scene, 'miss')],
      [10.4, 3.77],
    ],
    { tolerance: 0.02 },
  ),
  outcome(
    'the fitted lynx of 1910 are about half the 7.4 recorded',
    lynxHare,
    'fit',
    ({ solutions }) => [solutions[0].at(1910)[1], 7.4 / 2],
    { tolerance: 0.06 },
  ),
  outcome('a change of 1% in any constant worsens the fit', lynxHare, 'fit', (scene) =>
    ['a', 'b', 'c', 'd'].every((name) =>
      [0.99, 1.01].every(
        (factor) => valueOf(sceneWith(scene, { [name]: factor * scene.p[name] }), 'miss') > valueOf(scene, 'miss'),
      ),
    ),
  ),
  outcome('faster hares fall out of step', lynxHare, { a: 0.6 }, (scene) => valueOf(scene, 'miss') > 12),
  outcome(
    'the lecture’s H is not conserved',
    firstIntegral,
    {},
    (scene) => Math.abs(drift(scene, 'b P - a ln(P) + d ln(N) - c N')) > 1,
  ),
  outcome(
    'crowding makes H drift',
    firstIntegral,
    { s: 0.02 },
    (scene) => drift(scene, 'd N - c ln(N) + b P - a ln(P)') < -0.05,
  ),
  outcome(
    'without predators the prey are unbounded',
    bounds,
    'no-predators',
    ({ solutions }) => solutions[0].at(16)[0] > 1e6,
  ),
  outcome(
    'a small disturbance of the centre stays small',
    stability,
    { delta: 0.1 },
    (scene) => valueOf(scene, 'furthest') < 0.15,
  ),
  outcome(
    'the fifth crossing is the first, a period later',
    fourZones,
    {},
    (scene) => {
      const [first, , , , fifth] = scene.solutions[0].crossings;
      return [
        [fifth.state, fifth.time - first.time],
        [first.state, valueOf(scene, 'period')],
      ];
    },
    { tolerance: 1e-5 },
  ),
  outcome(
    'a small orbit has the linear period',
    fourZones,
    'small',
    (scene) => [valueOf(scene, 'period'), linearPeriod(scene.p)],
    { tolerance: 0.01 },
  ),
  outcome(
    'a large orbit takes longer',
    fourZones,
    'large',
    (scene) => valueOf(scene, 'period') > 1.1 * linearPeriod(scene.p),
  ),
  outcome(
    'faster prey raise only the predators’ mean',
    averages,
    { a: 1.5 },
    (scene) => {
      const period = periodThrough(scene, scene.starts[0]);
      return [[0, 1].map((i) => runningMean(scene, i, period)), [3, 3]];
    },
    { tolerance: 1e-5 },
  ),
  outcome(
    'sharks are commoner without fishing',
    adriatic,
    'peace',
    ({ p }) => sharkShare({ ...p, E: 0 }) > 2 * sharkShare(p),
  ),
  outcome('overfishing kills both species', adriatic, 'overfishing', ({ now }) =>
    now[0].every((amount) => amount < 0.02),
  ),
];
