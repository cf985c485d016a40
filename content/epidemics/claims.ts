import { along, conserved, equilibrium, holds, outcome, ratesOf, solution, valueOf } from '../../src/claims';
import { solve, type Box, type ParameterValues, type Solution } from '../../src/core';
import { columnsOf, type CourseModel, type Scene } from '../../src/views';
import table from '../data/flu-boarding-school-1978.csv?raw';
import sir, { peakOf, sparedOf } from '../models/sir';
import sirs from '../models/sirs';
import loop from '../models/sirs-compartments';
import smallpox from '../models/smallpox';
import vaccination, { settledState } from '../models/vaccination';
import bernoulli from './figures/bernoulli-smallpox';
import school from './figures/boarding-school';
import threshold from './figures/sir';
import portrait from './figures/sirs';
import herd from './figures/vaccination';

const starts: Box = [
  [0.1, 0.8],
  [0.01, 0.2],
  [0, 0],
];
const { in_bed: inBed } = columnsOf(table);

const run = ({ system }: CourseModel, p: ParameterValues, start: number[], until: number): Solution =>
  solve(system.field(p), { start, until, rtol: 1e-10, atol: 1e-14 });
const sampled = (path: Solution, index: number, count = 2000): number[] =>
  Array.from({ length: count }, (_, i) => path.at((path.end * (i + 0.5)) / count)[index]);
const gain = (scene: Scene): number => valueOf(scene, 'inoculated') - valueOf(scene, 'natural');
const isEndemic = ({ N, beta, nu }: ParameterValues): boolean => N > nu / beta;
const endemic = ({ N, beta, nu, gamma }: ParameterValues): number[] => [
  nu / beta,
  (gamma * (beta * N - nu)) / (beta * (gamma + nu)),
];
const vaccinatedNumber = ({ p, beta, N, nu, d }: ParameterValues): number => ((1 - p) * beta * N) / (nu + d);

export default [
  solution("Bernoulli's formula", smallpox, {
    starts: [
      [1, 1],
      [1, 1],
    ],
    until: 60,
    is: (t, { a, b, m }) => [Math.exp(-(a + m) * t), (1 - b + b * Math.exp(-a * t)) * Math.exp(-m * t)],
  }),
  holds(
    'the life expectancy is (1 − b)/m + b/(a + m)',
    smallpox,
    (p) => {
      const area = sampled(run(smallpox, p, [1, 1], 600), 1).reduce((sum, N) => sum + (600 * N) / 2000, 0);
      return [area, (1 - p.b) / p.m + p.b / (p.a + p.m)];
    },
    { tolerance: 1e-3 },
  ),
  outcome(
    'a harmless inoculation gains about three years',
    bernoulli,
    'safe',
    (scene) => Math.round(gain(scene)) === 3,
  ),
  outcome('a risky one still pays', bernoulli, 'risky', (scene) => gain(scene) > 0),
  outcome('one too risky does not', bernoulli, 'deadly', (scene) => gain(scene) < 0),
  outcome('it breaks even at q = ab/(a + m), about a tenth', bernoulli, { q: 1 / 64 / (1 / 8 + 1 / 30) }, (scene) => [
    [gain(scene), +scene.p.q.toFixed(2)],
    [0, 0.1],
  ]),
  conserved('SIR keeps its total', sir, { formula: 'S + I + R', starts, until: 40 }),
  conserved('H is a first integral', sir, { formula: 'S + I - (nu/beta) ln(S)', starts, until: 40 }),
  holds(
    'the peak is I0 + S0 − ρ − ρ ln R0, or I0 if R0 ≤ 1',
    sir,
    (p, draw) => {
      const start = starts.map((range) => draw(...range));
      return [Math.max(start[1], ...sampled(run(sir, p, start, 100), 1)), peakOf(p.nu / p.beta, start)];
    },
    { tolerance: 1e-4 },
  ),
  holds('I tends to 0 whatever R0, and S to the root below ρ', sir, (p, draw) => {
    const start = starts.map((range) => draw(...range));
    return [run(sir, p, start, 3000).at(3000).slice(0, 2), [sparedOf(p.nu / p.beta, start), 0]];
  }),
  ...['epidemic', 'threshold', 'none', 'immune'].map((preset) =>
    outcome(
      `in the preset ${preset}, I rises only if that is its name`,
      threshold,
      preset,
      ({ solutions: [path], starts }) => sampled(path, 1).some((I) => I > starts[0][1]) === (preset === 'epidemic'),
    ),
  ),
  outcome("the school's ν, R0 and length of a case", school, 'fit', ({ p }) => [
    [+(p.beta * p.rho).toFixed(3), +(762 / p.rho).toFixed(2), +(1 / (p.beta * p.rho)).toFixed(1)],
    [0.44, 3.77, 2.3],
  ]),
  outcome("the school's peak, rise, tail and final size", school, 'fit', ({ solutions: [path], p, starts }) => [
    [Math.max(...sampled(path, 1)), path.at(4)[1], path.at(14)[1], sparedOf(p.rho, starts[0])].map(Math.round),
    [293, 101, 26, 19],
  ]),
  outcome(
    'the model peaks between days 6 and 7',
    school,
    'fit',
    ({ solutions: [path], p }) => path.at(6)[0] > p.rho && path.at(7)[0] < p.rho,
  ),
  outcome('the counts quoted are those of the table', school, 'fit', () => [
    [1, 4, 6, 14].map((day) => inBed[day - 1]),
    [3, 76, 298, 4],
  ]),
  along('SIRS keeps its total, and reduces to the plane', loop, {
    starts,
    until: 50,
    test: (state, _, p, [S0, I0]) => [
      ratesOf(sirs, { ...p, N: S0 + I0 }, state.slice(0, 2)),
      ratesOf(loop, p, state).slice(0, 2),
    ],
  }),
  holds('S′ = 0 on the hyperbola', sirs, (p, draw) => {
    const S = draw(0, p.N);
    return [ratesOf(sirs, p, [S, (p.gamma * (p.N - S)) / (p.gamma + p.beta * S)])[0], 0];
  }),
  equilibrium('the disease-free state is a saddle or a stable node', sirs, {
    at: ({ N }) => [N, 0],
    jacobian: ({ N, beta, nu, gamma }) => [
      [-gamma, -gamma - beta * N],
      [0, beta * N - nu],
    ],
    kind: (p) => (isEndemic(p) ? 'saddle' : 'node'),
    stability: (p) => (isEndemic(p) ? 'unstable' : 'stable'),
  }),
  equilibrium('that node is degenerate at βN = ν − γ', sirs, {
    ranges: { gamma: [0.02, 0.08] },
    tied: ({ beta, nu, gamma }) => ({ N: (nu - gamma) / beta }),
    at: ({ N }) => [N, 0],
    kind: 'degenerate-node',
  }),
  equilibrium('the endemic state is stable, with the trace −γ − βI*', sirs, {
    when: isEndemic,
    at: endemic,
    jacobian: (p) => [
      [-p.gamma - p.beta * endemic(p)[1], -p.gamma - p.nu],
      [p.beta * endemic(p)[1], 0],
    ],
    stability: 'stable',
  }),
  holds('it lies on S = N − (1 + ν/γ)I', sirs, (p) => [endemic(p)[0], p.N - (1 + p.nu / p.gamma) * endemic(p)[1]]),
  holds(
    'L′ of the SIRS model',
    sirs,
    (p, draw) => {
      const [[S, I], [restS, restI]] = [[draw(1, p.N), draw(1, p.N)], endemic(p)];
      const [x, [dS, dI]] = [S + p.gamma / p.beta, ratesOf(sirs, p, [S, I])];
      return [((S - restS) / x) * dS + (1 - restI / I) * dI, (-(p.gamma + p.beta * restI) * (S - restS) ** 2) / x];
    },
    { when: isEndemic },
  ),
  outcome('lasting immunity gives a focus', portrait, 'endemic', ({ equilibria }) =>
    equilibria.some(({ kind }) => kind === 'focus'),
  ),
  outcome('brief immunity gives a node', portrait, 'brief', ({ equilibria }) =>
    equilibria.some(({ kind, state }) => kind === 'node' && state[1] > 0),
  ),
  outcome('a small population loses the disease', portrait, 'small', ({ now, p }) => [now[0], [p.N, 0]], {
    tolerance: 1e-3,
  }),
  equilibrium('with vaccination S* = N/R0 and I* = (d/β)(Rp − 1)', vaccination, {
    when: (p) => vaccinatedNumber(p) > 1.05,
    at(p) {
      const [S, I] = [(p.nu + p.d) / p.beta, (p.d / p.beta) * (vaccinatedNumber(p) - 1)];
      return [S, I, p.N - S - I];
    },
    stability: 'stable',
  }),
  holds(
    'the disease ends exactly when Rp ≤ 1, and L′ is as in the proof',
    vaccination,
    (p, draw) => {
      const [S, I] = [draw(0.01, 1), draw(0.01, 1)];
      const [[restS, restI], [dS, dI]] = [settledState(p), ratesOf(vaccination, p, [S, I, 0])];
      const shortfall = Math.max(0, 1 - vaccinatedNumber(p));
      return [
        (1 - restS / S) * dS + (1 - restI / I) * dI,
        (-(p.d + p.beta * restI) * (S - restS) ** 2) / S - (p.nu + p.d) * shortfall * I,
      ];
    },
    { ranges: { p: [0.6, 1] } },
  ),
  ...['none', 'half', 'critical', 'contagious'].map((preset) =>
    outcome(
      `the preset ${preset} ends the disease only if it is the critical one`,
      herd,
      preset,
      ({ p }) => run(vaccination, p, settledState({ ...p, p: 0 }), 200).at(200)[1] < 1e-5 === (preset === 'critical'),
    ),
  ),
  ...[
    [2, 50],
    [4, 75],
    [10, 90],
  ].map(([R0, percent]) =>
    outcome(`R0 = ${R0} calls for ${percent}%`, herd, { R0, p: percent / 100 }, (scene) => [
      [vaccinatedNumber(scene.p), valueOf(scene, 'critical')],
      [1, percent],
    ]),
  ),
];
