import type { Box, Interval, Solution } from '../core';
import type { Point } from '../plot/marks';

export type Triple = readonly number[];

/** From a state to the cube. Far points are pulled in, so that a blow-up can be drawn. */
export function intoCube(box: Box, [i, j, k]: Triple): (state: Triple) => Triple {
  const scaled = (value: number, range: Interval): number =>
    Math.min(9, Math.max(-9, (2 * (value - range[0])) / (range[1] - range[0]) - 1));
  return (state) => [scaled(state[i], box[i]), scaled(state[j], box[j]), scaled(state[k], box[k])];
}

/** How far a chord may stray from its arc, in half-sides of the cube: half a pixel, or more in the haste of a drag. */
const SAG = { resting: 0.005, moving: 0.015 };
const MOST_POINTS = 20_000;

interface Path {
  signature: string;
  times: number[];
  points: Triple[];
  /** As it was last seen. */
  flat?: { angles: string; points: Point[] };
}

/** A solution as a polyline in the cube, which serves for every point of view. */
export function pathInCube(
  solution: Solution & { inCube?: Path },
  box: Box,
  variables: Triple,
  pace: keyof typeof SAG,
): Path {
  const sag = SAG[pace];
  const signature = String([box, variables, sag]);
  if (solution.inCube?.signature === signature) return solution.inCube;
  const [steps, inCube] = [solution.times, intoCube(box, variables)];
  const at = (t: number): Triple => inCube(solution.at(t));
  const path = { signature, times: [solution.from], points: [at(solution.from)] };
  for (let i = 1; i < steps.length; i++) {
    const span = steps[i] - steps[i - 1];
    const first = path.points[path.points.length - 1];
    const last = at(steps[i]);
    // Off the middle, where an S-shaped step would cross its chord.
    const probe = at(steps[i - 1] + span / 3);
    let squared = 0;
    for (let k = 0; k < 3; k++) squared += (probe[k] - (2 * first[k] + last[k]) / 3) ** 2;
    // Cutting an arc in n divides its sag by n².
    const pieces = Math.min(Math.ceil(Math.sqrt(Math.sqrt(squared) / sag)), Math.floor(MOST_POINTS / steps.length));
    for (let k = 1; k < pieces; k++) {
      const t = steps[i - 1] + (span * k) / pieces;
      path.times.push(t);
      path.points.push(at(t));
    }
    path.times.push(steps[i]);
    path.points.push(last);
  }
  return (solution.inCube = path);
}
