import type { ParameterValues } from '../core';
import type { CourseModel } from '../views/course-model';
import type { Scene } from '../views/scene';

/** A model's right-hand sides at a state. */
export function ratesOf({ system }: CourseModel, p: ParameterValues, state: readonly number[], t = 0): number[] {
  const rates = state.map(() => 0);
  system.field(p)(t, state, rates);
  return rates;
}

/** The number that `<Value of="name">` shows, or NaN if it shows words. */
export const valueOf = (scene: Scene, name: string): number => Number(scene.figure.values![name](scene));
