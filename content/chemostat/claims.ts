import { along, conserved, equilibrium, holds, outcome, ratesOf, solution } from '../../src/claims';
import { solve, type Box, type ParameterValues } from '../../src/core';
import type { Scene } from '../../src/views';
import batch from '../models/batch-culture';
import chemostat, { cultureAt } from '../models/chemostat';
import monod from '../models/chemostat-monod';
import vessel from '../models/chemostat-vessel';
import nutrients, { daughters, NUTRIENTS, steadyBiomass } from '../models/multiple-nutrients';
import invariants from './figures/chemostat-invariants';
import flows from './figures/chemostat-vessel';
import washout from './figures/chemostat-washout';
import three from './figures/multiple-nutrients';
import laws from './figures/uptake-laws';

const starts: Box = [
  [0, 6],
  [0.01, 3],
];
const threeStarts: Box = [
  [0.1, 4],
  [0.1, 4],
  [0.1, 4],
  [0.1, 3],
];
const survives = ({ D, alpha, S_in }: ParameterValues): boolean => D < alpha * S_in;
const last = ({ solutions: [path] }: Scene): number[] => path.at(path.end);
const sum = (term: (i: number) => number): number => NUTRIENTS.reduce((total, i) => total + term(i), 0);

function nutrientsAtRest(p: ParameterValues): number[] {
  const N = steadyBiomass(p);
  return [...NUTRIENTS.map((i) => (p.D * p[`S_in${i}`]) / (p.D + p[`alpha${i}`] * p[`k${i}`] * N)), N];
}

export default [
  holds('the concentrations obey the balance of masses', vessel, (p, draw) => {
    const [S, N, V] = [draw(0, 6), draw(0, 3), draw(1, 5)];
    const rates = ratesOf(vessel, p, [S, N, V]);
    const made = p.alpha * S * V * N;
    return [
      [rates[2] * S + V * rates[0], rates[2] * N + V * rates[1]],
      [p.F_in * p.S_in - p.F_out * S - p.k * made, made - p.F_out * N],
    ];
  }),
  outcome(
    'a draining vessel is empty at V0/(F_out − F_in), its culture flushed out',
    flows,
    'draining',
    (scene) => [
      [scene.solutions[0].end, last(scene)[1]],
      [scene.starts[0][2] / (scene.p.F_out - scene.p.F_in), 0],
    ],
    { tolerance: 1e-4 },
  ),
  outcome('equal flows keep the level', flows, 'balanced', (scene) => [last(scene)[2], scene.starts[0][2]]),
  outcome('a greater inflow raises the level', flows, 'filling', (scene) => last(scene)[2] > scene.starts[0][2]),
  equilibrium("Monod's culture leaves S = hD/(αh − D)", monod, {
    when: ({ alpha, S_in, h, D }) => 1.05 * D < (alpha * S_in) / (1 + S_in / h),
    at: ({ alpha, h, D, S_in, k }) => [(h * D) / (alpha * h - D), (S_in - (h * D) / (alpha * h - D)) / k],
    stability: 'stable',
  }),
  equilibrium('no feed saves a culture once D ≥ αh', monod, {
    when: ({ alpha, h, D }) => D >= alpha * h,
    ranges: { S_in: [1, 1000] },
    at: ({ S_in }) => [S_in, 0],
    stability: 'stable',
  }),
  outcome(
    'a faster flow removes the saturating culture alone',
    laws,
    { h: 2, D: 0.4 },
    (scene) => last(scene)[1] < 0.01 && survives(scene.p),
  ),
  conserved('a batch keeps S + kN', batch, { formula: 'S + k N', starts, until: 10 }),
  along('a batch grows logistically, with r = αC and K = C/k', batch, {
    starts,
    until: 10,
    test([, N], t, { alpha, k }, [S0, N0]) {
      const C = S0 + k * N0;
      return [N, C / k / (1 + (C / k / N0 - 1) * Math.exp(-alpha * C * t))];
    },
  }),
  solution('a sterile vessel stays sterile', chemostat, {
    starts: [
      [0, 6],
      [0, 0],
    ],
    until: 10,
    is: (t, { D, S_in }, [S0]) => [S_in + (S0 - S_in) * Math.exp(-D * t), 0],
  }),
  along('solutions stay in the triangle', chemostat, {
    starts,
    until: 8,
    test: ([S, N], _, { k, S_in }, [S0, N0]) => S > 0 && N > 0 && S + k * N < Math.max(S0 + k * N0, S_in) + 1e-8,
  }),
  along('S + kN relaxes to S_in', chemostat, {
    starts,
    until: 10,
    test: ([S, N], t, { D, k, S_in }, [S0, N0]) => [S + k * N, S_in + (S0 + k * N0 - S_in) * Math.exp(-D * t)],
  }),
  outcome(
    'backward in time a solution can leave the quadrant',
    invariants,
    { starts: [[0.5, 0.25]] },
    (scene) => scene.solve(scene.starts[0], { until: -1 }).at(-1)[0] < 0,
  ),
  outcome('a negative feed overdraws the substrate', invariants, { S_in: -1 }, (scene) => last(scene)[0] < 0),
  outcome(
    'a negative biomass blows up',
    invariants,
    { starts: [[4, -0.1]] },
    (scene) => scene.solve(scene.starts[0], { events: [] }).status === 'blow-up',
  ),
  equilibrium('washout is a saddle or a stable node', chemostat, {
    at: ({ S_in }) => [S_in, 0],
    jacobian: ({ D, alpha, k, S_in }) => [
      [-D, -alpha * k * S_in],
      [0, alpha * S_in - D],
    ],
    kind: (p) => (survives(p) ? 'saddle' : 'node'),
    stability: (p) => (survives(p) ? 'unstable' : 'stable'),
  }),
  equilibrium('the culture is a stable node', chemostat, {
    when: survives,
    at: cultureAt,
    jacobian: (p) => [
      [-p.D - p.alpha * p.k * cultureAt(p)[1], -p.k * p.D],
      [p.alpha * cultureAt(p)[1], 0],
    ],
    kind: 'node',
    stability: 'stable',
  }),
  equilibrium('the node is degenerate halfway to washout', chemostat, {
    tied: ({ alpha, S_in }) => ({ D: (alpha * S_in) / 2 }),
    at: cultureAt,
    kind: 'degenerate-node',
  }),
  holds('the harvest DN* is greatest halfway to washout', chemostat, (p) => {
    const harvest = (D: number): number => D * cultureAt({ ...p, D })[1];
    return harvest(p.D) <= harvest((p.alpha * p.S_in) / 2);
  }),
  along('at the threshold the biomass fades like 1/t', chemostat, {
    tied: ({ alpha, S_in }) => ({ D: alpha * S_in }),
    starts,
    until: 200,
    test([, N], t, { alpha, k, D, S_in }, [S0, N0]) {
      const B = Math.exp((alpha * Math.abs(S0 + k * N0 - S_in)) / D);
      return N <= (N0 * B) / (1 + (alpha * k * N0 * t) / B);
    },
  }),
  outcome(
    'at the threshold a negative biomass runs away',
    washout,
    'threshold',
    (scene) => scene.solve([scene.p.S_in + 0.05 * scene.p.k, -0.05]).status === 'blow-up',
  ),
  outcome('every start survives a slow flow', washout, 'survival', ({ now, p }) => [now, now.map(() => cultureAt(p))], {
    tolerance: 1e-5,
  }),
  outcome(
    'every start is washed out by a fast one',
    washout,
    'washout',
    ({ now, p }) => [now, now.map(() => [p.S_in, 0])],
    { tolerance: 1e-5 },
  ),
  along('W = N + Σ Sᵢ/kᵢ relaxes', nutrients, {
    starts: threeStarts,
    until: 10,
    test(state, t, p, start) {
      const W = (x: number[]): number => x[3] + sum((i) => x[i - 1] / p[`k${i}`]);
      const limit = sum((i) => p[`S_in${i}`] / p[`k${i}`]);
      return [W(state), limit + (W(start) - limit) * Math.exp(-p.D * t)];
    },
  }),
  along('L′ is as in the proof, for survival and for washout', nutrients, {
    starts: threeStarts,
    until: 3,
    test(x, t, p) {
      const [rest, rates] = [nutrientsAtRest(p), ratesOf(nutrients, p, x, t)];
      const slope = (i: number): number => (1 - rest[i] / x[i]) * rates[i];
      const loss = sum(
        (i) =>
          ((p.D + p[`alpha${i}`] * p[`k${i}`] * rest[3]) * (x[i - 1] - rest[i - 1]) ** 2) / (p[`k${i}`] * x[i - 1]),
      );
      return [
        slope(3) + sum((i) => slope(i - 1) / p[`k${i}`]),
        -loss - Math.max(0, p.D * (1 - daughters(p, 0))) * x[3],
      ];
    },
  }),
  holds(
    'every culture tends to the root of g = 1, or to washout',
    nutrients,
    (p, draw) => {
      const start = threeStarts.map((range) => draw(...range));
      return [solve(nutrients.system.field(p), { start, until: 2000, rtol: 1e-9 }).at(2000), nutrientsAtRest(p)];
    },
    { when: (p) => Math.abs(daughters(p, 0) - 1) > 0.1 },
  ),
  outcome('no nutrient suffices alone', three, 'three', ({ p }) =>
    NUTRIENTS.every((i) => p[`alpha${i}`] * p[`S_in${i}`] < p.D),
  ),
  ...['one', 'washout'].map((preset) =>
    outcome(
      `the preset ${preset} loses the culture`,
      three,
      preset,
      (scene) => last(scene)[3] < 0.02 && !steadyBiomass(scene.p),
    ),
  ),
  ...['two', 'three'].map((preset) =>
    outcome(`${preset} nutrients keep a culture`, three, preset, (scene) => last(scene)[3] > 1),
  ),
];
