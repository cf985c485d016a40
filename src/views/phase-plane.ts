import { nullclines, separatrices, type Equilibrium } from '../core';
import { curve, field, type CurveStyle, type Marks, type Point, type Window } from '../plot/marks';
import { current, type Live } from './figure';
import type { Scene } from './scene';
import { placing, startAt, startHandles, type Placing } from './starts';
import { equilibriumDot, pathOf, trajectory } from './trajectories';
import { texOf, variableAxis, view, type View, type ViewOptions } from './view';

type Drawn = boolean | CurveStyle | ((index: number) => CurveStyle);

export interface PhasePlaneOptions extends ViewOptions {
  /** The variables on the axes. With more than two in the model, only the trajectories are drawn. */
  variables?: Live<readonly [number, number]>;
  /** These four are on by default. */
  field?: Live<boolean>;
  nullclines?: Live<boolean>;
  equilibria?: Live<boolean>;
  /** Whether they are drawn, or their style. For one style a start: `(scene) => (index) => style`. */
  trajectories?: boolean | CurveStyle | ((scene: Scene) => Drawn);
  /** These two are off by default. */
  directions?: Live<boolean>;
  separatrices?: Live<boolean>;
}

const extent = (line: Point[], [[x0, x1], [y0, y1]]: Window): number =>
  Math.hypot((line.at(-1)![0] - line[0][0]) / (x1 - x0), (line.at(-1)![1] - line[0][1]) / (y1 - y0));

function nullclineMarks(scene: Scene, box: Window): Marks {
  const families = scene.memo('nullclines', [scene.modelValues, box], () =>
    nullclines(scene.system, scene.within(box)),
  );
  const onEdge = (line: Point[]): boolean =>
    [0, 1].some((i) => line.every((point) => Math.abs(point[i] - box[i][0]) < 1e-3 * (box[i][1] - box[i][0])));
  return families.map((lines, i) => {
    // The name goes on the branch that says most: a long one, and not an axis.
    const scores = lines.map((line) => extent(line, box) - (onEdge(line) ? 2 : 0));
    const named = scores.indexOf(Math.max(...scores));
    const label = `$${texOf(scene.system.variables[i])}' = 0$`;
    return lines.map((line, k) => curve(line, { colour: i, width: 1.75, label: k === named ? label : undefined }));
  });
}

/** Whole lines for a linear system; for any other, the short stretch on which they mean something. */
function directionMarks({ system }: Scene, { state, directions }: Equilibrium, window: Window): Marks {
  return directions.map(({ vector }) => {
    const size = Math.hypot(...vector.map((value, i) => value / (window[i][1] - window[i][0])));
    const along = (reach: number): Point => [
      state[0] + (reach * vector[0]) / size,
      state[1] + (reach * vector[1]) / size,
    ];
    const reach = system.linear ? 3 : 0.12;
    return curve([along(-reach), along(reach)], { colour: 'soft', width: 1.25, dash: true });
  });
}

function separatrixMarks(scene: Scene, saddle: Equilibrium, box: Window, index = 0): Marks {
  const { stable, unstable } = scene.memo(`separatrices ${index}`, [scene.modelValues, box], () =>
    separatrices(scene.system, saddle, scene.within(box)),
  );
  return [
    stable.map((line) => curve(line, { colour: 2, width: 2.25, arrows: 1 })),
    unstable.map((line) => curve(line, { colour: 3, width: 2.25, arrows: 1 })),
  ];
}

function portrait(scene: Scene, window: Window, options: PhasePlaneOptions): Marks {
  const on = (option: Live<boolean> | undefined, usually: boolean): boolean => current(option, scene) ?? usually;
  const { points, curves } = on(options.equilibria, true) ? scene.equilibriaIn(window) : { points: [], curves: [] };
  return [
    on(options.field, true) &&
      scene.memo('arrows', scene.modelValues, () => field((x, y) => scene.rates([x, y]) as [number, number])),
    on(options.nullclines, true) && nullclineMarks(scene, window),
    curves.map((states) => curve(states as [number, number][], { colour: 'soft', width: 5 })),
    points.map((point, i) => [
      !scene.hidden && on(options.directions, false) && directionMarks(scene, point, window),
      !scene.hidden &&
        on(options.separatrices, false) &&
        point.kind === 'saddle' &&
        separatrixMarks(scene, point, window, i),
      equilibriumDot(scene, point),
    ]),
  ];
}

/** The plane of two variables. */
export function phasePlane(options: PhasePlaneOptions = {}): View {
  const pair = (scene: Scene): readonly [number, number] => current(options.variables, scene) ?? [0, 1];
  const placingIn = (scene: Scene): Placing => placing(...pair(scene));
  const isWhole = (scene: Scene): boolean =>
    scene.system.variables.length === 2 && scene.system.autonomous && pair(scene)[0] === 0;
  return view(
    {
      x: variableAxis((scene) => pair(scene)[0]),
      y: variableAxis((scene) => pair(scene)[1]),
      equilibria: options.equilibria !== false,
      centre(scene) {
        const points = isWhole(scene) ? scene.equilibria.map(({ state }) => state as [number, number]) : [];
        return points.find((state) => state.every(Boolean)) ?? points.at(-1);
      },
      tap: (at, scene) => startAt(at, scene, placingIn(scene)),
      marks(scene, window) {
        const [i, j] = pair(scene);
        const project = (state: number[]): Point => [state[i], state[j]];
        const drawn = current<Drawn | undefined>(options.trajectories, scene) ?? true;
        const styleOf = (k: number): CurveStyle => ({
          width: 1.6,
          arrows: 2,
          ...(typeof drawn === 'function' ? drawn(k) : (drawn as CurveStyle)),
        });
        return [
          isWhole(scene) && portrait(scene, window, options),
          drawn && [
            scene.figure.backward &&
              scene.pasts.map((past, k) =>
                curve(pathOf(past, window, project).reverse(), { ...styleOf(k), arrows: 1, label: undefined }),
              ),
            scene.solutions.map((path, k) =>
              trajectory(scene, path, window, project, { ...styleOf(k), key: `${i} ${j}` }),
            ),
            startHandles(scene, placingIn(scene)),
          ],
        ];
      },
    },
    options,
  );
}
