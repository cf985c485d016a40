import { abs, hypot } from '../math';
import { distanceToCurve, neighbourOf, traceCurve } from './curve';
import type { Equilibria, Equilibrium } from './find';
import { linearise } from './linearise';
import { between } from './newton';
import { searchRoots } from './search';
import { distance, type System } from './system';

const MOST_CURVES = 16;

/** An open curve of roots shorter than this share of the box is one multiple root, blurred by rounding. */
const BLUR = 0.02;

/** Whether an equation, though zero within rounding, still slopes along the curve, as 1 − tanh x does far out. */
function slopesAlong(system: System, curve: number[][]): boolean {
  const { values, slopes, widths } = system;
  const [from, to] = curve.slice((curve.length >> 1) - 1);
  system.jacobian(0, from, slopes);
  return values.some((_, i) => {
    const row = slopes.slice(i * widths.length);
    const rise = from.reduce((sum, value, j) => sum + row[j] * (to[j] - value), 0);
    return abs(rise) > (hypot(...widths.map((width, j) => row[j] * width)) * distance(system, from, to)) / 2;
  });
}

/** The equilibria of several equations. From each singular root, a curve of others is looked for. */
export function equilibriaInSpace(system: System, linear: boolean, draft = false): Equilibria {
  const points: Equilibrium[] = [];
  const curves: number[][][] = [];
  const traced: number[][][] = [];
  const isOn = (some: number[][][], x: number[]): boolean =>
    some.some((curve) => distanceToCurve(system, x, curve) < 1e-3);
  searchRoots(system, draft, (root) => {
    let point = { state: root, ...linearise(system, root, linear) };
    const singular = point.kind === 'non-hyperbolic';
    if (singular && isOn(traced, root)) return;
    if (singular && traced.length >= MOST_CURVES && neighbourOf(system, root, BLUR)) return;
    const curve = singular && traceCurve(system, root);
    if (curve) {
      traced.push(curve);
      const [first, last] = [curve[0], curve[curve.length - 1]];
      const long = curve.some((x) => distance(system, x, first) > BLUR);
      const walls = [first, last].filter((x) =>
        x.some(
          (value, j) => system.box[j].includes(value) && curve.some((y) => abs(y[j] - value) > 1e-6 * system.widths[j]),
        ),
      ).length;
      if (linear || first === last || (long && (walls > 1 || !slopesAlong(system, curve)))) {
        curves.push(curve);
        // A closed curve often surrounds an isolated point.
        return root.map((_, j) => curve.reduce((sum, x) => sum + x[j] / curve.length, 0));
      }
      if (long && walls) return;
      const state = between(first, last, 0.5).map((value, j) => (first[j] * last[j] > 0 ? value : 0));
      point = { ...point, state };
    }
    points.push(point);
    return root;
  });
  // A curve is hard to follow from a cusp, which is known to be on it only once the curve is traced.
  const isolated = points.filter((point) => point.kind !== 'non-hyperbolic' || !isOn(curves, point.state));
  // Coordinates that differ only by rounding must not decide the order.
  const order = (a: number[], b: number[]): number =>
    a.map((value, j) => (value - b[j]) / system.widths[j]).find((gap) => abs(gap) > 1e-11) ?? 0;
  return { points: isolated.sort((a, b) => order(a.state, b.state)), continuum: curves.length > 0, curves };
}
