import { equilibrium, holds, outcome, ratesOf, valueOf, type Claim } from '../../src/claims';
import { solve, type ParameterValues } from '../../src/core';
import { sceneWith } from '../../src/exercises';
import { flatten } from '../../src/plot/marks';
import competition from '../models/competition';
import { BOTH_REMAIN, FIRST_WINS, SECOND_WINS, START_DECIDES } from './examples';
import coexistence from './figures/coexistence';
import lines from './figures/competition-nullclines';
import map from './figures/competition-outcomes';
import firstWins from './figures/first-species-wins';
import founder, { winner } from './figures/founder-control';
import gause, { missApart, together } from './figures/gause-paramecium';
import secondWins, { invasionRate } from './figures/second-species-wins';
import { crossing, outcomeOf, overtakes, type Outcome } from './outcome';

const is =
  (wanted: Outcome) =>
  (p: ParameterValues): boolean =>
    outcomeOf(p) === wanted;

/** Near a border, solutions take too long to arrive. */
const clear = ({ K1, K2, alpha, beta }: ParameterValues): boolean =>
  [(alpha * K2) / K1, (beta * K1) / K2].every((ratio) => Math.abs(ratio - 1) > 0.05);

const perHead = (p: ParameterValues, state: number[]): number[] =>
  ratesOf(competition, p, state).map((rate, i) => rate / state[i]);

/** An identity between the state and the growth rates per head, in one of the worked systems. */
const identity = (
  name: string,
  system: ParameterValues,
  sides: (state: number[], rates: number[]) => [number[], number[]],
): Claim =>
  holds(name, competition, (_, draw) => {
    const state = [draw(0.1, 3), draw(0.1, 3)];
    return sides(state, perHead(system, state));
  });

const worked = (
  name: string,
  system: ParameterValues,
  at: number[],
  kind: 'saddle' | 'node' | 'degenerate-node',
  jacobian: number[][],
): Claim => equilibrium(name, competition, { tied: () => system, at: () => at, kind, jacobian: () => jacobian });

export default [
  holds('the two ways of writing the model agree', competition, ({ r1, r2 }, draw) => {
    const [a11, a12, a21, a22, x, y] = Array.from({ length: 6 }, () => draw(0.2, 2));
    const p = { r1, r2, K1: r1 / a11, K2: r2 / a22, alpha: a12 / a11, beta: a21 / a22 };
    return [perHead(p, [x, y]), [r1 - a11 * x - a12 * y, r2 - a21 * x - a22 * y]];
  }),
  equilibrium('the origin is an unstable node', competition, {
    at: () => [0, 0],
    jacobian: ({ r1, r2 }) => [
      [r1, 0],
      [0, r2],
    ],
    kind: 'node',
    stability: 'unstable',
  }),
  equilibrium('(K1, 0) is a saddle exactly when species 2 can invade', competition, {
    at: ({ K1 }) => [K1, 0],
    jacobian: (p) => [
      [-p.r1, -p.alpha * p.r1],
      [0, invasionRate(p)],
    ],
    kind: ({ K1, K2, beta }) => (beta < K2 / K1 ? 'saddle' : 'node'),
  }),
  equilibrium('(0, K2) is a saddle exactly when species 1 can invade', competition, {
    at: ({ K2 }) => [0, K2],
    jacobian: ({ r1, r2, K1, K2, alpha, beta }) => [
      [r1 * (1 - (alpha * K2) / K1), 0],
      [-beta * r2, -r2],
    ],
    kind: ({ K1, K2, alpha }) => (alpha < K1 / K2 ? 'saddle' : 'node'),
  }),
  holds(
    'the crossing is in the quadrant only under weak or strong competition',
    competition,
    (p) => crossing(p).every((N) => N > 0) === (is('coexistence')(p) || is('founder')(p)),
  ),
  ...(['coexistence', 'founder'] as const).map((wanted) =>
    equilibrium(`the fourth equilibrium in the case ${wanted}`, competition, {
      when: is(wanted),
      at: (p) => [...crossing(p)],
      jacobian(parameters) {
        const { r1, r2, K1, K2, alpha, beta } = parameters;
        const [N1, N2] = crossing(parameters);
        const [p, q] = [(r1 * N1) / K1, (r2 * N2) / K2];
        return [
          [-p, -alpha * p],
          [-beta * q, -q],
        ];
      },
      kind: wanted === 'founder' ? 'saddle' : 'node',
      stability: wanted === 'founder' ? 'unstable' : 'stable',
    }),
  ),
  ...(['first', 'second', 'coexistence', 'founder'] as const).flatMap((wanted) => [
    holds(
      `solutions end as the theorem says in the case ${wanted}`,
      competition,
      (p, draw) => {
        const end = solve(competition.system.field(p), { start: [draw(0.05, 5), draw(0.05, 5)], until: 4000 }).at(4000);
        const first = wanted === 'first' || (wanted === 'founder' && end[0] > end[1]);
        return [end, wanted === 'coexistence' ? crossing(p) : first ? [p.K1, 0] : [0, p.K2]];
      },
      { when: (p) => is(wanted)(p) && clear(p), tolerance: 1e-4 },
    ),
    outcome(`the map’s preset ${wanted} is in its region`, map, wanted, ({ p }) => is(wanted)(p)),
  ]),
  outcome(
    'identical species have a line of equilibria',
    map,
    'identical',
    (scene) => scene.equilibriaIn(scene.window).continuum,
  ),
  ...Object.entries({ weak: 4, strong: 4, apart: 3 }).map(([preset, count]) =>
    outcome(`the lines’ preset ${preset} has ${count} equilibria`, lines, preset, ({ equilibria }) => [
      equilibria.length,
      count,
    ]),
  ),

  outcome('dragging an end of a line leaves the other three in place', lines, 'weak', (scene) => {
    const ends = ({ K1, K2, alpha, beta }: ParameterValues): number[] => [K1, K1 / alpha, K2, K2 / beta];
    const handles = flatten(lines.views[0].marks(scene, [scene.window[0], scene.window[1]])).filter(
      (mark) => mark.type === 'handle',
    );
    const moved = handles.map(({ move }) => ends({ ...scene.p, ...(move([3, 3]) as ParameterValues) }));
    return [moved, [0, 1, 2, 3].map((i) => ends(scene.p).with(i, 3))];
  }),

  identity('the first system, and its ratio', FIRST_WINS, ([x, y], [f, g]) => [
    [f, g, f - g],
    [1 - x / 2 - y / 3, 1 - x - y / 2, x / 2 + y / 6],
  ]),
  worked('the first system’s saddle', FIRST_WINS, [0, 2], 'saddle', [
    [1 / 3, 0],
    [-2, -1],
  ]),
  worked('the first system’s degenerate node', FIRST_WINS, [2, 0], 'degenerate-node', [
    [-1, -2 / 3],
    [0, -1],
  ]),
  outcome('a faster species 2 loses all the same', firstWins, { r2: 4 }, ({ now }) => [now.at(-1)!, [2, 0]], {
    tolerance: 0.01,
  }),

  identity('the second system, and its ratio', SECOND_WINS, ([x, y], [f, g]) => [
    [f, g, g - f],
    [1 - x / 2 - y, 1 - x / 3 - y / 2, x / 6 + y / 2],
  ]),
  worked('the second system’s saddle', SECOND_WINS, [2, 0], 'saddle', [
    [-1, -2],
    [0, 1 / 3],
  ]),
  worked('the second system’s degenerate node', SECOND_WINS, [0, 2], 'degenerate-node', [
    [-1, 0],
    [-2 / 3, -1],
  ]),
  outcome(
    'ten times fewer invaders take 3 ln 10 longer',
    secondWins,
    {},
    (scene) => [overtakes(scene, [2, 0.001], 1) - valueOf(scene, 'overtakes'), 3 * Math.LN10],
    { tolerance: 0.01 },
  ),
  outcome(
    'a capacity above 3 repels the invasion',
    secondWins,
    { K1: 3.5 },
    (scene) => scene.solve([3.5, 0.01]).at(35)[1] < 1e-3,
  ),

  identity('the third system, and its Lyapunov function', BOTH_REMAIN, ([x, y], [f, g]) => {
    const [u, v] = [x - 6 / 5, y - 6 / 5];
    return [
      [f, g, u * f + v * g],
      [2 - x - (2 * y) / 3, 2 - (2 * x) / 3 - y, -((u + (2 * v) / 3) ** 2) - (5 * v ** 2) / 9],
    ];
  }),
  worked('the third system’s node', BOTH_REMAIN, [6 / 5, 6 / 5], 'node', [
    [-6 / 5, -4 / 5],
    [-4 / 5, -6 / 5],
  ]),
  outcome(
    'together they number 2.4',
    coexistence,
    {},
    (scene) => [scene.now.map(([x, y]) => x + y), scene.now.map(() => 2.4)],
    { tolerance: 1e-3 },
  ),

  identity('the fourth system, and its ratio', START_DECIDES, ([x, y], [f, g]) => [
    [f, g, f - g],
    [1 - x - 2 * y, 1 - 2 * x - y, x - y],
  ]),
  worked('the fourth system’s saddle', START_DECIDES, [1 / 3, 1 / 3], 'saddle', [
    [-1 / 3, -2 / 3],
    [-2 / 3, -1 / 3],
  ]),
  worked('the fourth system’s degenerate node', START_DECIDES, [1, 0], 'degenerate-node', [
    [-1, -2],
    [0, -1],
  ]),
  outcome('the species that starts smaller dies out', founder, 'close', (scene) =>
    scene.starts.every((start) => winner(scene, start) === Number(start[1] > start[0])),
  ),
  outcome('a tie leads to the saddle', founder, 'tie', ({ now }) => [now[0], [1 / 3, 1 / 3]]),
  outcome('a faster species 1 wins from behind', founder, 'faster', (scene) => winner(scene, [0.06, 0.1]) === 0),
  outcome(
    'a faster species 1 loses from ahead in a crowd',
    founder,
    'faster',
    (scene) => winner(scene, [1.05, 0.95]) === 1,
  ),

  outcome('a change of 2% in any constant worsens the fit to Gause’s counts', gause, 'fit', (scene) =>
    [0.98, 1.02].every(
      (factor) =>
        ['r1', 'K1', 'r2', 'K2'].every(
          (name) => missApart(scene, { [name]: factor * scene.p[name] }) > missApart(scene, {}),
        ) &&
        ['alpha', 'beta'].every(
          (name) => valueOf(sceneWith(scene, { [name]: factor * scene.p[name] }), 'miss') > valueOf(scene, 'miss'),
        ),
    ),
  ),
  outcome('the fit to Gause’s counts has P. aurelia win', gause, 'fit', ({ p }) => is('first')(p)),
  outcome(
    'its thresholds, misfit and last P. caudatum are as stated',
    gause,
    'fit',
    (scene) => [
      [scene.p.K1 / scene.p.K2, scene.p.K2 / scene.p.K1, valueOf(scene, 'miss'), together(scene).at(25)[1]],
      [2.67, 0.37, 31, 62],
    ],
    { tolerance: 0.03 },
  ),
  outcome(
    'coefficients that fit almost as well predict coexistence',
    gause,
    'coexistence',
    (scene) => is('coexistence')(scene.p) && valueOf(scene, 'miss') < 33,
  ),
];
