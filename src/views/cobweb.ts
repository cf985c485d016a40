import { iterate } from '../core';
import { curve, dot, graph, handle, type Change, type Point } from '../plot/marks';
import { current, type Live } from './figure';
import type { Words } from './language';
import type { Scene } from './scene';
import { view, type View, type ViewOptions } from './view';

export interface CobwebOptions extends ViewOptions {
  /** Gives the next value from the present one. */
  map: (scene: Scene) => (x: number) => number;
  start: Live<number>;
  /** What moving the start changes. */
  move: (start: number, scene: Scene) => Change;
  steps?: Live<number>;
  /** The name of the map's graph. */
  graph?: Words;
}

/** From the axis to the graph, across to the diagonal, back to the graph, and so on. */
const cobwebPath = (orbit: readonly number[]): Point[] =>
  orbit.flatMap((x, n): Point[] => (n ? [[orbit[n - 1], x], [x, x]] : [[x, 0]])); // prettier-ignore

/** The graph of a map and the diagonal, with an orbit bouncing between them. */
export function cobweb({ map, start, move, steps = 30, graph: label, ...options }: CobwebOptions): View {
  return view(
    {
      tap: ([x], scene) => move(x, scene),
      marks(scene) {
        const [next, first] = [map(scene), current(start, scene)];
        const path = cobwebPath(iterate(next, first, current(steps, scene)));
        return [
          graph((x) => x, { colour: 'soft', width: 1 }),
          graph(next, { colour: 'ink', width: 1.5, label, labelAt: 0.3 }),
          curve(path, { colour: 1, width: 1 }),
          curve(path.slice(0, 3), { colour: 1, width: 1, arrows: 1 }),
          dot(path[path.length - 1], { colour: 1, radius: 3 }),
          handle([first, 0], { name: { en: 'Start', fr: 'Départ' }, colour: 1, move: ([x]) => move(x, scene) }),
        ];
      },
    },
    options,
  );
}
