import { along, equilibrium, holds, outcome, ratesOf } from '../../src/claims';
import { findEquilibria, solve, type ParameterValues } from '../../src/core';
import type { Scene } from '../../src/views';
import allee, { bestDensity } from '../models/allee';
import budworm, { balancingRate, CUSP, foldCurve, foldsAt, predation } from '../models/budworm';
import alleeFigure from './figures/allee';
import alleePerHead from './figures/allee-per-head';
import budwormFigure from './figures/budworm';
import hysteresis from './figures/budworm-hysteresis';
import { rateAt, sweepOf } from './sweep';

const apart = ({ M, K }: ParameterValues): boolean => K - M > 0.3;
const densities = ({ equilibria }: Scene): number[] => equilibria.map(({ state }) => state[0]);

function kindsOf(p: ParameterValues): string {
  const { points } = findEquilibria(budworm.system, { box: [[0, p.q]], parameters: p });
  return points.map(({ kind }) => kind).join();
}

export default [
  equilibrium('extinction is a sink', allee, { at: () => [0], kind: 'sink', jacobian: ({ r }) => [[-r]] }),
  equilibrium('the Allee threshold is a source', allee, {
    when: apart,
    at: ({ M }) => [M],
    kind: 'source',
    jacobian: ({ r, M, K }) => [[r * (1 - M / K)]],
  }),
  equilibrium('the capacity is a sink', allee, {
    when: apart,
    at: ({ K }) => [K],
    kind: 'sink',
    jacobian: ({ r, M, K }) => [[-r * (K / M - 1)]],
  }),
  equilibrium('M = K gives a shunt', allee, { tied: ({ K }) => ({ M: K }), at: ({ K }) => [K], kind: 'shunt' }),
  holds(
    'the threshold decides between 0 and K',
    allee,
    (p, draw) => {
      const start = draw(0, 9);
      return [
        solve(allee.system.field(p), { start: [start], until: 2000, rtol: 1e-9 }).at(2000),
        [start < p.M ? 0 : p.K],
      ];
    },
    { when: apart },
  ),
  holds('the two ways of writing the Allee effect agree', allee, (p, draw) => {
    const N = draw(0, 9);
    return [ratesOf(allee, p, [N]), (p.r / (p.M * p.K)) * N * (p.M - N) * (N - p.K)];
  }),
  outcome('growth per head peaks halfway between M and K', alleePerHead, { M: 1.3 }, (scene) => {
    const [before, at, after] = [-1e-3, 0, 1e-3]
      .map((step) => bestDensity(scene.p) + step)
      .map((N) => scene.rates([N])[0] / N);
    return at > before && at > after;
  }),
  outcome('two close starts part ways', alleeFigure, 'close', ({ now }) => [now.flat(), [0, 5]], { tolerance: 0.02 }),

  holds('predation is 10%, 50% and 90% of B at A/3, A and 3A', budworm, (_, draw) => {
    const [A, B] = [draw(0.5, 3), draw(0.5, 2)];
    return [[A / 3, A, 3 * A].map((N) => predation(N, A, B) / B), [0.1, 0.5, 0.9]];
  }),
  holds('the risk never exceeds B/2A', budworm, (_, draw) => {
    const [A, B, N] = [draw(0.5, 3), draw(0.5, 2), draw(0.01, 10)];
    return predation(N, A, B) / N <= B / (2 * A);
  }),
  holds('the risk is B/2A at N = A', budworm, (_, draw) => {
    const [A, B] = [draw(0.5, 3), draw(0.5, 2)];
    return [predation(A, A, B) / A, B / (2 * A)];
  }),
  along('the dimensionless model is the budworm model in other units', budworm, {
    starts: [[0.1, 12]],
    until: 10,
    test([u], tau, { r, q }, [start]) {
      const [A, B] = [7, 3];
      const [r0, K, t] = [(r * B) / A, q * A, (tau * A) / B];
      const path = solve((_, y, out) => void (out[0] = r0 * y[0] * (1 - y[0] / K) - predation(y[0], A, B)), {
        start: [A * start],
        until: t,
        rtol: 1e-9,
      });
      return [path.at(t)[0] / A, u];
    },
  }),
  equilibrium('the birds never wipe out the insect', budworm, {
    at: () => [0],
    kind: 'source',
    jacobian: ({ r }) => [[r]],
  }),
  holds('there are four equilibria between the folds, and two otherwise', budworm, (p) => {
    const [upper, lower] = foldsAt(p.q).map(([r]) => r);
    return kindsOf(p) === (lower < p.r && p.r < upper ? 'source,sink,source,sink' : 'source,sink');
  }),
  holds('the equilibria solve R(u) = r', budworm, (p) => {
    const points = findEquilibria(budworm.system, { box: [[0.01, p.q]], parameters: p }).points;
    return [points.map(({ state }) => balancingRate(state[0], p.q)), points.map(() => p.r)];
  }),
  holds('R increases where 2u³ − qu² + q is positive', budworm, ({ q }, draw) => {
    const u = draw(0.01, 0.99) * q;
    const rise = balancingRate(u + 1e-6, q) - balancingRate(u - 1e-6, q);
    return Math.sign(rise) === Math.sign(2 * u ** 3 - q * u ** 2 + q);
  }),
  outcome(
    'an outbreak far from every start is still shown',
    budwormFigure,
    { q: 40, starts: [[1]] },
    (scene) => densities(scene).length === 4,
  ),
  holds('each point of the fold curve has a shunt', budworm, (_, draw) => {
    const u = draw(0, 1) < 0.5 ? draw(1.05, 1.5) : draw(2.2, 7);
    const [q, r] = foldCurve(u);
    const upper = u < Math.sqrt(3);
    const said = upper ? 'source,shunt,sink' : 'source,sink,shunt';
    return kindsOf({ r, q }) === said && Math.abs(foldsAt(q)[upper ? 0 : 1][0] - r) < 1e-9;
  }),
  outcome('the arcs meet at the cusp', hysteresis, {}, () => [foldCurve(Math.sqrt(3)), CUSP]),
  outcome(
    'for q = 12 the folds are at 0.548 and 0.324',
    hysteresis,
    {},
    ({ p }) => [foldsAt(p.q).map(([r]) => r), [0.548, 0.324]],
    {
      tolerance: 5e-4,
    },
  ),
  outcome(
    'r = 0.4 has equilibria at 0.47, 3 and 8.53',
    budwormFigure,
    'bistable',
    (scene) => [densities(scene), [0, 0.47, 3, 8.53]],
    {
      tolerance: 2e-3,
    },
  ),
  outcome(
    'r = 0.4 needs q > 9.56 for four equilibria',
    budwormFigure,
    'bistable',
    ({ p: { r } }) =>
      [8, 9.56].every((q) => kindsOf({ r, q }) === 'source,sink') &&
      kindsOf({ r, q: 9.57 }) === 'source,sink,source,sink',
  ),
  outcome('r = 0.25 has only a refuge', budwormFigure, 'refuge', (scene) => Math.max(...densities(scene)) < 1),
  outcome('r = 0.6 has only an outbreak', budwormFigure, 'outbreak', (scene) => densities(scene)[1] > 9),
  ...Object.entries({ young: false, growing: false, outbreak: true, declining: true, collapse: false }).map(
    ([preset, high]) =>
      outcome(`the sweep is ${high ? 'in outbreak' : 'in the refuge'} at “${preset}”`, hysteresis, preset, (scene) => {
        const [u] = sweepOf(scene).at(scene.time);
        return high ? u > 8 : u < 1;
      }),
  ),
  outcome('the declining forest is back at the r of the growing one', hysteresis, 'declining', ({ time, figure }) => [
    rateAt(time),
    rateAt(Number(figure.presets?.growing.set.t)),
  ]),
  outcome(
    'below the cusp, the way back is the way out',
    hysteresis,
    'smooth',
    (scene) => {
      const times = [400, 800, 1200, 1600];
      return [times.map((t) => sweepOf(scene).at(t)), times.map((t) => sweepOf(scene).at(scene.until - t))];
    },
    { tolerance: 0.03 },
  ),
];
