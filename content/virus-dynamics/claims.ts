import { along, equilibrium, holds, outcome, ratesOf } from '../../src/claims';
import { solve, type Box } from '../../src/core';
import type { Scene } from '../../src/views';
import immune from '../models/immune-response';
import virus, { criticalResponse, reproductionNumber, settledState } from '../models/virus';
import response from './figures/immune-response';
import infection from './figures/virus';

const starts: Box = [
  [10, 150],
  [0, 20],
  [1, 50],
];
const virions = (scene: Scene, parameters = {}): number[] => {
  const path = scene.solve(scene.starts[0], { parameters });
  return Array.from({ length: 201 }, (_, i) => path.at((scene.until * i) / 200)[2]);
};
const isCleared = (scene: Scene): boolean => reproductionNumber(scene.p) < 1 && virions(scene).at(-1)! < 0.1;

export default [
  along('the cells stay positive and bounded', immune, {
    starts,
    until: 5,
    test: ([f, c, v], _, { alpha, mu_f, mu_c }, [f0, c0]) =>
      Math.min(f, c, v) > 0 && f + c <= Math.max(f0 + c0, alpha / Math.min(mu_f, mu_c)),
  }),
  equilibrium('the lasting infection', virus, {
    when: (p) => reproductionNumber(p) > 1.05,
    at({ alpha, beta, gamma, mu_f, mu_c, mu_v }) {
      const R0 = (alpha * beta * gamma) / (mu_f * mu_c * mu_v);
      return [alpha / mu_f / R0, (alpha / mu_c) * (1 - 1 / R0), (mu_f / beta) * (R0 - 1)];
    },
    stability: 'stable',
  }),
  ...[virus, immune].map((model) =>
    holds(
      `${model.name.en}: the virus is cleared or settles, as its reproduction number says`,
      model,
      (p, draw) => {
        const start = starts.map((range) => draw(...range));
        return [solve(model.system.field(p), { start, until: 2000, rtol: 1e-9 }).at(2000), settledState(p)];
      },
      { when: (p) => Math.abs(reproductionNumber(p) - 1) > 0.15, tolerance: 1e-5 },
    ),
  ),
  along('L′ is as in the proof', virus, {
    when: (p) => reproductionNumber(p) > 1,
    starts,
    until: 5,
    test(state, t, p) {
      const [rest, rates] = [settledState(p), ratesOf(virus, p, state, t)];
      const [x, y, z] = state.map((value, i) => value / rest[i]);
      return [
        (1 - 1 / x) * rates[0] + (1 - 1 / y) * rates[1] + (p.mu_c / p.gamma) * (1 - 1 / z) * rates[2],
        p.mu_f * rest[0] * (2 - x - 1 / x) + p.mu_c * rest[1] * (3 - 1 / x - (x * z) / y - y / z),
      ];
    },
  }),
  along('L′ is as in the proof at R0 = 1', virus, {
    tied: (p) => ({ beta: p.beta / reproductionNumber(p) }),
    starts,
    until: 5,
    test(state, t, p) {
      const [[f], healthy, rates] = [state, p.alpha / p.mu_f, ratesOf(virus, p, state, t)];
      return [
        (1 - healthy / f) * rates[0] + rates[1] + (p.mu_c / p.gamma) * rates[2],
        (-p.mu_f * (f - healthy) ** 2) / f,
      ];
    },
  }),
  holds('the critical response makes the reproduction number 1', immune, (p) => [
    [reproductionNumber({ ...p, zeta: criticalResponse(p) }), criticalResponse(p)],
    [1, ((p.mu_v * p.mu_f) / p.alpha) * (reproductionNumber({ ...p, zeta: 0 }) - 1)],
  ]),
  equilibrium('the healthy state is stable exactly past the critical response', immune, {
    at: ({ alpha, mu_f }) => [alpha / mu_f, 0, 0],
    stability: (p) => (p.zeta > criticalResponse(p) ? 'stable' : 'unstable'),
  }),
  holds(
    'the characteristic polynomial at the infected equilibrium',
    immune,
    (p, draw) => {
      const [rest, J, root] = [settledState(p), Array<number>(9), draw(-2, 2)];
      immune.system.jacobian(p)(0, rest, J);
      const [a, b, c, d, e, f, g, h, i] = J.map((entry, k) => (k % 4 ? 0 : root) - entry);
      const [A, B] = [p.mu_f + p.beta * rest[2], p.mu_v + p.zeta * rest[0]];
      const [a1, a2, a3] = [
        A + B + p.mu_c,
        A * (p.mu_c + p.mu_v) + p.mu_f * p.zeta * rest[0],
        p.beta * rest[2] * p.mu_c * p.mu_v,
      ];
      return [
        a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g),
        root ** 3 + a1 * root ** 2 + a2 * root + a3,
      ];
    },
    { when: (p) => p.zeta < criticalResponse(p) },
  ),
  outcome(
    'the virus soars, then falls to a plateau',
    infection,
    'lasting',
    (scene) => Math.max(...virions(scene)) > 2 * virions(scene).at(-1)! && !isCleared(scene),
  ),
  outcome('hindering infection clears it', infection, 'entry', isCleared),
  outcome('slowing production clears it', infection, 'production', isCleared),
  outcome('a weak response delays and lowers the peak, and the virus stays', response, 'weak', (scene) => {
    const [weak, none] = [virions(scene), virions(scene, { zeta: 0 })];
    const [low, high] = [Math.max(...weak), Math.max(...none)];
    return low < high && weak.indexOf(low) > none.indexOf(high) && weak.at(-1)! > 1;
  }),
  outcome('a strong response clears it', response, 'strong', isCleared),
  outcome('a more infectious virus defeats that response', response, 'virulent', (scene) => virions(scene).at(-1)! > 1),
];
