import { max, min, sqrt } from '../math';
import type { Box, ParameterValues, Point } from '../types';

export interface PlaneOptions {
  box: Box;
  parameters?: ParameterValues;
  /** Does much less work, for one frame of a moving picture. Small details can be missed. */
  draft?: boolean;
}

/** Lengths here are fractions of the box, so that they mean the same on screen whatever the variables' units. */
export const PIXEL = 1 / 600;

export function toUnit(box: Box, point: ArrayLike<number>): Point {
  return [(point[0] - box[0][0]) / (box[0][1] - box[0][0]), (point[1] - box[1][0]) / (box[1][1] - box[1][0])];
}

export function fromUnit(box: Box, unit: Point): Point {
  return [box[0][0] + unit[0] * (box[0][1] - box[0][0]), box[1][0] + unit[1] * (box[1][1] - box[1][0])];
}

/** How far a point of the unit square's plane lies outside that square; negative inside. */
export function overshoot(unit: Point): number {
  return max(-unit[0], unit[0] - 1, -unit[1], unit[1] - 1);
}

export function clamp(value: number, low: number, high: number): number {
  return min(high, max(low, value));
}

export function distance(a: Point, b: Point): number {
  return sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
}

export function between(a: Point, b: Point, share: number): Point {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])];
}

/** The parts of a polyline that pass the test, each carried on to where the test starts to fail. */
export function partsWhere(line: Point[], test: (point: Point) => boolean): Point[][] {
  function lastPassing(inner: Point, outer: Point): Point {
    for (let i = 0; i < 20; i++) {
      const middle = between(inner, outer, 0.5);
      if (test(middle)) inner = middle;
      else outer = middle;
    }
    return inner;
  }
  const passes = line.map(test);
  const parts: Point[][] = [];
  line.forEach((point, i) => {
    if (!passes[i]) return;
    if (!passes[i - 1]) parts.push(i > 0 ? [lastPassing(point, line[i - 1])] : []);
    parts[parts.length - 1].push(point);
    if (passes[i + 1] === false) parts[parts.length - 1].push(lastPassing(point, line[i + 1]));
  });
  return parts;
}
