import { abs } from '../math';
import type { Model } from '../model';
import type { Box, Point } from '../types';
import { zeroFactors } from './factors';
import { levelSet } from './level-set';
import type { PlaneFunction } from './outlines';
import { signChange } from './sign-change';
import { between, clamp, distance, fromUnit, partsWhere, PIXEL, toUnit, type PlaneOptions } from './unit-square';

/**
 * The curves on which each variable stands still. Each factor of a rate is contoured on its own, so that branches cross
 * cleanly and squares are seen. A rate that is zero everywhere has no curve.
 */
export function nullclines(model: Model, { box, parameters, draft }: PlaneOptions): [Point[][], Point[][]] {
  const field = model.field(parameters);
  const [state, rates] = [new Float64Array(2), new Float64Array(2)];
  const [width, height] = box.map(([low, high]) => high - low);
  const isVisible = (line: Point[]): boolean =>
    line.some((point) => distance(toUnit(box, point), toUnit(box, line[0])) > PIXEL);
  const edges = edgesOf(box, draft ? 3 : 37);

  function family(index: number): Point[][] {
    function rateAt(point: Point, offset: number): number {
      state[0] = point[0] + offset * width;
      state[1] = point[1] + 0.618 * offset * height;
      field(0, state, rates);
      return abs(rates[index]);
    }
    // The rate has to tend to zero from one side at least; on the curve itself it may be undefined, like N ln N.
    const vanishes = (point: Point): boolean =>
      rateAt(point, 1e-8) < 0.2 * rateAt(point, 1e-4) || rateAt(point, -1e-8) < 0.2 * rateAt(point, -1e-4);
    const kept = (lines: Point[][]): Point[][] => lines.flatMap((line) => partsWhere(line, vanishes)).filter(isVisible);

    const curves = zeroFactors(model, model.equations[index], parameters).flatMap(({ at: factor, isAffine }) => {
      // Most of the course's nullclines are straight, and no grid can miss a line.
      if (isAffine) return levelSet(factor, { box, cells: draft ? 1 : 9 });
      let lines = levelSet(factor, { box, cells: draft ? 12 : 40 });
      if (lines.length === 0) lines = kept(grazingCurves(factor, box, [0, height]));
      if (lines.length === 0) lines = grazingCurves(factor, box, [width, 0]);
      return lines;
    });
    return kept([...edges, ...curves]);
  }
  return [family(0), family(1)];
}

function edgesOf(box: Box, pieces: number): Point[][] {
  const shares = Array.from({ length: pieces + 1 }, (_, i) => i / pieces);
  return [0, 1].flatMap((side) => [
    shares.map((share) => fromUnit(box, [side, share])),
    shares.map((share) => fromUnit(box, [share, side])),
  ]);
}

/** A double root, or two roots in one cell, shows no change of sign on a grid: look along f's turning points instead. */
function grazingCurves(f: PlaneFunction, box: Box, [dx, dy]: Point): Point[][] {
  const slope: PlaneFunction = (x, y) => f(x + 1e-5 * dx, y + 1e-5 * dy) - f(x - 1e-5 * dx, y - 1e-5 * dy);
  return levelSet(slope, { box, cells: 12 }).flatMap((valley) => {
    const [before, after] = [-0.03, 0.03].map((reach) =>
      valley.map((point) => {
        const far: Point = [clamp(point[0] + reach * dx, ...box[0]), clamp(point[1] + reach * dy, ...box[1])];
        const [here, there] = [f(...point), f(...far)];
        if (!(here / there < -1e-9)) return point;
        const share = signChange((s) => f(...between(point, far, s)), here, there);
        return between(point, far, share);
      }),
    );
    return before.every((point, i) => point === after[i]) ? [valley] : [before, after];
  });
}
