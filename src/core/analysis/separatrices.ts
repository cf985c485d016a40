import type { Equilibrium } from '../equilibria';
import { abs, hypot, min } from '../math';
import type { Model } from '../model';
import { solve } from '../solve';
import type { Point, Scalar } from '../types';
import { tracePath } from './trace-path';
import { distance, overshoot, PIXEL, toUnit, type PlaneOptions } from './unit-square';

/** How far from the saddle a branch starts. The curve leaves its tangent by only the square of this. */
const OFFSET = 1e-4;

/**
 * The curves that enter and leave a saddle, each in the direction of time. A branch ends on the next equilibrium, or
 * just after it last leaves the box; one that never enters the box is left out.
 */
export function separatrices(
  model: Model,
  saddle: Equilibrium,
  options: PlaneOptions,
): { stable: Point[][]; unstable: Point[][] } {
  return {
    stable: saddleBranches(model, saddle, -1, options).map((branch) => branch.reverse()),
    unstable: saddleBranches(model, saddle, 1, options),
  };
}

/** The two starts beside a saddle on its stable (`sign` −1) or unstable (+1) direction. */
export function branchStarts({ state, directions }: Equilibrium, sign: number, { box }: PlaneOptions): number[][] {
  const vector = directions.find(({ value }) => value * sign > 0)?.vector;
  if (!vector) return [];
  const scaled = vector.map((component, i) => component / (box[i][1] - box[i][0]));
  const length = hypot(...scaled);
  // Rounding must not push a branch off an invariant axis.
  const step = vector.map((component, i) => (abs(scaled[i]) < 1e-12 * length ? 0 : (OFFSET * component) / length));
  return [1, -1].map((side) => state.map((value, i) => value + side * step[i]));
}

/** The stable or unstable branches, each running away from the saddle. */
export function saddleBranches(model: Model, saddle: Equilibrium, sign: number, options: PlaneOptions): Point[][] {
  const { box, parameters, draft } = options;
  const [field, jacobian] = [model.field(parameters), model.jacobian(parameters)];
  const [f, J] = [new Float64Array(2), new Float64Array(4)];
  const outside: Scalar = (_, y) => overshoot(toUnit(box, y));

  // One step of Newton's method tells how far the next equilibrium is, however slowly it is approached.
  function restNear(y: ArrayLike<number>): Point {
    field(0, y, f);
    jacobian(0, y, J);
    const determinant = J[0] * J[3] - J[1] * J[2];
    return [y[0] - (J[3] * f[0] - J[1] * f[1]) / determinant, y[1] - (J[0] * f[1] - J[2] * f[0]) / determinant];
  }
  const arrival: Scalar = (_, y) => {
    const gap = distance(toUnit(box, y), toUnit(box, restNear(y)));
    return gap < 1 ? gap - PIXEL : 1;
  };
  const slowest = min(...saddle.directions.map(({ value }) => abs(value) || Infinity));

  return branchStarts(saddle, sign, options)
    .filter((start) => outside(0, start) < 1e-9)
    .map((start) => {
      const solution = solve(field, {
        start,
        until: (sign * 1e5) / slowest,
        rtol: draft ? 1e-4 : 1e-7,
        maxSteps: 300,
        // A branch may leave the box and come back, so it is followed some way out.
        events: [{ when: (t, y) => outside(t, y) - 1 }, { when: (t, y) => arrival(t, y), direction: -1 }],
      });
      const path: Point[] = [[saddle.state[0], saddle.state[1]], ...tracePath(solution, { box, draft })];
      if (solution.crossings[0]?.event === 1) path.push(restNear(solution.at(solution.end)));
      return path.slice(0, path.findLastIndex((point) => outside(0, point) < 1e-9) + 2);
    });
}
