import { abs, max, min } from '../math';
import { between, newton } from './newton';
import { anchorOf, crossings, spread } from './starts';
import { distance, isRoot, RESOLUTION, type System } from './system';

/** Newton runs shared among all the faces; each face has at least one. */
const BUDGET = 4000;

/** Two roots are one when nothing but roots lies between them. */
function coincide(system: System, a: number[], b: number[]): boolean {
  if (a.some((value, j) => abs(value - b[j]) > 1e-6 * system.widths[j])) return false;
  return distance(system, a, b) < 100 * RESOLUTION || isRoot(system, between(a, b, 0.4));
}

/** Rounds what is zero, or a short decimal, within rounding. Nothing is left of a point where the field is undefined. */
function tidy(system: System, root: number[]): number[] | undefined {
  const rounded = (zero: number): number[] =>
    root.map((value, j) => {
      const [low, high] = system.box[j];
      return abs(value) > zero * (high - low) ? min(max(+value.toPrecision(14), low), high) : 0;
    });
  for (const zero of [1e-7, 100 * RESOLUTION]) {
    const x = rounded(zero);
    if (isRoot(system, x) && coincide(system, x, root)) return x;
  }
  system.field(0, rounded(100 * RESOLUTION), system.values);
  if (system.values.every(isFinite)) return rounded(0);
}

/**
 * The roots in the box, from Newton runs on each face where some populations are absent. A face is searched for as
 * long as it yields new roots. `accept` sees each new root, and returns a place worth searching round, if any.
 */
export function searchRoots(system: System, draft: boolean, accept: (root: number[]) => number[] | undefined): void {
  const { unknowns, invariant, widths } = system;
  const faces = 2 ** invariant.length;
  const known: number[][] = [];
  const isNew = (x?: number[]): x is number[] => !!x && !known.some((other) => coincide(system, other, x));
  for (let face = 0; face < faces; face++) {
    const free = unknowns.filter((j) => !invariant.includes(j) || (face >> invariant.indexOf(j)) & 1);
    const starts = unknowns.length === 2 && free.length === 2 ? crossings(system, draft) : [];
    if (!face && free.length) starts.push(anchorOf(system));
    const places: number[][] = [];
    let planned = 1 + free.length * (draft ? 2 : min(120 / (faces + 3), 32));
    for (let runs = 0, index = 0; runs < BUDGET / faces; runs++) {
      if (!starts.length && index >= planned) break;
      const start = starts.shift() ?? spread(system, index++);
      const found = newton(
        system,
        start.map((value, j) => (free.includes(j) ? value : 0)),
        free,
        faces > 64 ? 3 : 8,
      );
      const root = isNew(found) ? tidy(system, found) : undefined;
      if (!isNew(root)) continue;
      known.push(root);
      const place = accept(root);
      if (!place || !free.length) continue;
      planned = max(planned, 2 * index, (draft ? 2 : 8) * places.length);
      // Roots born of one bifurcation hide behind each other: look all round each, and between near ones.
      for (const offset of draft ? [0.03, -0.03] : [0.03, -0.03, 1e-3, -1e-3]) {
        starts.push(place.map((value, j) => value + offset * widths[j] * Math.cos(j + places.length)));
      }
      for (const other of places)
        if (places.length < 4 || distance(system, place, other) < 0.05) starts.push(between(place, other, 0.5));
      places.push(place);
    }
  }
}
