import { abs, sqrt } from '../math';
import type { Model } from '../model';
import { parameterValue } from '../model/compile';
import { moved, zeros } from '../solve/vectors';
import type { Box, Field, Jacobian, ParameterValues } from '../types';
import { track, type Tracked } from './rounding';

/** Positions closer than this share of the box's side are not told apart. */
export const RESOLUTION = 1e-14;

/** The equations f(x) = 0 in a box. When a parameter varies it is one more unknown, the last. */
export interface System {
  box: Box;
  widths: number[];
  /** 0, 1, … for each unknown. */
  unknowns: number[];
  /** The variables that stay at 0 once there, as populations do. */
  invariant: number[];
  field: Field;
  jacobian: Jacobian;
  tracked: Tracked[];
  /** Scratch space for the field and its Jacobian. */
  values: number[];
  slopes: number[];
}

export function systemOf(
  model: Model,
  box: Box,
  parameters: ParameterValues = {},
  names: string[] = model.variables,
  field: Field = model.field(parameters),
  jacobian: Jacobian = model.jacobian(parameters),
): System {
  const widths = zeros(box.length);
  box.forEach(([low, high], j) => (widths[j] = high - low));
  if (box.length !== names.length || !widths.every((width) => width > 0 && width < Infinity)) {
    throw new RangeError(`Expected a finite interval [low, high] for each of ${names}`);
  }
  const valueOf = (name: string): number => parameterValue(name, model.parameters, parameters);
  const tracked = model.equations.map((tree) => track(tree, names, valueOf));
  const unknowns = box.map((_, j) => j);
  const vanishes = (i: number, share: number): boolean =>
    tracked[i](
      unknowns.map((j) => (j === i ? 0 : box[j][0] + widths[j] * ((share * (j + 1)) % 1))),
      { error: 0 },
    ) === 0;
  const invariant = unknowns.filter(
    (i) => tracked[i] && box[i][0] <= 0 && box[i][1] >= 0 && vanishes(i, 0.3819) && vanishes(i, 0.8713),
  );
  const [values, slopes] = [zeros(tracked.length), zeros(tracked.length * box.length)];
  return { box, widths, unknowns, invariant, field, jacobian, tracked, values, slopes };
}

/** In units of the box, so that no variable's scale matters. */
export function distance({ widths }: System, a: number[], b: number[]): number {
  let sum = 0;
  for (let j = 0; j < a.length; j++) sum += ((a[j] - b[j]) / widths[j]) ** 2;
  return sqrt(sum);
}

/**
 * The Jacobian at a root. Where its formula gives 0/0, as on the edge of the domain, an entry is its limit along
 * `inward`: 0 or infinite if it has not settled.
 */
export function limitSlopes(system: System, x: number[], inward: number[]): number[] {
  const [exact, near, far] = [0, 1, 1e6].map((reach) => slopesAt(system, moved(x, reach, inward)));
  return exact.map((value, k) => {
    const trend = near[k] / far[k];
    return isNaN(value) ? near[k] * (trend > 1.1 ? Infinity : +(trend > 0.9)) || 0 : value;
  });
}

export function slopesAt(system: System, x: number[]): number[] {
  system.jacobian(0, x, system.slopes);
  return [...system.slopes];
}

/**
 * How far from zero each equation may be at a root: its rounding error, plus its change over the resolution.
 * Leaves the field in `system.values` and its Jacobian in `system.slopes`.
 */
export function tolerancesAt({ tracked, jacobian, values, slopes, widths }: System, x: number[]): number[] {
  const bound = { error: NaN };
  jacobian(0, x, slopes);
  return tracked.map((equation, i) => {
    values[i] = equation(x, bound);
    let tolerance = 2 * bound.error;
    for (let j = 0; j < x.length; j++) {
      const change = abs(slopes[i * x.length + j]) * RESOLUTION * widths[j];
      if (change < Infinity) tolerance += change;
    }
    return tolerance;
  });
}

export const isRoot = (system: System, x: number[]): boolean =>
  tolerancesAt(system, x).every((tolerance, i) => abs(system.values[i]) <= tolerance && tolerance < Infinity);
