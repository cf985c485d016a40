import { timedPath, type Equilibrium, type Solution } from '../core';
import {
  curve,
  dot,
  type CurveStyle,
  type DotStyle,
  type Mark,
  type Marks,
  type Point,
  type Window,
} from '../plot/marks';
import type { Scene, SceneSolution } from './scene';

type Projection = (state: number[], t: number) => Point;

type Path = ReturnType<typeof timedPath>;

interface Traced extends SceneSolution {
  /** Kept on the solution, because the garbage collector is slow to free what a WeakMap holds. */
  paths?: Record<string, [signature: string, path: Path]>;
}

function traced(solution: Traced, box: Window, project?: Projection, key?: string): Path {
  const trace = (): Path => timedPath(solution, { box, project, draft: solution.draft });
  if (key === undefined) return trace();
  const paths = (solution.paths ??= {});
  const signature = String(box);
  if (paths[key]?.[0] !== signature) paths[key] = [signature, trace()];
  return paths[key][1];
}

/** A solution's points in a view. `key` names the projection, so that playing time need not trace it again. */
export const pathOf = (solution: Solution, window: Window, project?: Projection, key?: string): Point[] =>
  traced(solution, window, project, key).points;

/** A solution, bold up to the time slider's time, where a dot stands, and faint beyond. */
export function trajectory(
  scene: Scene,
  solution: Solution,
  window: Window,
  project: Projection,
  { key, ...style }: CurveStyle & { key?: string } = {},
): Marks {
  const { points, times } = traced(solution, window, project, key);
  const { time, until } = scene;
  if (time >= until) return curve(points, style);
  const now = time >= solution.from && time <= solution.end ? [project(solution.at(time), time)] : [];
  const played = [...points.filter((_, i) => times[i] < time), ...now];
  return [
    curve(points, { ...style, opacity: 0.35 * (style.opacity ?? 1) }),
    curve(played, { ...style, arrows: 0, label: undefined, series: false }),
    now.map((at) => dot(at, { colour: style.colour, radius: 3.5 })),
  ];
}

/** Filled if stable, hollow if unstable, filled on its attracting side if half-stable, and grey if neither. */
export function equilibriumDot(scene: Scene, { state, stability }: Equilibrium, at?: Point, style?: DotStyle): Mark {
  let fill: DotStyle['fill'] = stability === 'stable' ? 'full' : stability === 'unstable' ? 'hollow' : 'grey';
  if (stability === 'semi-stable') {
    const [[low, high]] = scene.window;
    fill = scene.rates(state.with(0, state[0] + 1e-3 * (high - low)))[0] < 0 ? 'right' : 'left';
  }
  return dot(at ?? [state[0], state[1] ?? 0], { ...style, fill: scene.hidden ? 'grey' : fill });
}
