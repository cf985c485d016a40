import { abs, max, min } from '../math';
import { eliminate } from './eliminate';
import { distance, isRoot, RESOLUTION, type System } from './system';

/** Iterates may leave the box by this share of its side, so that a root on the edge is within reach. */
const MARGIN = 1e-9;

/**
 * Newton's method on the unknowns listed in `free`, kept inside the box. It returns a root that `isRoot` has
 * accepted, or gives up after `patience` setbacks. Multiple roots converge slowly but steadily, and are waited for.
 */
export function newton(system: System, start: number[], free: number[], patience: number): number[] | undefined {
  const { box, widths, invariant, values, slopes } = system;
  if (start.some((value, j) => abs(2 * value - box[j][0] - box[j][1]) > (1 + 3 * MARGIN) * widths[j])) return;
  let x = start;
  let previous = start;
  let lastStep = Infinity;
  for (let iteration = 0; iteration < 400 && patience >= 0; iteration++) {
    system.field(0, x, values);
    if (!values.every(isFinite)) {
      if (x === start) return;
      x = between(previous, x, 0.5);
      patience -= 0.25;
      continue;
    }
    system.jacobian(0, x, slopes);
    // Solving for the growth rate per head, fᵢ/xᵢ, hides the roots at xᵢ = 0, which are sought apart.
    for (const i of invariant) if (x[i]) slopes[i * x.length + i] -= values[i] / x[i];
    const next = eliminate(slopes, values, free, widths);
    let blocked = false;
    for (let j = 0; j < x.length; j++) {
      const target = x[j] - next[j];
      const wall = min(max(target, box[j][0] - MARGIN * widths[j]), box[j][1] + MARGIN * widths[j]);
      blocked ||= abs(target - wall) > abs(next[j]) / 4;
      // Stopping short of the wall closes in on a small population by two orders of magnitude at a time.
      next[j] = wall === target ? target : wall + (x[j] - wall) / 100;
    }
    const step = distance(system, x, next);
    const settled = !(step > RESOLUTION / 16);
    if (settled || blocked || step > 0.97 * lastStep) {
      if ((settled || lastStep < 0.01) && isRoot(system, x)) return x;
      if (settled) return;
      patience -= blocked ? 2 : 1;
    }
    previous = x;
    x = next;
    lastStep = step;
  }
}

export const between = (from: number[], to: number[], share: number): number[] =>
  from.map((value, j) => value + share * (to[j] - value));
