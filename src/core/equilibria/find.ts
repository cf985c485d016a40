import type { Model } from '../model';
import type { Box, ParameterValues } from '../types';
import type { Linearisation } from './classify';
import { provesCentre } from './integral';
import { equilibriaOnLine } from './line';
import { isPiecewise } from './rounding';
import { equilibriaInSpace } from './space';
import { systemOf } from './system';

export interface Equilibrium extends Linearisation {
  state: number[];
}

export interface Equilibria {
  /** The isolated equilibria, sorted by coordinates. */
  points: Equilibrium[];
  continuum: boolean;
  /** Polylines of states along the continuum. A surface of equilibria is shown by a few curves that lie in it. */
  curves: number[][][];
}

export interface EquilibriaOptions {
  box: Box;
  parameters?: ParameterValues;
  /** Searches from far fewer starts, for one frame of a moving picture. It can miss equilibria that lie close together. */
  draft?: boolean;
}

/** Every equilibrium in the closed box. A model that depends on time has none. */
export function findEquilibria(model: Model, { box, parameters, draft }: EquilibriaOptions): Equilibria {
  const system = systemOf(model, box, parameters);
  if (!model.autonomous) return { points: [], continuum: false, curves: [] };
  if (box.length === 1) return equilibriaOnLine(system, isPiecewise(model.equations[0]));
  const result = equilibriaInSpace(system, model.linear, draft);
  for (const point of result.points) {
    if (point.kind !== 'centre') continue;
    if (model.integrals.some((integral) => provesCentre(system, model, integral, point.state, parameters))) {
      point.stability = 'neutral';
    }
  }
  return result;
}
