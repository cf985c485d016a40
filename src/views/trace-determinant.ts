import {
  area,
  dot,
  graph,
  handle,
  rectangle,
  text,
  type Change,
  type Marks,
  type Point,
  type Window,
} from '../plot/marks';
import type { Scene } from './scene';
import { view, type View, type ViewOptions } from './view';

export interface TraceDeterminantOptions extends ViewOptions {
  /** The point to mark, as (tr, det). */
  at: (scene: Scene) => Point | undefined;
  /** Lets the reader move it. It snaps exactly onto the parabola and the axes. */
  move?: (to: Point, scene: Scene) => Change;
  /** Names the regions. On by default. */
  names?: boolean;
}

const parabola = (trace: number): number => (trace * trace) / 4;

/** Less than an arrow key's step, which could otherwise never leave a border. */
const SNAP = 0.018;

function snapped([x, y]: Point, [[x0, x1], [y0, y1]]: Window): Point {
  const trace = Math.abs(x) < SNAP * (x1 - x0) ? 0 : x;
  const [border] = [0, parabola(trace)].sort((a, b) => Math.abs(a - y) - Math.abs(b - y));
  return [trace, Math.abs(border - y) < SNAP * (y1 - y0) ? border : y];
}

function regions({ hidden }: Scene, [[x0, x1], [y0, y1]]: Window, names: boolean): Marks {
  const above = (end: number): Point[] => [
    ...Array.from({ length: 41 }, (_, i): Point => [(end * i) / 40, parabola((end * i) / 40)]),
    [0, Math.max(y1, parabola(end))],
  ];
  const sides = [
    { end: x0, colour: 2, en: 'stable', fr: 'stable' },
    { end: x1, colour: 3, en: 'unstable', fr: 'instable' },
  ];
  return [
    sides.map(({ end, colour, en, fr }) => [
      rectangle([0, end], [0, y1], { colour, opacity: 0.07 }),
      area([above(end)], { colour, opacity: 0.09 }),
      names &&
        !hidden && [
          text(
            [Math.sign(end) * Math.min(Math.abs(end) / 2, 0.85 * Math.sqrt(y1)), 0.78 * y1],
            { en: `${en}\nfocus`, fr: `foyer\n${fr}` },
            { colour, size: 13 },
          ),
          text(
            [0.82 * end, 0.3 * Math.min(y1, parabola(0.82 * end))],
            { en: `${en}\nnode`, fr: `nœud\n${fr}` },
            { colour, size: 13 },
          ),
        ],
    ]),
    names && !hidden && text([0.5 * x1, y0 / 2], { en: 'saddle', fr: 'col' }, { colour: 'soft', size: 13 }),
    names && !hidden && text([0, 0.45 * y1], 'centre', { colour: 'soft', size: 13 }),
    graph(parabola, { width: 1.25, label: '$Δ = 0$', labelAt: 0.9 }),
  ];
}

/** The plane of traces and determinants, cut into the types of equilibrium. */
export function traceDeterminant({ at, move, names = true, ...options }: TraceDeterminantOptions): View {
  const plane: View = view(
    {
      x: { range: [-4, 4], label: '$tr$' },
      y: { range: [-1.5, 4], label: '$det$' },
      tap: (to, scene) => {
        const { x, y } = plane.axes(scene);
        return move?.(snapped(to, [x.range, y.range]), scene);
      },
      marks(scene, window) {
        const point = at(scene);
        const name = { en: 'Trace and determinant', fr: 'Trace et déterminant' };
        return [
          regions(scene, window, names),
          point && (move ? handle(point, { name, move: (to) => move(snapped(to, window), scene) }) : dot(point)),
        ];
      },
    },
    options,
  );
  return plane;
}
