import { abs, max, min, sqrt } from '../math';
import { eliminate } from './eliminate';
import { between, newton } from './newton';
import { distance, type System } from './system';

/** The longest and shortest steps along a curve, as shares of the box's side. */
const LONGEST = 1 / 64;
const SHORTEST = 1e-7;

/** The root near `guess` that shares its coordinate `held`. A population that is absent at `from` stays absent. */
function correct(system: System, from: number[], guess: number[], held: number): number[] | undefined {
  const stays = (j: number): boolean => j === held || (system.invariant.includes(j) && !from[j] && !guess[j]);
  const free = system.unknowns.filter((j) => !stays(j));
  return newton(system, guess, free, 2);
}

/** The coordinate that changes most between two points. */
export function leadingAxis({ widths }: System, from: number[], to: number[]): number {
  const moves = widths.map((width, j) => abs(to[j] - from[j]) / width);
  return moves.indexOf(max(...moves));
}

/** The root a share of the way from one point of a curve to the next; a share above 1 extends the curve. */
export const along = (system: System, from: number[], to: number[], share: number): number[] | undefined =>
  correct(system, from, between(from, to, share), leadingAxis(system, from, to));

/** The distance from a point to a polyline, in units of the box. */
export function distanceToCurve(system: System, x: number[], curve: number[][]): number {
  let least = Infinity;
  for (let k = 1; k < curve.length; k++) {
    const [a, b] = [distance(system, x, curve[k - 1]), distance(system, x, curve[k])];
    const length = distance(system, curve[k - 1], curve[k]);
    const foot = min(max((a * a - b * b + length * length) / (2 * length) || 0, 0), length);
    least = min(least, foot === length ? b : sqrt(abs(a * a - foot * foot)));
  }
  return least;
}

/** Another root a short way from `x`, if there is one. Trying each axis works even where the Jacobian is zero. */
export function neighbourOf(system: System, x: number[], step: number): number[] | undefined {
  const { jacobian, values, slopes, unknowns, widths } = system;
  for (const j of [...unknowns].reverse()) {
    jacobian(0, x, slopes);
    const column = values.map((_, i) => slopes[i * x.length + j]);
    const tangent = eliminate(
      slopes,
      column,
      unknowns.filter((k) => k !== j),
      widths,
    );
    tangent[j] = -1;
    for (const side of [step, -step]) {
      const guess = x.map((value, k) => value + side * widths[j] * (tangent[k] || 0));
      const root = correct(system, x, guess, j);
      const gap = root ? distance(system, x, root) : 0;
      if (gap > step / 2 && gap < 4 * step) return root;
    }
  }
}

/** Extends `curve` beyond its last point, as far as it goes. Returns whether it came back to its first. */
function extend(system: System, curve: number[][], step: number): boolean {
  for (let tries = 0; tries < 2000 && step > SHORTEST; tries++) {
    const [before, last] = curve.slice(-2);
    const share = 1 + step / distance(system, before, last);
    const next = along(system, before, last, share);
    // A long correction means a sharp bend, or a jump to another curve.
    const bend = next ? distance(system, next, between(before, last, share)) / step : 1;
    if (!next || bend > 0.2) {
      step /= 4;
      // After a long chord, a nearer point gives a truer direction.
      const nearer = next && along(system, before, last, 1 - (share - 1) / 4);
      if (nearer && distance(system, nearer, last) < 2 * step) curve.splice(-1, 0, nearer);
      continue;
    }
    const closed = curve.length > 8 && distanceToCurve(system, curve[0], [last, next]) < step / 8;
    curve.push(closed ? curve[0] : next);
    if (closed) return true;
    if (bend < 0.08) step = min(2 * step, LONGEST);
  }
  return false;
}

/** Moves an end that has all but reached a wall of the box onto it. */
function landOnWall(system: System, curve: number[][]): void {
  const end = curve[0];
  system.box.forEach((walls, j) => {
    const wall = walls.find((value) => abs(end[j] - value) < 8 * SHORTEST * system.widths[j]);
    if (wall === undefined || curve[1][j] === end[j]) return;
    // A trace of a population is kept while solving, or any state without it would do.
    const guess = curve[0].map((value, k) => (k === j ? wall || 1e-100 : value));
    const root = correct(system, end, guess, j);
    curve[0] = root && distance(system, root, end) < 1e-5 ? root : guess;
    curve[0][j] = wall;
  });
}

/**
 * The curve of roots through `x`, followed both ways by predicting along the last chord and holding the coordinate
 * that changes most (Rheinboldt's local parametrisation). A closed curve ends on its first point.
 */
export function traceCurve(system: System, x: number[]): number[][] | undefined {
  for (const step of [1e-3, 1e-6]) {
    const next = neighbourOf(system, x, step);
    if (!next) continue;
    const curve = [x, next];
    for (let end = 0; end < 2 && !extend(system, curve, step); end++) landOnWall(system, curve.reverse());
    return curve;
  }
}
