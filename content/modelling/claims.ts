import { along, equilibrium, holds, outcome } from '../../src/claims';
import { attractorOf, iterate, periodOf, solve } from '../../src/core';
import laggedLogistic, { criticalLag } from '../models/lagged-logistic';
import logistic, { logisticCurve } from '../models/logistic';
import malthus from '../models/malthus';
import discreteLogistic, { nextYear, period } from './figures/discrete-logistic';
import firstModel, { miss, predicted } from './figures/first-model';
import geometricGrowth, { counts, matchingRate } from './figures/geometric-growth';
import largeNumbers, { finalRatios } from './figures/large-numbers';
import lateBrake, { peak } from './figures/late-brake';

const spread = (values: number[]): number => Math.max(...values) - Math.min(...values);

export default [
  outcome(
    'unlimited growth fits the first week only',
    firstModel,
    { idea: 'unlimited', r: 0.55 },
    (scene) => Math.abs(predicted(scene, 7) - 104) < 15 && predicted(scene, 10) > 2 * 194,
  ),
  outcome('r = 0.66 and K = 203 fit the counts best', firstModel, { r: 0.66, K: 203 }, (scene) =>
    [
      [0.65, 203],
      [0.67, 203],
      [0.66, 202],
      [0.66, 204],
    ].every(([r, K]) => miss({ p: { r, K }, choices: scene.choices }) > miss(scene)),
  ),
  outcome(
    'five founders have very different fates',
    largeNumbers,
    { N0: 5 },
    (scene) => spread(finalRatios(scene)) > 2,
  ),
  outcome('two thousand founders follow the equation', largeNumbers, { N0: 2000 }, (scene) =>
    finalRatios(scene).every((ratio) => Math.abs(ratio / Math.E - 1) < 0.05),
  ),
  holds('one exponential passes through all the counts', malthus, (_, draw) => {
    const [r, dt] = [draw(0.1, 1), draw(0.02, 2)];
    const path = solve(malthus.system.field({ b: matchingRate(r, dt), d: 0 }), { start: [1], until: 5 * dt });
    return [path.at(5 * dt)[0], (1 + r * dt) ** 5];
  }),
  outcome('yearly counts are a geometric sequence', geometricGrowth, {}, (scene) => [
    counts(scene)[4][1],
    100 * 1.5 ** 4,
  ]),
  outcome(
    'weekly counts nearly reach the exponential',
    geometricGrowth,
    { dt: 0.02 },
    (scene) => [counts(scene).at(-1)![1], scene.solve([100]).at(4)[0]],
    { tolerance: 0.011 },
  ),
  along('the continuous logistic model never overshoots', logistic, {
    starts: [[0.01, 2]],
    until: 5,
    tied: () => ({ K: 1 }),
    test: ([N], _t, _p, [start]) => N > Math.min(start, 1) - 1e-8 && N < Math.max(start, 1) + 1e-8,
  }),
  holds('the excess over 1 obeys u ↦ (1 − r)u − ru²', logistic, (p, draw) => {
    const u = draw(-0.5, 0.3);
    return [nextYear(p)(1 + u) - 1, (1 - p.r) * u - p.r * u * u];
  }),
  holds(
    'the sequence settles on 1 exactly when r < 2',
    logistic,
    (p) => attractorOf(nextYear(p), 0.1).every((N) => Math.abs(N - 1) < 1e-6) === p.r < 2,
    {
      when: ({ r }) => Math.abs(r - 2) > 0.02,
    },
  ),
  ...[
    [2.3, 2],
    [2.5, 4],
    [2.55, 8],
    [2.566, 16],
    [2.84, 3],
  ].map(([r, years]) =>
    outcome(`the cycle at r = ${r} lasts ${years} years`, discreteLogistic, { r }, (scene) => period(scene) === years),
  ),
  outcome(
    'cycles end near r = 2.57',
    discreteLogistic,
    { r: 2.575 },
    ({ p }) => !periodOf(attractorOf(nextYear(p), 0.1)),
  ),
  outcome('close starts part ways at r = 2.7', discreteLogistic, 'chaos', (scene) => {
    const [first, second] = [0.1, 0.101].map((start) => iterate(nextYear(scene.p), start, 30));
    return !period(scene) && first.some((N, year) => Math.abs(N - second[year]) > 0.4);
  }),
  ...(['node', 'focus'] as const).map((kind) =>
    equilibrium(`a late brake gives a ${kind} when rτ is ${kind === 'node' ? 'below' : 'above'} 1/4`, laggedLogistic, {
      when: ({ r, tau }) => tau > criticalLag(r) === (kind === 'focus'),
      at: () => [1, 1],
      jacobian: ({ r, tau }) => [
        [0, -r],
        [1 / tau, -1 / tau],
      ],
      kind,
      stability: 'stable',
    }),
  ),
  along('with rτ = 1/4 a small population does not overshoot', laggedLogistic, {
    tied: ({ r }) => ({ tau: criticalLag(r) }),
    starts: [
      [0.05, 0.05],
      [0.05, 0.05],
    ],
    until: 20,
    test: ([N]) => N < 1 + 1e-8,
  }),
  holds('the swings of a late brake always die away', laggedLogistic, (p, draw) => [
    solve(laggedLogistic.system.field(p), { start: [draw(0.01, 3), draw(0, 3)], until: 200, rtol: 1e-9 }).at(200),
    [1, 1],
  ]),
  outcome('almost no lag gives the logistic curve', lateBrake, { r: 1.2, tau: 0.05 }, ({ solutions: [path] }) =>
    [1, 2, 3, 4, 5, 6, 8].every((t) => Math.abs(path.at(t)[0] - logisticCurve(t, 1.2, 1, 0.05)) < 0.03),
  ),
  outcome(
    'a lag of eighteen months overshoots, then falls back too far',
    lateBrake,
    { r: 1.2, tau: 1.5 },
    (scene) => peak(scene) > 1.4 && scene.solutions[0].at(8)[0] < 0.9,
  ),
  outcome(
    'six months do not trouble a slow-growing species',
    lateBrake,
    { r: 0.4, tau: 0.5 },
    (scene) => peak(scene) < 1,
  ),
  outcome(
    'six months make a prolific species overshoot',
    lateBrake,
    { r: 1.5, tau: 0.5 },
    (scene) => peak(scene) > 1.1,
  ),
];
