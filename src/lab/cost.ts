import type { Expression, Method, Model } from '../core';
import { childrenOf } from '../core/model/expression';

/*
 * Work is counted rather than timed, so that a link draws the same figure on every machine.
 * The unit is one arithmetic operation of a model, about 10 ns on a laptop.
 */
const SOLVING = 4e6;
const SEARCHING = 3e6;
/** Steps in all the curves of a figure together, each of which has to be traced and painted. */
const DRAWING = 24_000;
/** Beyond this weight, the nullclines' grid alone would use up the search's share. */
const HEAVY = 400;
/** Evaluations in one step, with those that reading the solution adds. */
const STAGES: Partial<Record<Method, number>> = { auto: 15, euler: 1, heun: 2, rk4: 4 };

const weightOfTree = (tree: Expression): number =>
  childrenOf(tree).reduce((sum, child) => sum + weightOfTree(child), ['call', '^'].includes(tree.type) ? 5 : 1);

/** The work of one evaluation of the equations. */
export const weightOf = ({ equations }: Model): number => equations.reduce((sum, tree) => sum + weightOfTree(tree), 10);

const isHeavy = (model: Model): boolean => weightOf(model) > HEAVY;

/** What each of a figure's `count` solutions may spend, so that the page stays quick to answer. */
export function allowanceOf(model: Model, count: number, method: Method = 'auto'): { maxSteps: number; rtol: number } {
  const { length } = model.variables;
  const curves = length > 1 ? length + 1 : 1;
  // A fixed step is short, and so is drawn with fewer points.
  const drawable = method === 'auto' ? Math.min(DRAWING / curves, 12_000) : (2 * DRAWING) / curves;
  const solvable = SOLVING / (weightOf(model) * (STAGES[method] ?? 10));
  const share = Math.ceil(Math.min(drawable, solvable) / Math.max(1, count));
  return { maxSteps: Math.min(share, method === 'auto' ? 5000 : 20_000), rtol: isHeavy(model) ? 1e-4 : 1e-7 };
}

class Spent extends Error {}

/** The result of a search on the model, or nothing if it takes more work than a frame can spare. */
export function ifQuick<T>(model: Model, search: (model: Model) => T): T | undefined {
  if (isHeavy(model)) return undefined;
  let left = SEARCHING / weightOf(model);
  const metered =
    (build: Model['field'], price: number): Model['field'] =>
    (parameters) => {
      const evaluate = build(parameters);
      return (t, y, out) => {
        if ((left -= price) < 0) throw new Spent();
        evaluate(t, y, out);
      };
    };
  try {
    // With each Jacobian, a search also bounds the rounding errors of the equations.
    return search({ ...model, field: metered(model.field, 1), jacobian: metered(model.jacobian, 8) });
  } catch (error) {
    if (error instanceof Spent) return undefined;
    throw error;
  }
}
