import { along, equilibrium, holds, outcome, ratesOf, solution } from '../../src/claims';
import { solve } from '../../src/core';
import type { Scene } from '../../src/views';
import gompertz, { gompertzCurve, gompertzTime } from '../models/gompertz';
import logistic, { inflexionTime, logisticCurve } from '../models/logistic';
import malthus, { doublingTime } from '../models/malthus';
import { decades, earlyRate, millions, years } from './census';
import gull, { gullYouth } from './figures/gull-growth';
import logisticFigure from './figures/logistic';
import rates, { logisticOf } from './figures/logistic-rates';
import muskrat, { muskratYouth } from './figures/muskrat-growth';
import census, { misses } from './figures/us-census';

const FROM_ANY_SIZE = { starts: [[0.01, 20]], until: 10 } as const;

/** Whether a figure's r and K beat all their neighbours, in squared error, on the first `count` censuses. */
function fitsBest({ p }: Scene, count: number): boolean {
  const error = (r: number, K: number): number =>
    years
      .slice(0, count)
      .reduce((sum, t, i) => sum + (logisticCurve(t - 1790, r, K, millions[0]) - millions[i]) ** 2, 0);
  return [-2e-4, 0, 2e-4].every((dr) => [-4, 0, 4].every((dK) => error(p.r, p.K) <= error(p.r + dr, p.K + dK)));
}

const exponential = [
  solution('Malthus’s closed form', malthus, {
    ...FROM_ANY_SIZE,
    is: (t, { b, d }, [start]) => [start * Math.exp((b - d) * t)],
  }),
  equilibrium('the sign of b − d decides the stability of 0', malthus, {
    at: () => [0],
    kind: ({ b, d }) => (b > d ? 'source' : 'sink'),
  }),
  holds('a factor of two takes ln 2/|r|', malthus, (p) => {
    const until = doublingTime(p.b - p.d);
    return [solve(malthus.system.field(p), { start: [1], until, rtol: 1e-9 }).at(until), [p.b > p.d ? 2 : 0.5]];
  }),
];

const verhulst = [
  holds('linear birth and death rates give the logistic equation', logistic, (_, draw) => {
    const [b0, d0, alpha, beta, N] = [draw(1, 2), draw(0, 1), draw(0, 0.1), draw(0, 0.1), draw(0, 50)];
    const rate = ratesOf(logistic, logisticOf({ b0, d0, alpha, beta }), [N]);
    return [rate, [(b0 - beta * N) * N - (d0 + alpha * N) * N]];
  }),
  ...[{}, { alpha: 0, beta: 0.008 }, { alpha: 0.008, beta: 0 }].map((change) =>
    outcome(`K is 100 with ${JSON.stringify(change)}`, rates, change, ({ p }) => [logisticOf(p).K, 100]),
  ),
  equilibrium('0 is a source of the logistic equation', logistic, {
    at: () => [0],
    kind: 'source',
    jacobian: (p) => [[p.r]],
  }),
  equilibrium('K is a sink of the logistic equation', logistic, {
    at: (p) => [p.K],
    kind: 'sink',
    jacobian: (p) => [[-p.r]],
  }),
  holds('the equation of a disturbance, near 0 and near K', logistic, ({ r, K }, draw) => {
    const u = draw(-1, 1);
    const rate = logistic.system.formula('r N (1 - N/K)').compile({ r, K });
    return [
      [rate(0, [u]), rate(0, [K + u])],
      [r * u - (r / K) * u * u, -r * u - (r / K) * u * u],
    ];
  }),
  solution('the logistic closed form', logistic, {
    ...FROM_ANY_SIZE,
    is: (t, { r, K }, [start]) => [logisticCurve(t, r, K, start)],
  }),
  along('1/N is a weighted mean of 1/N0 and 1/K', logistic, {
    ...FROM_ANY_SIZE,
    test: ([N], t, { r, K }, [start]) => [1 / N, Math.exp(-r * t) / start + (1 - Math.exp(-r * t)) / K],
  }),
  holds('the logistic inflexion is at K/2', logistic, ({ r, K }, draw) => {
    const start = draw(0.01, K / 2);
    return [logisticCurve(inflexionTime(r, K, start), r, K, start), K / 2];
  }),
  holds(
    'from above K the solution blows up in the past',
    logistic,
    (p, draw) => {
      const start = p.K * draw(1.1, 4);
      const { end } = solve(logistic.system.field(p), { start: [start], until: -100 });
      return [end, Math.log(1 - p.K / start) / p.r];
    },
    { tolerance: 1e-3 },
  ),
  outcome('the figure ends near K', logisticFigure, { r: 2 }, ({ now }) => [now.flat(), [5, 5, 5]], {
    tolerance: 1e-4,
  }),
  outcome(
    'the gull gains 38.75 at the age 16.2, and is 95% grown at 35.2',
    gull,
    {},
    (scene) => {
      const { inflexion, grown } = gullYouth(scene);
      const [path] = scene.solutions;
      return [
        [inflexion[0], scene.rates(path.at(16.2)), grown, path.at(grown)],
        [16.2, 38.75, 35.2, 950],
      ];
    },
    { tolerance: 1e-3 },
  ),
];

const gompertzs = [
  equilibrium('K is a sink of Gompertz’s equation', gompertz, {
    at: (p) => [p.K],
    kind: 'sink',
    jacobian: (p) => [[-p.r]],
  }),
  solution('Gompertz’s closed form', gompertz, {
    ...FROM_ANY_SIZE,
    is: (t, { r, K }, [start]) => [gompertzCurve(t, r, K, start)],
  }),
  along('Gompertz’s curve stays above the logistic one', gompertz, {
    starts: ({ K }) => [[1e-6, 0.9 * K]],
    until: 5,
    test: ([N], t, { r, K }, [start]) => N > logisticCurve(t, r, K, start),
  }),
  along('and does so from above K too', gompertz, {
    starts: ({ K }) => [[1.5 * K, 3 * K]],
    until: 2,
    test: ([N], t, { r, K }, [start]) => t === 0 || N > logisticCurve(t, r, K, start),
  }),
  holds('Gompertz growth is fastest at K/e', gompertz, (p, draw) => {
    const rate = gompertz.system.formula('r N ln(K/N)').compile(p);
    const N = gompertzCurve(gompertzTime(1 / Math.E, p.r, p.K, 0.1), p.r, p.K, 0.1);
    return (
      Math.abs(N - p.K / Math.E) < 1e-9 && [0.999, 1.001, draw(0.01, 3)].every((k) => rate(0, [k * N]) < rate(0, [N]))
    );
  }),
  outcome(
    'the muskrat is 27.6 at the age 188, and 95% grown at 930',
    muskrat,
    {},
    (scene) => {
      const { inflexion, grown } = muskratYouth(scene);
      const [path] = scene.solutions;
      return [
        [inflexion[0], path.at(188), grown, path.at(930)],
        [188, 27.6, 930, 0.95 * 75],
      ];
    },
    { tolerance: 1e-3 },
  ),
];

const censuses = [
  outcome(
    'Malthus doubles every 23 years, and gives two thousand million in 2000',
    census,
    {},
    () => [
      [doublingTime(earlyRate), 100 * earlyRate, millions[0] * Math.exp(210 * earlyRate)],
      [23, 3, 2000],
    ],
    { tolerance: 0.02 },
  ),
  outcome('growth per head levels off at a little over 1%', census, {}, () => {
    const late = decades.slice(-6).reduce((sum, [, rate]) => sum + rate / 6, 0);
    return late > 0.01 && late < 0.013;
  }),
  outcome('the early fit is the best up to 1910', census, 'early', (scene) => fitsBest(scene, 13)),
  outcome('the early fit is within 4% up to 1950, and passed by 1970', census, 'early', (scene) => {
    const close = misses(scene).map((error) => Math.abs(error) < 0.04);
    return years[close.indexOf(false)] === 1960 && millions[years.indexOf(1970)] > scene.p.K;
  }),
  outcome('the early fit is a third too low in 2000', census, 'early', (scene) => [misses(scene)[21], -1 / 3], {
    tolerance: 0.01,
  }),
  outcome('the whole fit is the best up to 2000', census, 'all', (scene) => fitsBest(scene, years.length)),
  outcome('the whole fit is a fifth too low in 1860', census, 'all', (scene) => [misses(scene)[7], -1 / 5], {
    tolerance: 0.01,
  }),
];

export default [...exponential, ...verhulst, ...gompertzs, ...censuses];
