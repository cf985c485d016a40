import { ticks } from 'd3-array';
import type { Equilibrium, Solution } from '../core';
import { curve, dot, text, type CurveStyle, type DotStyle, type Marks, type Point } from '../plot/marks';
import { clamp } from '../plot/numbers';
import { current, type Live, type Parameter } from './figure';
import { intoCube, pathInCube, type Triple } from './orbit-path';
import type { Scene } from './scene';
import { texOf, view, type View, type ViewOptions } from './view';

type Project = (point: Triple) => Point;

export interface Orbit3dOptions extends ViewOptions {
  /** The variables along, across and up. The first three by default. */
  variables?: Live<readonly [number, number, number]>;
  /** The sliders that hold the two angles, if not those of `orbitAngles`. */
  angles?: readonly [turn: string, tilt: string];
  /** In place of the starts' solutions. Keep them in `scene.memo`, so that turning the view need not trace them again. */
  solutions?: (scene: Scene) => readonly Solution[];
  trajectories?: (index: number) => CurveStyle;
  /** On by default, for an autonomous model. A list, from closed forms, spares the search for them. */
  equilibria?: Live<boolean | readonly Pick<Equilibrium, 'state' | 'stability'>[]>;
}

/** The point of view, in degrees. A figure with an `orbit3d` spreads these among its parameters. */
export const orbitAngles = {
  turn: { value: 25, range: [-180, 180], step: 1, symbol: '$θ$', meaning: { en: 'turn (°)', fr: 'rotation (°)' } },
  tilt: { value: 15, range: [-90, 90], step: 1, symbol: '$φ$', meaning: { en: 'tilt (°)', fr: 'inclinaison (°)' } },
} satisfies Record<string, Parameter>;

/** Flattens the cube [−1, 1]³, turned about its vertical axis and seen from `tilt` degrees above. */
function projection(turn: number, tilt: number): Project {
  const [a, b] = [turn, tilt].map((degrees) => (degrees * Math.PI) / 180);
  const [cosA, sinA, cosB, sinB] = [Math.cos(a), Math.sin(a), Math.cos(b), Math.sin(b)];
  return (at) => [at[0] * cosA + at[1] * sinA, (at[1] * cosA - at[0] * sinA) * sinB + at[2] * cosB];
}

const FILLS: Partial<Record<Equilibrium['stability'], DotStyle['fill']>> = { stable: 'full', unstable: 'hollow' };

/** The cube's edges, with each variable's scale on the one that is lowest on the screen, or leftmost if vertical. */
function cubeMarks(scene: Scene, variables: Triple, project: Project): Marks {
  return variables.map((variable, axis) => {
    const edges = [[-1, -1], [-1, 1], [1, -1], [1, 1]]; // prettier-ignore
    const on = (edge: Triple, along: number, out = 1): Point =>
      project(edge.map((side) => side * out).toSpliced(axis, 0, along));
    const rank = (edge: Triple): number => on(edge, 0)[axis === 2 ? 0 : 1];
    const scaled = edges.reduce((best, edge) => (rank(edge) < rank(best) - 1e-9 ? edge : best));
    const [[x, y], [u, v]] = [on(scaled, 0), project([0, 0].toSpliced(axis, 0, 1))];
    const length = Math.hypot(u, v);
    const beside = (along: number, gap: number): Point => {
      const outward = (gap * (x * v - y * u < 0 ? -1 : 1)) / length;
      return [x + along * u + outward * v, y + along * v - outward * u];
    };
    const [low, high] = scene.window[variable];
    return [
      edges.map((edge) =>
        curve([on(edge, -1), on(edge, 1)], {
          width: 1,
          ...(edge === scaled ? { colour: variable } : { opacity: 0.13 }),
        }),
      ),
      // An edge seen end on has no room for its scale.
      length > 0.2 && [
        ticks(low, high, 1.5 + length).map((value) => {
          const along = (2 * (value - low)) / (high - low) - 1;
          return [
            curve([beside(along, 0), beside(along, 0.04)], { colour: variable, width: 1 }),
            Math.abs(along) < 0.95 && text(beside(along, 0.18), scene.n(value), { colour: 'soft', size: 12 }),
          ];
        }),
        text(beside(0, 0.42), `$${texOf(scene.system.variables[variable])}$`, { colour: variable }),
      ],
    ];
  });
}

/** Three variables in space. A drag or the arrow keys turn it, through two sliders, so that links carry the angle. */
export function orbit3d(options: Orbit3dOptions = {}): View {
  const [turn, tilt] = options.angles ?? ['turn', 'tilt'];
  const base: ViewOptions = {
    x: { range: [-1.85, 1.85] },
    y: { range: [-1.75, 1.55] },
    bare: true,
    equal: true,
    drag: ([across, up], { p }) => ({
      [turn]: ((Math.round(p[turn] - 240 * across) + 3780) % 360) - 180,
      [tilt]: clamp(Math.round(p[tilt] - 120 * up), [-90, 90]),
    }),
    marks(scene) {
      const { window: box, time, until } = scene;
      const variables = current(options.variables, scene) ?? [0, 1, 2];
      const project = projection(scene.p[turn], scene.p[tilt]);
      const place = (state: Triple): Point => project(intoCube(box, variables)(state));
      const solutions = options.solutions?.(scene) ?? scene.solutions;
      const wanted = current(options.equilibria, scene) ?? scene.system.autonomous;
      const equilibria = wanted === true ? scene.equilibria : wanted || [];
      return [
        cubeMarks(scene, variables, project),
        solutions.map((solution, i) => {
          const style = { width: 1, ...options.trajectories?.(i) };
          const path = pathInCube(solution, box, variables, scene.draft ? 'moving' : 'resting');
          const angles = String([scene.p[turn], scene.p[tilt]]);
          if (path.flat?.angles !== angles) path.flat = { angles, points: path.points.map(project) };
          const { points } = path.flat;
          const now = place(solution.at(time));
          return [
            time < until && curve(points, { ...style, opacity: 0.15, label: undefined }),
            curve(time < until ? points.filter((_, k) => path.times[k] < time).concat([now]) : points, style),
            time <= solution.end && dot(now, { colour: style.colour, radius: 3.5 }),
          ];
        }),
        equilibria.map(({ state, stability }) =>
          dot(place(state), { fill: (!scene.hidden && FILLS[stability]) || 'grey' }),
        ),
      ];
    },
  };
  return view(base, options);
}
