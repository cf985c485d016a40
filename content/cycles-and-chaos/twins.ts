import type { Solution } from '../../src/core';
import type { Point, Scene } from '../../src/views';

/** Two solutions from close starts, with their first variable and the gap between them at evenly spaced times. */
export interface Twins {
  solutions: Solution[];
  firsts: Point[][];
  gaps: Point[];
}

/** The gap is measured over the first `dimensions` variables. */
export function twinsOf({ until, draft }: Scene, solutions: Solution[], dimensions: number): Twins {
  const samples = draft ? 300 : 600;
  const twins: Twins = { solutions, firsts: [[], []], gaps: [] };
  for (let i = 0; i <= samples; i++) {
    const t = (until * i) / samples;
    const one = solutions[0].at(t);
    const other = solutions[1].at(t);
    let squared = 0;
    for (let k = 0; k < dimensions; k++) squared += (one[k] - other[k]) ** 2;
    twins.firsts[0].push([t, one[0]]);
    twins.firsts[1].push([t, other[0]]);
    // The floor keeps a gap of 0 on a logarithmic axis.
    twins.gaps.push([t, Math.max(1e-30, Math.sqrt(squared))]);
  }
  return twins;
}

export const GAP = { en: 'gap', fr: 'écart' };
export const TWIN_COLOURS = [5, 4];
