import { solve, type Model, type ParameterValues } from '../core';
import type { Residuals } from './least-squares';

/** Measurements of one quantity, in the model's own time. */
export interface Series {
  /** A variable, or any formula in the model's names, such as `I + R`. */
  of: string;
  points: readonly (readonly [time: number, value: number])[];
}

export interface FitProblem {
  series: Series[];
  /** The first guess of those that are free, and the value of the others. */
  parameters: ParameterValues;
  /** A gap is filled from the model's text, which may tie a start to a parameter. */
  start: (number | undefined)[];
  /** Names of parameters, and of the variables whose start is fitted. */
  free: string[];
  /** The time of the start, 0 by default. */
  from?: number;
  /** Compares logarithms, which weighs relative errors alike. */
  logarithms?: boolean;
}

export interface Setting {
  parameters: Record<string, number>;
  start: number[];
}

/** The parameters and start, once the free ones take the values `x`. */
export function settingAt(model: Model, problem: FitProblem, x: number[]): Setting {
  const parameters = { ...model.parameters, ...problem.parameters };
  problem.free.forEach((name, j) => Object.hasOwn(parameters, name) && (parameters[name] = x[j]));
  const declared = model.startsAt(parameters);
  const start = model.variables.map((name, i) => x[problem.free.indexOf(name)] ?? problem.start[i] ?? declared[i] ?? 1);
  return { parameters, start };
}

export interface Accuracy {
  rtol: number;
  maxSteps: number;
}

/** The model's value at each measurement, series after series, or nothing if its solution does not reach them all. */
function predictor(model: Model, problem: FitProblem, accuracy: Accuracy): Residuals {
  const times = problem.series.flatMap(({ points }) => points.map(([time]) => time));
  const { from = 0 } = problem;
  const ends = [times.reduce((a, b) => Math.min(a, b), from), times.reduce((a, b) => Math.max(a, b), from)];
  const formulas = problem.series.map(({ of }) => model.formula(of));
  return (x) => {
    const { parameters, start } = settingAt(model, problem, x);
    const field = model.field(parameters);
    const [before, after] = ends.map((until) => solve(field, { start, from, until, ...accuracy }));
    if (before.status !== 'done' || after.status !== 'done') return undefined;
    return problem.series.flatMap(({ points }, k) => {
      const read = formulas[k].compile(parameters);
      return points.map(([time]) => read(time, time === from ? start : (time < from ? before : after).at(time)));
    });
  };
}

/** The measurements as they are compared. */
export const measured = ({ series, logarithms }: FitProblem): number[] =>
  series.flatMap(({ points }) => points.map(([, value]) => (logarithms ? Math.log(value) : value)));

/** The sum of squares about each series' own mean. */
export function variationOf(problem: FitProblem): number {
  return problem.series.reduce((total, series) => {
    const values = measured({ ...problem, series: [series] });
    const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
    return values.reduce((sum, value) => sum + (value - mean) ** 2, total);
  }, 0);
}

/** Measured minus modelled. */
export function residualsOf(model: Model, problem: FitProblem, accuracy: Accuracy): Residuals {
  const predict = predictor(model, problem, accuracy);
  const data = measured(problem);
  return (x) => {
    const residuals = predict(x)?.map((value, i) => data[i] - (problem.logarithms ? Math.log(value) : value));
    return residuals?.every((value) => Math.abs(value) < 1e140) ? residuals : undefined;
  };
}

/** The same problem on the first `share` of the time, and on about `most` points of each series. */
export function abridged(problem: FitProblem, share: number, most: number): FitProblem {
  const series = problem.series.map(({ of, points }) => {
    const early = points.slice(0, Math.max(3, Math.ceil(share * points.length)));
    const stride = Math.ceil(early.length / most);
    return { of, points: early.filter((_, i) => i % stride === 0) };
  });
  return { ...problem, series };
}
