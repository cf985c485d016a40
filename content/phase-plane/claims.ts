import { along, equilibrium, holds, outcome, ratesOf } from '../../src/claims';
import type { ParameterValues } from '../../src/core';
import logisticPrey, { coexistence } from '../models/logistic-prey';
import phaseAndTime from './figures/phase-and-time';
import steps from './figures/portrait-by-steps';
import seasons, { selfCrossings } from './figures/seasons';
import velocity from './figures/velocity-vector';
import { signsAt } from './motion';

const rich = ({ K, c, d }: ParameterValues): boolean => c / d < K;

const VELOCITIES = [
  [5, 2, -2.5, 0.8],
  [6, 0.8, 0, 0.48],
  [3, 2.5, -1.65, 0],
  [0, 2, 0, -1.2],
  [3, 1.4, 0, 0],
];

export default [
  holds('the two lines give the signs of N′ and P′', logisticPrey, (p, draw) => {
    const [N, P] = [draw(0, 8), draw(0, 2)];
    const rates = ratesOf(logisticPrey, p, [N, P]);
    return [rates.map(Math.sign), [(p.r / p.b) * (1 - N / p.K) - P, N - p.c / p.d].map(Math.sign)];
  }),
  equilibrium('the empty state is an equilibrium', logisticPrey, { at: () => [0, 0] }),
  equilibrium('the prey alone are stable only in a poor habitat', logisticPrey, {
    at: ({ K }) => [K, 0],
    stability: (p) => (rich(p) ? 'unstable' : 'stable'),
  }),
  equilibrium('both species can live if c/d < K', logisticPrey, { at: coexistence, when: rich, stability: 'stable' }),
  along('positive populations stay positive', logisticPrey, {
    starts: [
      [0.5, 10],
      [0.5, 3],
    ],
    until: 8,
    test: (state) => state.every((value) => value > 0),
  }),
  outcome('with K = 2 the predators die out', steps, { K: 2, starts: [[8, 1.5]] }, ({ now }) => [now, [2, 0]], {
    tolerance: 1e-3,
  }),
  outcome(
    'with K = c/d they die out more slowly',
    steps,
    { K: 3, starts: [[8, 1.5]] },
    (scene) => {
      const later = scene.solve(scene.starts[0], { until: 3000 }).at(3000);
      return scene.now[0][1] > 0.01 && [later, [3, 0]];
    },
    { tolerance: 0.01 },
  ),
  outcome('with K = 3.4 the point arrives without a full turn', steps, { K: 3.4, starts: [[8, 1.5]] }, (scene) => {
    const events = [{ when: (_t: number, state: ArrayLike<number>) => state[0] - 3, terminal: false }];
    const { crossings } = scene.solve(scene.starts[0], { until: 100, rtol: 1e-10, events });
    return crossings.length < 2 && scene.equilibria.some(({ kind, state }) => kind === 'node' && state[1] > 0);
  }),
  outcome('the prey peak while the predators rise', phaseAndTime, 'prey-peak', (scene) => [
    signsAt(scene, scene.now[0], 2e-3),
    [0, 1],
  ]),
  outcome('the predators peak while the prey fall', phaseAndTime, 'predator-peak', (scene) => [
    signsAt(scene, scene.now[0], 2e-3),
    [-1, 0],
  ]),
  ...VELOCITIES.map(([N, P, ...rates]) =>
    outcome(`the velocity at (${N}, ${P})`, velocity, { starts: [[N, P]] }, (scene) => [
      scene.rates(scene.starts[0]),
      rates,
    ]),
  ),
  outcome(
    'without seasons the curve does not cut itself',
    seasons,
    'autonomous',
    (scene) => !selfCrossings(scene).length,
  ),
  outcome('with seasons it does', seasons, 'seasonal', (scene) => selfCrossings(scene).length > 0),
];
