import {
  findEquilibria,
  solve,
  type Box,
  type Interval,
  type Kind,
  type ParameterValues,
  type Stability,
} from '../core';
import type { Change } from '../plot/marks';
import type { CourseModel } from '../views/course-model';
import type { Figure } from '../views/figure';
import { Scene } from '../views/scene';
import { changed, initialState, presetState } from '../views/state';
import { demand, demandClose, drawParameters, type Draw, type Numbers, type Sampling } from './trial';

export { ratesOf, valueOf } from './readings';

/** Something that the text asserts. `check` throws when a trial contradicts it. */
export interface Claim {
  name: string;
  check(draw: Draw): void;
  /** Whether it involves no chance, so that one trial is enough. */
  once?: boolean;
}

/** True, or a pair of what was found and what the text says. */
type Verdict = boolean | readonly [found: Numbers, claimed: Numbers];

interface Tolerant {
  /** Relative for values above 1. */
  tolerance?: number;
}

function judge(verdict: Verdict, tolerance: number | undefined, context: unknown): void {
  if (typeof verdict === 'boolean') demand(verdict, 'it is false', context);
  else demandClose(verdict[0], verdict[1], tolerance, context);
}

/** Any statement about a model, for parameters drawn from their ranges. */
export function holds(
  name: string,
  model: CourseModel,
  test: (p: ParameterValues, draw: Draw) => Verdict,
  options: Sampling & Tolerant = {},
): Claim {
  return {
    name,
    check(draw): void {
      const p = drawParameters(model, draw, options);
      judge(test(p, draw), options.tolerance, p);
    },
  };
}

interface EquilibriumClaim extends Sampling {
  at: (p: ParameterValues) => number[];
  kind?: Kind | ((p: ParameterValues) => Kind);
  stability?: Stability | ((p: ParameterValues) => Stability);
  jacobian?: (p: ParameterValues) => number[][];
}

/** The solver finds an equilibrium at a closed form, and it is as described. */
export function equilibrium(name: string, model: CourseModel, claim: EquilibriumClaim): Claim {
  const test = (p: ParameterValues): boolean => {
    const at = claim.at(p);
    const reach = (value: number): number => Math.abs(value) || 1;
    const box = at.map((x): Interval => [model.positive && !x ? 0 : x - 0.61 * reach(x), x + 0.73 * reach(x)]);
    const gap = (state: number[]): number => Math.hypot(...state.map((x, i) => (x - at[i]) / reach(at[i])));
    const [found] = findEquilibria(model.system, { box, parameters: p }).points.sort(
      (a, b) => gap(a.state) - gap(b.state),
    );
    demand(Boolean(found), `there is no equilibrium near ${at}`, p);
    demandClose(found.state, at, undefined, p);
    for (const key of ['kind', 'stability'] as const) {
      const wanted = claim[key];
      const said = typeof wanted === 'function' ? wanted(p) : wanted;
      demand(!said || said === found[key], `its ${key} is ${found[key]}, not ${said}`, p);
    }
    if (claim.jacobian) demandClose(found.jacobian, claim.jacobian(p), undefined, p);
    return true;
  };
  return holds(name, model, test, claim);
}

interface AlongSolutions extends Sampling, Tolerant {
  /** Where starts are drawn. */
  starts: Box | ((p: ParameterValues) => Box);
  until: number | ((p: ParameterValues, start: number[]) => number);
}

/** A statement about the state at each time of any solution. */
export function along(
  name: string,
  model: CourseModel,
  claim: AlongSolutions & { test: (state: number[], t: number, p: ParameterValues, start: number[]) => Verdict },
): Claim {
  const test = (p: ParameterValues, draw: Draw): boolean => {
    const start = (typeof claim.starts === 'function' ? claim.starts(p) : claim.starts).map((range) => draw(...range));
    const until = typeof claim.until === 'function' ? claim.until(p, start) : claim.until;
    const path = solve(model.system.field(p), { start, until, rtol: 1e-10 });
    demand(path.status === 'done', `the solver stopped with ${path.status} at ${path.end}`, { p, start });
    for (let i = 1; i <= 20; i++) {
      const t = (until * i) / 20;
      judge(claim.test(path.at(t), t, p, start), claim.tolerance, { p, start, t });
    }
    return true;
  };
  return holds(name, model, test, claim);
}

/** A closed form agrees with the solver. */
export const solution = (
  name: string,
  model: CourseModel,
  claim: AlongSolutions & { is: (t: number, p: ParameterValues, start: number[]) => number[] },
): Claim => along(name, model, { ...claim, test: (state, t, p, start) => [state, claim.is(t, p, start)] });

/** A formula, in the model language, keeps its value along every solution. */
export function conserved(name: string, model: CourseModel, claim: AlongSolutions & { formula: string }): Claim {
  return along(name, model, {
    ...claim,
    test(state, t, p, start) {
      const value = model.system.formula(claim.formula).compile(p);
      return [value(t, state), value(0, start)];
    },
  });
}

/** What a figure shows in a preset, given by name, or after a change to its defaults. */
export function outcome(
  name: string,
  figure: Figure,
  setting: string | Change,
  test: (scene: Scene) => Verdict,
  { tolerance }: Tolerant = {},
): Claim {
  return {
    name,
    once: true,
    check(): void {
      const state =
        typeof setting === 'string' ? presetState(figure, setting) : changed(figure, initialState(figure), setting);
      judge(test(new Scene(figure, state, 'en')), tolerance, setting);
    },
  };
}
