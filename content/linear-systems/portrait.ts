import type { ParameterValues } from '../../src/core';
import { curve, figure, phasePlane, timeSeries } from '../../src/views';
import type { Figure, Mark, Marks, Parameter, Point, Scene, ViewOptions, Words } from '../../src/views';
import linear, { linearFlow } from '../models/linear';

const REACH = 3;
const WIDEST = 8;

/** Wider than any plot, so that a start placed anywhere in sight leaves the axes alone. */
export const WINDOW = [
  [-WIDEST, WIDEST],
  [-REACH, REACH],
] as const;

/** The same unit on both axes: the height sets the scale, unless a typed start has widened the window. */
export const UNDISTORTED: ViewOptions = {
  equal: true,
  x: { range: ({ window: [xs, ys] }) => (xs[1] - xs[0] > 2 * WIDEST ? xs : ys) },
};

export const EIGENVALUE = { en: 'eigenvalue', fr: 'valeur propre' };
export const ONLY_DIRECTION = { en: 'eigendirection', fr: 'direction propre' };
export const COUPLING: Parameter = {
  value: 1,
  range: [0.2, 3],
  step: 0.05,
  meaning: { en: 'coupling', fr: 'couplage' },
};
export const ROTATION: Parameter = { value: 1.5, range: [0.5, 3], step: 0.05, meaning: 'rotation' };

export const scaled = ([x, y]: readonly number[], factor: number): Point => [x * factor, y * factor];

/** Points evenly spaced on a circle. */
export const ring = (radius: number, count: number, shift = 0): Point[] =>
  Array.from({ length: count }, (_, i) => (2 * Math.PI * (i + shift)) / count).map((angle) =>
    scaled([Math.cos(angle), Math.sin(angle)], radius),
  );

/** Points on two level lines, which the trajectories of a shear cross once each. */
export const ROWS = [-6, -3, -1, 1, 3, 6].flatMap((x) => [1.5, -1.5].map((y): Point => [x, y]));

/** An axis for a time series that swings both ways. */
export const swing = (least: number): ViewOptions['y'] => ({
  range({ starts }) {
    const most = Math.max(least, ...starts.map((start) => 1.05 * Math.hypot(...start)));
    return [-most, most];
  },
});

/** An axis for a time series of amounts, which holds these values too. */
export const amounts = (values: readonly number[]): Point => [Math.min(0, ...values), Math.max(REACH, ...values)];

/** Half a trajectory, in short steps, until it reaches the origin or is out of sight. */
function halfPath(matrix: ParameterValues, seed: Point, way: 1 | -1): Point[] {
  const { a, b, c, d } = matrix;
  const points = [seed];
  for (let [x, y] = seed, size = 1; size > 0.02 && size < 3 * REACH && points.length < 150; size = Math.hypot(x, y)) {
    const step = Math.min(0.15, size / 5) / Math.hypot(a * x + b * y, c * x + d * y);
    points.push(([x, y] = linearFlow(way * step, matrix, [x, y])));
  }
  return points;
}

/** The whole trajectories through some points, faint, as a background to the reader's own. */
function family(scene: Scene, seeds: readonly Point[]): Marks {
  const [[a, c], [b, d]] = [scene.rates([1, 0]), scene.rates([0, 1])];
  return seeds.map((seed) => {
    const [past, future] = ([-1, 1] as const).map((way) => halfPath({ a, b, c, d }, seed, way));
    return curve([...past.reverse(), ...future.slice(1)], { colour: 'soft', width: 1, opacity: 0.55, arrows: 1 });
  });
}

/** The two halves of an eigendirection, pointing the way that solutions move. */
export function eigenline(vector: Point, value: number, label: Words, arrows = 1): Mark[] {
  return [1, -1].map((side) => {
    const ends = [scaled(vector, 0), scaled(vector, 20 * side * REACH)];
    return curve(value < 0 ? ends.reverse() : ends, {
      colour: value < 0 ? 2 : 3,
      width: 2.25,
      arrows,
      label: side > 0 ? label : undefined,
      labelAt: value < 0 ? 0.15 : 0.85,
    });
  });
}

/** The matrix with these eigenvalues along (1, −1) and (1, 2). */
export const oblique = ({ lambda1, lambda2 }: ParameterValues): ParameterValues => ({
  a: (2 * lambda1 + lambda2) / 3,
  b: (lambda2 - lambda1) / 3,
  c: (2 * (lambda2 - lambda1)) / 3,
  d: (lambda1 + 2 * lambda2) / 3,
});

/** A point's coordinates along those two eigenvectors. */
export const obliqueParts = ([x, y]: readonly number[]): Point => [(2 * x - y) / 3, (x + y) / 3];

export const star = ({ lambda }: ParameterValues): ParameterValues => ({ a: lambda, b: 0, c: 0, d: lambda });

export const shear = ({ lambda }: ParameterValues): ParameterValues => ({ a: lambda, c: 0, d: lambda });

export const spiral = ({ alpha, beta }: ParameterValues): ParameterValues => ({
  a: alpha,
  b: -beta,
  c: beta,
  d: alpha,
});

export const period = ({ p }: Scene): number => (2 * Math.PI) / p.beta;

export const factorPerTurn = (scene: Scene): number => Math.exp(scene.p.alpha * period(scene));

interface TypeFigure extends Omit<Figure, 'views'> {
  /** Where the background trajectories pass. Without any, the field's arrows are drawn. */
  seeds?: readonly Point[];
  /** What names the type, and is left out when the figure is set as a question. */
  marks?: (scene: Scene) => Marks;
  /** Adds a time series under the portrait. */
  series?: Parameters<typeof timeSeries>[0];
}

/** The figure of one type of equilibrium. All ten have the same frame, so that they can be compared. */
export function typeFigure({ seeds, marks, series, ...own }: TypeFigure): Figure {
  const plane = phasePlane({
    ...UNDISTORTED,
    aspect: series ? 1.75 : 1.35,
    field: !seeds,
    nullclines: false,
    trajectories: { width: 2 },
    marks: (scene) => [seeds && family(scene, seeds), !scene.hidden && marks?.(scene)],
  });
  return figure({
    model: linear,
    window: WINDOW,
    play: true,
    views: series
      ? [plane, timeSeries({ aspect: 3.6, show: ['x', 'y'].map((of) => ({ of, labelAt: 0.05 })), ...series })]
      : [plane],
    ...own,
  });
}
