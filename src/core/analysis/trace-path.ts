import { abs, max, min, sqrt } from '../math';
import type { Solution } from '../solve';
import type { Box, Point } from '../types';
import { clamp, PIXEL } from './unit-square';

export interface TraceOptions {
  box: Box;
  /** The first two variables by default; `(state, t) => [t, state[0]]` gives a time series. */
  project?: (state: number[], t: number) => Point;
  until?: number;
  /** Keeps within about half a pixel, with half the points. */
  draft?: boolean;
}

interface Sample {
  t: number;
  x: number;
  y: number;
}

/**
 * A polyline within a fraction of a pixel of the solution, in the order it was computed, and the time of each point.
 * Points further than one box from the box are pulled in to that distance, so that a blow-up can be drawn.
 */
export function timedPath(solution: Solution, options: TraceOptions): { points: Point[]; times: number[] } {
  const { box, project, until = solution.end, draft } = options;
  const { from, end, times: steps } = solution;
  const [[left, right], [bottom, top]] = box;
  const [width, height] = [right - left, top - bottom];
  const stop = clamp(until, min(from, end), max(from, end));
  const grain = draft ? 3 * PIXEL : PIXEL;
  const points: Point[] = [];
  const times: number[] = [];
  let drawn: Sample | undefined;
  let budget = 20_000;

  function sample(t: number): Sample {
    const state = solution.at(t);
    const seen = project ? project(state, t) : state;
    return { t, x: clamp(seen[0], left - width, right + width), y: clamp(seen[1], bottom - height, top + height) };
  }

  const distance = (a: Sample, b: Sample): number => sqrt(((a.x - b.x) / width) ** 2 + ((a.y - b.y) / height) ** 2);

  function draw(next: Sample): void {
    if (isNaN(next.x + next.y)) return;
    if (drawn && next.t !== stop && distance(drawn, next) < 0.3 * grain) return;
    points.push([next.x, next.y]);
    times.push(next.t);
    drawn = next;
  }

  function join(a: Sample, b: Sample, depth: number): void {
    if (depth > 16 || budget-- < 0) return draw(b);
    const middle = sample((a.t + b.t) / 2);
    const chord = distance(a, b);
    // The detour by the middle is about 2 sag² / chord, and it also notices a path that doubles back.
    const detour = distance(a, middle) + distance(middle, b) - chord;
    // An S-shaped step has its middle on the chord, so long chords are split whatever the sag.
    if (chord > (depth ? 60 * PIXEL : 8 * grain) || detour * (chord + detour) > 0.5 * grain ** 2) {
      join(a, middle, depth + 1);
      join(middle, b, depth + 1);
    } else {
      draw(middle);
      draw(b);
    }
  }

  let previous = sample(from);
  draw(previous);
  for (let i = 1; i < steps.length && previous.t !== stop; i++) {
    const next = sample(abs(steps[i] - from) < abs(stop - from) ? steps[i] : stop);
    join(previous, next, 0);
    previous = next;
  }
  return { points, times };
}

export const tracePath = (solution: Solution, options: TraceOptions): Point[] => timedPath(solution, options).points;
