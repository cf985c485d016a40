import { solve, type Interval, type ParameterValues } from '../../src/core';
import type { Point, Scene, Text } from '../../src/views';

/** The function d Φ(N) + b Φ(P), whose lowest point is `centre`. */
export interface Bowl {
  centre: Point;
  weights: Point;
}

export const bowlOf = ({ a, b, c, d }: ParameterValues): Bowl => ({ centre: [c / d, a / b], weights: [d, b] });

const phi = (A: number, z: number): number => z - A - A * Math.log(z / A);

export const heightIn = ({ centre, weights }: Bowl, state: readonly number[]): number =>
  weights[0] * phi(centre[0], state[0]) + weights[1] * phi(centre[1], state[1]);

/** The z below A (side −1) or above it (side 1) at which Φ takes a value. */
function phiRoot(A: number, value: number, side: number): number {
  const k = value / A;
  if (!(k > 1e-14)) return A;
  // In u = ln(z/A) the function is convex, so Newton's method cannot overshoot when it starts outside the root.
  let u = side > 0 ? Math.log1p(k + Math.sqrt(2 * k)) : -k - Math.sqrt(2 * k);
  for (let i = 0, step = 1; i < 8 && Math.abs(step) > 1e-7 * Math.abs(u); i++) {
    const rise = Math.expm1(u);
    step = (rise - u - k) / rise;
    u -= step;
  }
  return A * Math.exp(u);
}

/** The smallest rectangle around a contour. */
export const boxAround = ({ centre, weights }: Bowl, height: number): Interval[] =>
  centre.map((A, i) => [phiRoot(A, height / weights[i], -1), phiRoot(A, height / weights[i], 1)]);

/** A closed contour, found by sharing its height between the two terms as cos² and sin². */
export const contour = ({ centre, weights }: Bowl, height: number): Point[] =>
  Array.from({ length: 73 }, (_, step) => {
    const angle = (step * Math.PI) / 36;
    const along = (i: number, share: number): number => phiRoot(centre[i], (height * share ** 2) / weights[i], share);
    return [along(0, Math.cos(angle)), along(1, Math.sin(angle))];
  });

export const bothPresent = ([N, P]: readonly number[]): boolean => N > 0 && P > 0;

/** Populations on a wide orbit get very small, and their recovery depends on how small. */
export const FINE = { atol: 1e-30 };

export const linearPeriod = ({ a, c }: ParameterValues): number => (2 * Math.PI) / Math.sqrt(a * c);

/** The time that the orbit through a state takes to go round, or NaN if it does not. */
export function periodThrough(scene: Scene, state: readonly number[]): number {
  if (!bothPresent(state)) return NaN;
  const bowl = bowlOf(scene.p);
  const height = heightIn(bowl, state);
  if (height < 1e-9) return linearPeriod(scene.p);
  const start = [bowl.centre[0], boxAround(bowl, height)[1][0]];
  const turn = solve(scene.field, {
    ...FINE,
    start,
    rtol: 1e-7,
    maxSteps: 5000,
    until: 1000 * linearPeriod(scene.p),
    events: [{ when: (_, y) => y[0] - start[0], direction: 1 }],
  });
  return turn.status === 'event' ? turn.end : NaN;
}

/** For a live value that the present state does not have. */
export const orDash = (value: number): number | string => (Number.isFinite(value) ? value : '—');

export const MISSING: Text = {
  en: 'A species is missing from this start, and will never appear.',
  fr: 'Une espèce manque à ce départ, et n’apparaîtra jamais.',
};

/** What becomes of a start that lacks a species. */
export function onAnAxis([N, P]: readonly number[]): Text {
  if (N > 0) {
    return {
      en: 'There are no predators: the prey grow without limit, and there is no cycle.',
      fr: 'Il n’y a pas de prédateurs : les proies croissent sans limite, et il n’y a pas de cycle.',
    };
  }
  if (P > 0) {
    return {
      en: 'There are no prey: the predators starve, and there is no cycle.',
      fr: 'Il n’y a pas de proies : les prédateurs meurent de faim, et il n’y a pas de cycle.',
    };
  }
  return { en: 'There are no animals, and none will appear.', fr: 'Il n’y a aucun animal, et il n’en viendra pas.' };
}
