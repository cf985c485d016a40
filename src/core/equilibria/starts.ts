import { max, min, sqrt } from '../math';
import type { System } from './system';

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

/** The point of the box nearest to the origin. Small populations crowd round it, however large the box. */
export const anchorOf = ({ box }: System): number[] => box.map(([low, high]) => min(max(0, low), high));

/** Point `index` of an evenly spread sequence. Every other one is drawn towards the anchor, on a logarithmic scale. */
export const spread = (system: System, index: number): number[] =>
  anchorOf(system).map((anchor, j) => {
    const share = (0.43 + index * sqrt(PRIMES[j])) % 1;
    const pull = index % 2 ? 1e-5 ** ((index * 0.309 + share / 5) % 1) : 1;
    return anchor + (system.box[j][0] + share * system.widths[j] - anchor) * pull;
  });

/** The low corners of the cells that both nullclines cross, in a grid of `side` × `side` cells of the given sizes. */
function crossedCells({ field, values }: System, [x, y]: number[], [dx, dy]: number[], side: number): number[][] {
  const signs: number[] = [];
  const corners: number[][] = [];
  for (let i = 0; i <= side; i++) {
    for (let k = 0; k <= side; k++) {
      field(0, [x + i * dx, y + k * dy], values);
      const last = signs.push((values[0] > 0 ? 1 : 2) | (values[1] > 0 ? 4 : 8)) - 1;
      const seen = i && k && signs[last] | signs[last - 1] | signs[last - side - 1] | signs[last - side - 2];
      if (seen === 15) corners.push([x + (i - 1) * dx, y + (k - 1) * dy]);
    }
  }
  return corners;
}

/**
 * In the plane, points close to both nullclines, from grids on the box and on two zooms towards its anchor. They lead
 * to roots that attract Newton's method only from close by, as happens with steep responses.
 */
export function crossings(system: System, draft: boolean): number[][] {
  const cells = draft ? 10 : 24;
  return (draft ? [1] : [1, 1 / 12, 1 / 144]).flatMap((zoom) => {
    const sizes = (side: number): number[] => system.widths.map((width) => (zoom * width) / side);
    // Just off the axes, where a population's equation has no sign.
    const origin = anchorOf(system).map((anchor, j) => anchor + zoom * (system.box[j][0] - anchor) + sizes(1e6)[j]);
    return crossedCells(system, origin, sizes(cells), cells).map((cell) => {
      if (draft) return cell.map((value, j) => value + sizes(2.1 * cells)[j]);
      const [inner = cell] = crossedCells(system, cell, sizes(cells * 5), 5);
      const [innermost = inner] = crossedCells(system, inner, sizes(cells * 25), 5);
      return innermost.map((value, j) => value + sizes(cells * 51)[j]);
    });
  });
}
