import type { Frame } from './frame';
import type { Interval, Point } from './marks';
import { clamp } from './numbers';

// The loops here run for every point of every frame, often before they are compiled: they do not destructure.

/** In pixels: how far a drawn line may stray from its points. */
const TOLERANCE = 0.18;
const FAR: Interval = [-2e4, 2e4];

/** Douglas and Peucker's simplification of `points[first..last]`, without its first point. */
function simplify(points: Point[], first: number, last: number, kept: Point[]): void {
  const ax = points[first][0];
  const ay = points[first][1];
  const dx = points[last][0] - ax;
  const dy = points[last][1] - ay;
  const squared = dx * dx + dy * dy || 1;
  let worst = TOLERANCE ** 2;
  let split = 0;
  for (let i = first + 1; i < last; i++) {
    const x = points[i][0] - ax;
    const y = points[i][1] - ay;
    const along = Math.min(1, Math.max(0, (x * dx + y * dy) / squared));
    const gap = (x - along * dx) ** 2 + (y - along * dy) ** 2;
    if (gap <= worst) continue;
    worst = gap;
    split = i;
  }
  if (!split) return void kept.push(points[last]);
  simplify(points, first, split, kept);
  simplify(points, split, last, kept);
}

/** The points in pixels, cut where they are undefined, and thinned to what the eye can tell apart. */
export function linesOf(points: readonly Point[], frame: Frame): Point[][] {
  const lines: Point[][] = [[]];
  for (let i = 0; i < points.length; i++) {
    const at = frame.toPixel(points[i]);
    if (Math.abs(at[0]) + Math.abs(at[1]) < FAR[1]) lines[lines.length - 1].push(at);
    else if (at.some(Number.isNaN)) lines.push([]);
    else lines[lines.length - 1].push([clamp(at[0], FAR), clamp(at[1], FAR)]);
  }
  return lines
    .filter((line) => line.length > 1)
    .map((line) => {
      const kept = [line[0]];
      // By pieces, because a long spiral would take quadratic time.
      for (let i = 0; i < line.length - 1; i += 96) simplify(line, i, Math.min(i + 96, line.length - 1), kept);
      return kept;
    });
}

/** A function's values at every pixel, with a break at each pole. */
export function sampled(f: (x: number) => number, frame: Frame, over?: Interval): Point[] {
  const [start, end] = (over ?? frame.window[0]).map((x) => clamp(x, frame.window[0]));
  const [first, last] = [start, end].map((x) => frame.toPixel([x, 1])[0]);
  const [low, high] = frame.window[1];
  const count = Math.ceil(last - first);
  const points: Point[] = [];
  for (let i = 0; i <= count; i++) {
    const x = i === 0 ? start : i === count ? end : frame.toValue([first + ((last - first) * i) / count, 0])[0];
    const y = f(x);
    const previous = i ? points[points.length - 1][1] : y;
    if (Math.min(y, previous) < low && Math.max(y, previous) > high) points.push([x, NaN]);
    points.push([x, y]);
  }
  return points;
}

/** Relative steps in tenths of a pixel, which compress far better than positions. */
export function pathOf(lines: readonly (readonly Point[])[], close = ''): string {
  let path = '';
  for (const line of lines) {
    let x = 0;
    let y = 0;
    for (let i = 0; i < line.length; i++) {
      const dx = Math.round(line[i][0] * 10) - x;
      const dy = Math.round(line[i][1] * 10) - y;
      path += `${i === 0 ? 'M' : i === 1 ? 'l' : ' '}${dx / 10} ${dy / 10}`;
      x += dx;
      y += dy;
    }
    path += close;
  }
  return path;
}

export interface Station {
  at: Point;
  /** A unit vector. */
  heading: Point;
}

/** Stations, as four numbers each: thousands of small objects a frame would keep the garbage collector busy. */
export type Track = number[];

/** Points of the visible part of the lines, 4 pixels apart, and `most` of them or a few more. */
export function trackOf(lines: Point[][], { left, right, top, bottom }: Frame, most = 4000): Track {
  const track: Track = [];
  let ahead = 2;
  for (const line of lines) {
    for (let i = 1; i < line.length && track.length < 4 * most; i++) {
      const from = line[i - 1];
      const dx = line[i][0] - from[0];
      const dy = line[i][1] - from[1];
      const length = Math.sqrt(dx * dx + dy * dy);
      for (; ahead < length; ahead += 4) {
        const x = from[0] + (ahead * dx) / length;
        const y = from[1] + (ahead * dy) / length;
        if (x >= left - 1 && x <= right + 1 && y >= top - 1 && y <= bottom + 1)
          track.push(x, y, dx / length, dy / length);
      }
      ahead -= length;
    }
  }
  return track;
}

export const stationAt = (track: Track, i: number): Station => ({
  at: [track[4 * i], track[4 * i + 1]],
  heading: [track[4 * i + 2], track[4 * i + 3]],
});

/** A swept-back arrowhead whose tip is at the station. */
export function headAt({ at: [x, y], heading: [u, v] }: Station, size: number): Point[] {
  const corner = (back: number, side: number): Point => [
    x - size * (back * u - side * v),
    y - size * (back * v + side * u),
  ];
  return [corner(0, 0), corner(1, 0.42), corner(0.75, 0), corner(1, -0.42)];
}

export const tenths = (value: number): number => Math.round(value * 10) / 10;

/** Field arrows take only this many directions, so that each is worked out once and the page compresses well. */
const TURN = 96;
const shapes: string[] = [];

function arrowShape(direction: number, head: boolean): string {
  const angle = (2 * Math.PI * direction) / TURN;
  const step = (length: number, turn = 0): string =>
    `${tenths(length * Math.cos(angle + turn))} ${tenths(length * Math.sin(angle + turn))}`;
  return `m${step(-6)}l${step(12)}${head ? `m${step(-4, 0.5)}l${step(4, 0.5)} ${step(-4, -0.5)}` : ''}`;
}

/** A field's arrows. Their directions are taken in pixels, so they follow the trajectories at any scale. */
export function fieldPath(f: (x: number, y: number) => Point, frame: Frame, heads: boolean): string {
  const { left, right, top, bottom } = frame;
  const spacing = clamp((right - left) / 16, [22, 30]);
  const [columns, rows] = [Math.round((right - left) / spacing), Math.round((bottom - top) / spacing)];
  let path = '';
  for (let i = 0.5; i < columns; i++) {
    for (let j = 0.5; j < rows; j++) {
      const px = Math.round(left + ((right - left) * i) / columns);
      const py = Math.round(top + ((bottom - top) * j) / rows);
      const here = frame.toValue([px, py]);
      const next = frame.toValue([px + 1, py + 1]);
      const rate = f(here[0], here[1]);
      const dx = rate[0] / (next[0] - here[0]);
      const dy = rate[1] / (next[1] - here[1]);
      if (Number.isNaN(dx + dy) || (!dx && !dy)) continue;
      const direction = Math.round((Math.atan2(dy, dx) * TURN) / (2 * Math.PI));
      path += `M${px} ${py}${(shapes[2 * direction + TURN + +heads] ??= arrowShape(direction, heads))}`;
    }
  }
  return path;
}
