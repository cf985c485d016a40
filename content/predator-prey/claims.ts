import { along, equilibrium, holds, outcome, ratesOf, valueOf } from '../../src/claims';
import type { Box, ParameterValues } from '../../src/core';
import { limitCycleFrom, solve } from '../../src/core';
import type { Scene } from '../../src/views';
import hollingTanner from '../models/holling-tanner';
import logisticPrey, { coexistence } from '../models/logistic-prey';
import birth, { cycleOf } from './figures/holling-tanner';
import lasting, { halfLife } from './figures/lasting-cycles';
import portrait, { attractorPlace, criticalCapacity } from './figures/logistic-prey';
import box from './figures/tanner-box';
import { tannerEquilibrium, tannerThreshold } from './tanner';

const fed = ({ K, c, d }: ParameterValues): boolean => K > c / d;
const starved = (p: ParameterValues): boolean => !fed(p);
const anywhere = {
  starts: [
    [0.2, 14],
    [0.2, 6],
  ],
  until: 20,
} as const;
const inTheBox = ({ K, d }: ParameterValues): Box => [
  [0.01, K],
  [0, K / d],
];

const latePeak = ({ solutions }: Scene, index: number): number =>
  Math.max(...Array.from({ length: 400 }, (_, k) => solutions[index].at(90 + (30 * k) / 400)[0]));

export default [
  along('the prey stay below max(N0, K), and W below Grönwall’s bound', logisticPrey, {
    ...anywhere,
    test: ([N, P], t, { r, K, b, d }, [N0, P0]) =>
      N <= Math.max(N0, K) + 1e-8 && d * N + b * P <= (d * N0 + b * P0) * Math.exp(r * t),
  }),
  along('from N0 ≤ K the predators grow at most at the rate dK − c', logisticPrey, {
    starts: ({ K }) => [
      [0.1, K],
      [0.2, 6],
    ],
    until: 10,
    test: ([, P], t, { K, c, d }, [, P0]) => P <= P0 * Math.exp((d * K - c) * t) + 1e-9,
  }),
  outcome(
    'from above K doomed predators rise at first',
    portrait,
    'extinction',
    ({ solutions, starts }) => solutions[0].at(0.1)[1] > starts[0][1],
  ),
  equilibrium('the origin is a saddle', logisticPrey, {
    at: () => [0, 0],
    jacobian: ({ r, c }) => [
      [r, 0],
      [0, -c],
    ],
    kind: 'saddle',
  }),
  equilibrium('(K, 0) is a saddle if K > c/d', logisticPrey, {
    when: fed,
    at: ({ K }) => [K, 0],
    jacobian: ({ r, K, b, c, d }) => [
      [-r, -b * K],
      [0, d * K - c],
    ],
    kind: 'saddle',
  }),
  equilibrium('(K, 0) is stable if K < c/d', logisticPrey, {
    when: starved,
    at: ({ K }) => [K, 0],
    stability: 'stable',
  }),
  equilibrium('coexistence is a stable node below the critical capacity and a focus above', logisticPrey, {
    when: fed,
    at: coexistence,
    jacobian: (p) => [
      [(-p.r * p.c) / (p.d * p.K), (-p.b * p.c) / p.d],
      [p.d * coexistence(p)[1], 0],
    ],
    kind: (p) => (p.K > criticalCapacity(p) ? 'focus' : 'node'),
    stability: 'stable',
  }),
  equilibrium('it is a degenerate node at the critical capacity', logisticPrey, {
    tied: (p) => ({ K: criticalCapacity(p) }),
    at: coexistence,
    kind: 'degenerate-node',
  }),
  holds(
    'L′ = −(dr/K)(N − N*)²',
    logisticPrey,
    (p, draw) => {
      const [N, P] = [draw(0.1, 10), draw(0.1, 10)];
      const [[f, g], [prey, predators]] = [ratesOf(logisticPrey, p, [N, P]), coexistence(p)];
      return [p.d * (1 - prey / N) * f + p.b * (1 - predators / P) * g, ((-p.d * p.r) / p.K) * (N - prey) ** 2];
    },
    { when: fed },
  ),
  holds('the Lyapunov function of (K, 0) has the stated derivative', logisticPrey, (p, draw) => {
    const { r, K, b, c, d } = p;
    const [N, P] = [draw(0.1, 10), draw(0.1, 10)];
    const [f, g] = ratesOf(logisticPrey, p, [N, P]);
    return [d * (1 - K / N) * f + b * g, ((-d * r) / K) * (N - K) ** 2 - b * (c - d * K) * P];
  }),
  holds(
    'every solution settles',
    logisticPrey,
    (p, draw) => {
      const path = solve(logisticPrey.system.field(p), {
        start: [draw(0.2, 14), draw(0.2, 6)],
        until: 3000,
        rtol: 1e-8,
      });
      return [path.at(3000), fed(p) ? coexistence(p) : [p.K, 0]];
    },
    { when: ({ K, c, d }) => Math.abs(d * K - c) > 0.05, tolerance: 1e-4 },
  ),
  outcome(
    'the model’s late swings halve in the stated time, and last about ten years',
    lasting,
    {},
    (scene) => {
      const [prey, predators] = coexistence(scene.p);
      const events = [
        { when: (_: number, y: ArrayLike<number>) => y[1] - predators, direction: 1 as const, terminal: false },
      ];
      const [earlier, later] = scene.solve(scene.starts[0], { events }).crossings.slice(-2);
      const period = later.time - earlier.time;
      return [
        [period / Math.log2((earlier.state[0] - prey) / (later.state[0] - prey)), period],
        [halfLife(scene.p), 10],
      ];
    },
    { tolerance: 0.02 },
  ),
  outcome('the figure’s thresholds are 2 and 3', portrait, {}, ({ p }) => [
    [p.c / p.d, criticalCapacity(p)],
    [2, 3],
  ]),
  ...Object.entries({ focus: 'focus', 'degenerate-node': 'degenerate-node', node: 'node', extinction: 'node' }).flatMap(
    ([preset, kind]) => [
      outcome(`the preset ${preset} has a stable ${kind}`, portrait, preset, ({ equilibria }) =>
        equilibria.some(
          (point) =>
            point.kind === kind && point.stability === 'stable' && point.state[1] > 1e-9 === (preset !== 'extinction'),
        ),
      ),
      outcome(`the preset ${preset} is placed by its trace and determinant`, portrait, preset, ({ p, equilibria }) => {
        const [[a, b], [c, d]] = equilibria.find(({ stability }) => stability === 'stable')!.jacobian;
        return [[a + d, a * d - b * c], attractorPlace(p)];
      }),
    ],
  ),

  along('no Holling–Tanner solution leaves the rectangle or reaches N = 0', hollingTanner, {
    starts: inTheBox,
    until: 30,
    test: ([N, P], t, { K, b, d, h }, [N0]) =>
      N >= N0 * Math.exp((-b * K * t) / (d * h)) && N <= K && P >= 0 && P <= K / d,
  }),
  outcome('the far corner does not escape', box, 'corner', (scene) => [valueOf(scene, 'peak'), scene.p.K / scene.p.d]),
  outcome(
    'too many prey lift the predators over K/d',
    box,
    'too-many-prey',
    (scene) => scene.starts[0][1] < scene.p.K / scene.p.d && valueOf(scene, 'peak') > 1.05 * (scene.p.K / scene.p.d),
  ),
  equilibrium('the Holling–Tanner (K, 0) is a saddle', hollingTanner, {
    at: ({ K }) => [K, 0],
    jacobian: ({ r, K, b, h, c }) => [
      [-r, (-b * K) / (K + h)],
      [0, c],
    ],
    kind: 'saddle',
  }),
  equilibrium('Holling–Tanner coexistence is stable exactly when c > G', hollingTanner, {
    ranges: { K: [8, 20], b: [1, 3], h: [0.5, 2], d: [0.5, 1.5] },
    at: (p) => [...tannerEquilibrium(p)],
    jacobian(p) {
      const [N] = tannerEquilibrium(p);
      return [
        [tannerThreshold(p), (-p.b * N) / (N + p.h)],
        [p.c / p.d, -p.c],
      ];
    },
    stability: (p) => (p.c > tannerThreshold(p) ? 'stable' : 'unstable'),
  }),
  holds('its determinant has the stated form', hollingTanner, (p) => {
    const [N, P] = tannerEquilibrium(p);
    const J = [0, 0, 0, 0];
    hollingTanner.system.jacobian(p)(0, [N, P], J);
    return [J[0] * J[3] - J[1] * J[2], p.c * N * (p.r / p.K + (p.b * p.h) / (p.d * (N + p.h) ** 2))];
  }),
  outcome('the threshold preset has c = G', birth, 'threshold', ({ p }) => [p.c, tannerThreshold(p)]),
  outcome(
    'slow predators reach one cycle from inside and outside',
    birth,
    'slow',
    (scene) => {
      const top = cycleOf(scene)!.prey[1];
      return [
        [latePeak(scene, 0), latePeak(scene, 1)],
        [top, top],
      ];
    },
    { tolerance: 0.03 },
  ),
  outcome('the cycle is born small', birth, { c: 0.199 }, (scene) =>
    cycleOf(scene)!.prey.every((N) => Math.abs(N - 2) < 0.5),
  ),
  ...[0.02, 0.04, 0.12, 0.195].map((c) =>
    outcome(
      `the cycle drawn for c = ${c} is the one that the general search finds`,
      birth,
      { c },
      (scene) => {
        const { turn, prey } = cycleOf(scene)!;
        const found = limitCycleFrom(scene.system, [3, 2], { box: inTheBox(scene.p), parameters: scene.p })!;
        return [
          [turn.end, prey[1]],
          [found.period, Math.max(...found.points.map(([N]) => N))],
        ];
      },
      { tolerance: 0.002 },
    ),
  ),
  outcome(
    'quick predators settle',
    birth,
    'quick',
    ({ now }) => [
      now,
      [
        [2, 2],
        [2, 2],
      ],
    ],
    { tolerance: 0.01 },
  ),
  outcome('G is negative in the poor habitat', birth, { habitat: 'poor' }, ({ p }) => tannerThreshold(p) < 0),
];
