import { along, equilibrium, holds, outcome, ratesOf, solution } from '../../src/claims';
import { solve } from '../../src/core';
import type { Scene } from '../../src/views';
import { decayed, emptyingTime } from '../differential-equations/decay';
import parabola from '../models/parabola';
import powerDecay from '../models/power-decay';
import scalarCubic, { halvingTime } from '../models/scalar-cubic';
import scalarLinear from '../models/scalar-linear';
import scalarShunt, { shuntBlowUp } from '../models/scalar-shunt';
import cubicSink from './figures/cubic-sink';
import monotoneSolutions, { steady } from './figures/monotone-solutions';
import linearFigure from './figures/scalar-linear';
import scalarTangent, { chosen } from './figures/scalar-tangent';
import signTest, { twoSided } from './figures/sign-test';
import twoEquilibria from './figures/two-equilibria';

const kinds = ({ equilibria }: Scene): string => equilibria.map(({ kind }) => kind).join();
const clearOfZero = ({ c }: Scene['p']): boolean => Math.abs(c) > 0.1;

/** The true perturbation over the linearised one, after one return time. */
function agreement(scene: Scene): number {
  const rest = chosen(scene);
  return (scene.solve([rest + scene.p.u0]).at(0.5)[0] - rest) / (scene.p.u0 / Math.E);
}

export default [
  ...[-1, 1].map((side) =>
    equilibrium(`x² − a has a ${side < 0 ? 'sink at −√a' : 'source at √a'}`, parabola, {
      when: ({ a }) => a > 0.01,
      at: ({ a }) => [side * Math.sqrt(a)],
      kind: side < 0 ? 'sink' : 'source',
      jacobian: ({ a }) => [[2 * side * Math.sqrt(a)]],
    }),
  ),
  ...Object.entries({ two: 'sink,source', one: 'shunt', none: '' }).map(([preset, said]) =>
    outcome(`the equilibria of x² − a: ${preset}`, twoEquilibria, preset, (scene) => kinds(scene) === said),
  ),
  outcome('starts below 1 tend to −1', twoEquilibria, { starts: [[-2], [0.9]] }, ({ now }) => [now.flat(), [-1, -1]], {
    tolerance: 0.02,
  }),
  outcome(
    'a start above 1 blows up',
    twoEquilibria,
    { starts: [[1.1]] },
    ({ solutions }) => solutions[0].status === 'blow-up',
  ),

  solution('the closed form of power decay', powerDecay, {
    starts: [[1, 1]],
    ranges: { p: [0.2, 2] },
    until: 6,
    is: (t, { p }) => [decayed(t, p, 1)],
  }),
  ...Object.entries({
    0.5: (t: number) => Math.max(0, 1 - t / 2) ** 2,
    1: (t: number) => Math.exp(-t),
    2: (t: number) => 1 / (1 + t),
  }).map(([p, is]) =>
    solution(`power decay for p = ${p}`, powerDecay, {
      starts: [[1, 1]],
      tied: () => ({ p: +p }),
      until: 4,
      is: (t) => [is(t)],
    }),
  ),
  holds(
    'power decay arrives at 1/(1 − p)',
    powerDecay,
    ({ p }) => {
      const path = solve(powerDecay.system.field({ p }), { start: [1], until: 6, rtol: 1e-10 });
      const arrival = 1 / (1 - p);
      return emptyingTime(p, 1) === arrival && path.at(0.9 * arrival)[0] > 1e-4 && path.at(arrival)[0] < 1e-6;
    },
    { ranges: { p: [0.2, 0.7] } },
  ),

  holds('the bendable graph passes through its four points', steady, (p) => [
    [-3, -1, 1, 3].map((x) => ratesOf(steady, p, [x])[0]),
    [p.f1, p.f2, p.f3, p.f4],
  ]),
  holds('however f is bent, a solution is monotone', steady, (p, draw) => {
    const start = draw(-4, 4);
    const path = solve(steady.system.field(p), { start: [start], until: 5, rtol: 1e-10 });
    const values = Array.from({ length: 40 }, (_, i) => path.at((path.end * i) / 40)[0]);
    return values.slice(1).every((x, i) => (x - values[i]) * Math.sign(ratesOf(steady, p, [start])[0]) > -1e-7);
  }),
  outcome('with seasons, every solution turns back', monotoneSolutions, { habitat: 'seasonal' }, ({ solutions }) =>
    solutions.every((path) => path.at(8)[0] > Math.max(path.at(5)[0], path.at(11)[0])),
  ),

  solution('the linear equation', scalarLinear, {
    starts: [[-2, 2]],
    until: 5,
    is: (t, { alpha }, [x]) => [x * Math.exp(alpha * t)],
  }),
  outcome('α < 0 gives a sink', linearFigure, 'negative', (scene) => kinds(scene) === 'sink'),
  outcome('α > 0 gives a source', linearFigure, 'positive', (scene) => kinds(scene) === 'source'),
  outcome('α = 0 leaves every start in place', linearFigure, 'zero', ({ now, starts }) => [now, starts]),

  equilibrium('the two signs decide the type', twoSided, {
    at: () => [0],
    kind: ({ a, b }) => (a * b > 0 ? 'shunt' : a > 0 ? 'sink' : 'source'),
  }),
  ...Object.entries({ sink: 'sink', source: 'source', positive: 'shunt', negative: 'shunt' }).map(([preset, said]) =>
    outcome(`the sign test: ${preset}`, signTest, preset, (scene) => kinds(scene) === said),
  ),
  outcome('a flat side is a continuum', signTest, 'flat', (scene) => scene.equilibriaIn(scene.window).continuum),

  along('a small perturbation follows the linearised equation', parabola, {
    ranges: { a: [0.5, 2] },
    starts: ({ a }) => [[1e-4 - Math.sqrt(a), 1e-3 - Math.sqrt(a)]],
    until: 1,
    test: ([x], t, { a }, [start]) => [(x + Math.sqrt(a)) / (start + Math.sqrt(a)), Math.exp(-2 * Math.sqrt(a) * t)],
    tolerance: 1e-3,
  }),
  outcome('a small push is well predicted', scalarTangent, 'small', (scene) => Math.abs(agreement(scene) - 1) < 0.11),
  outcome('a large push is not', scalarTangent, 'large', (scene) => agreement(scene) > 2),
  outcome('from just below the source, the solution settles at −1', scalarTangent, 'source', (scene) => [
    scene.solve([chosen(scene) + scene.p.u0], { until: 20 }).at(20),
    [-1],
  ]),

  equilibrium('c x² has a shunt with λ = 0', scalarShunt, {
    when: clearOfZero,
    at: () => [0],
    kind: 'shunt',
    jacobian: () => [[0]],
  }),
  solution('the closed form of c x²', scalarShunt, {
    starts: [[-1, 1]],
    until: ({ c }, [x]) => (c * x > 0 ? 0.9 * shuntBlowUp(c, x) : 10),
    is: (t, { c }, [x]) => [x / (1 - c * x * t)],
  }),
  holds(
    'c x² blows up at 1/(c x₀)',
    scalarShunt,
    ({ c }, draw) => {
      const start = Math.sign(c) * draw(0.2, 1);
      return [solve(scalarShunt.system.field({ c }), { start: [start], until: 100 }).end, shuntBlowUp(c, start)];
    },
    { when: clearOfZero, tolerance: 1e-4 },
  ),
  equilibrium('c x³ has a sink or a source with λ = 0', scalarCubic, {
    when: clearOfZero,
    at: () => [0],
    kind: ({ c }) => (c < 0 ? 'sink' : 'source'),
    jacobian: () => [[0]],
  }),
  solution('the closed form of c x³', scalarCubic, {
    starts: [[-1, 1]],
    until: ({ c }, [x]) => (c > 0 ? Math.min(10, 0.45 / (c * x ** 2)) : 10),
    is: (t, { c }, [x]) => [x / Math.sqrt(1 - 2 * c * x ** 2 * t)],
  }),
  outcome('the halvings of −x³ come at 1.5, 7.5 and 31.5', cubicSink, {}, ({ solutions }) => [
    [1, 2, 3].map((k) => [halvingTime(k, -1, 1), ...solutions[0].at(halvingTime(k, -1, 1))]),
    [[1.5, 1 / 2], [7.5, 1 / 4], [31.5, 1 / 8]], // prettier-ignore
  ]),
];
