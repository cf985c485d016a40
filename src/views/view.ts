import { displayName, type Interval } from '../core';
import type { Axes, Axis } from '../plot/frame';
import type { Change, Marks, Point, Window } from '../plot/marks';
import { current, type Live } from './figure';
import type { Words } from './language';
import type { Scene } from './scene';

export interface AxisOptions {
  /** A function sees the last state at rest, so that the axis holds still under a slider. */
  range?: Live<Interval>;
  label?: Live<Words>;
  log?: Live<boolean>;
  ticks?: readonly number[];
}

/** What every view accepts. */
export interface ViewOptions {
  x?: AxisOptions;
  y?: AxisOptions;
  title?: Live<Words | undefined>;
  /** Drawn over the view's own. `window` is the part of the plane in sight. */
  marks?: (scene: Scene, window: Window) => Marks;
  /** What a tap on the plot changes, in place of what the view would do. */
  tap?: ((at: Point, scene: Scene) => Change | undefined) | false;
  /** What a drag anywhere changes, by shares of the plot's size since it began. `scene` is as it then was. */
  drag?: (by: Point, scene: Scene) => Change;
  /** Width over height. */
  aspect?: number;
  /** Shares a row with the next half, except on a phone unless `always`. `square` is `always`, and no taller there. */
  half?: boolean | 'always' | 'square';
  /** The same unit on both axes. */
  equal?: boolean;
  /** A diagram, with no axes. */
  bare?: boolean;
}

export interface View extends Pick<ViewOptions, 'tap' | 'drag' | 'aspect' | 'half'> {
  axes(scene: Scene): Axes;
  marks(scene: Scene, window: Window): Marks;
  /** Turns its handles into plain dots, as in an exercise's question. */
  still?: boolean;
  /** Whether it marks the equilibria, which the figure then lists. */
  equilibria?: boolean;
  /** For a view of the state space, which can also be zoomed out: the point to zoom in on. */
  centre?: (scene: Scene) => Point | undefined;
}

function axisOf({ range, label, log, ticks }: AxisOptions, scene: Scene): Axis {
  if (!range) throw new Error('an axis of this view needs a range');
  return { range: current(range, scene.settled), label: current(label, scene), log: current(log, scene), ticks };
}

/** A view made of `base`, with whatever an author's options add or replace. */
export function view(base: ViewOptions & Pick<View, 'equilibria' | 'centre'>, options: ViewOptions = {}): View {
  const merged = { ...base, ...options, equilibria: base.equilibria };
  const [x, y] = [
    { ...base.x, ...options.x },
    { ...base.y, ...options.y },
  ];
  return {
    ...merged,
    axes: (scene) => ({
      x: axisOf(x, scene),
      y: axisOf(y, scene),
      title: current(merged.title, scene),
      equal: merged.equal,
      bare: merged.bare,
    }),
    marks: (scene, window) => [base.marks?.(scene, window), options.marks?.(scene, window)],
  };
}

/** A plot that holds only the marks that it is given. */
export const plot = (options: ViewOptions): View => view(options);

/** A name of the model language as a formula: `S_in` gives `S_{in}`. */
export function texOf(name: string): string {
  const { base, subscript } = displayName(name);
  return subscript ? `${base}_{${subscript}}` : base;
}

/** A variable's meaning and symbol, such as "prey $N$". */
function variableLabel({ model, system, lang }: Scene, index: number): string {
  const name = system.variables[index];
  const meaning = Object.hasOwn(model.variables, name) ? model.variables[name] : '';
  return `${typeof meaning === 'string' ? meaning : meaning[lang]} $${texOf(name)}$`.trim();
}

export const timeAxis: AxisOptions = {
  range: ({ from, until }) => [from, until],
  label: ({ figure }) => figure.timeLabel ?? '$t$',
};

export const variableAxis = (index: Live<number>): AxisOptions => ({
  range: (scene) => scene.window[current(index, scene)],
  label: (scene) => variableLabel(scene, current(index, scene)),
});
