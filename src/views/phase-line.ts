import type { Interval } from '../core';
import { arrow, curve, dot, graph, type Marks, type Window } from '../plot/marks';
import { current, type Live } from './figure';
import type { Words } from './language';
import type { Scene } from './scene';
import { placing, startAt, startHandles } from './starts';
import { equilibriumDot } from './trajectories';
import { texOf, variableAxis, view, type View, type ViewOptions } from './view';

export interface PhaseLineOptions extends ViewOptions {
  /** The label of the graph of f. */
  graph?: Live<Words>;
}

const ON_AXIS = placing(0, { at: 0 }, 0);

/** The equilibria on the horizontal axis, and an arrow for the motion between each pair. */
export function phaseLineMarks(scene: Scene, [[low, high]]: Window): Marks {
  const { points, curves } = scene.equilibriaIn([[low, high]]);
  const rests = [
    ...points.map(({ state }) => state[0]),
    ...curves.flatMap((states) => [states[0][0], states.at(-1)![0]]),
  ];
  const ends = [low, ...rests.sort((a, b) => a - b), high];
  const length = 0.03 * (high - low);
  return [
    curves.map((states) =>
      curve(
        states.map(([x]) => [x, 0]),
        { width: 5, colour: 'soft' },
      ),
    ),
    !scene.hidden &&
      ends.slice(1).map((end, i) => {
        // In the middle, unless a start's handle would hide it there.
        const places = [0.5, 0.7, 0.3].map((share) => ends[i] + share * (end - ends[i]));
        const middle =
          places.find((x) => scene.starts.every(([start]) => Math.abs(start - x) > 2 * length)) ?? places[0];
        const way = Math.sign(scene.rates([middle])[0]) * Math.min(length, (end - ends[i]) / 4);
        return end - ends[i] > length && arrow([middle - way, 0], [middle + way, 0], { width: 2.5 });
      }),
    points.map((point) => equilibriumDot(scene, point)),
  ];
}

function rateRange(scene: Scene): Interval {
  const [[low, high]] = scene.window;
  const rates = Array.from({ length: 61 }, (_, i) => scene.rates([low + ((high - low) * i) / 60])[0]).filter(
    Number.isFinite,
  );
  const [least, most] = [Math.min(0, ...rates), Math.max(0, ...rates)];
  const span = most - least || 1;
  return [least - 0.15 * span, most + 0.15 * span];
}

/** The graph of f over the phase line of x′ = f(x). */
export function phaseLine({ graph: label, ...options }: PhaseLineOptions = {}): View {
  return view(
    {
      x: variableAxis(0),
      y: { range: rateRange, label: ({ system }) => `$${texOf(system.variables[0])}'$` },
      equilibria: true,
      tap: (at, scene) => startAt(at, scene, ON_AXIS),
      marks: (scene, window) => [
        graph((x) => scene.rates([x])[0], { colour: 0, label: current(label, scene), labelAt: 0.5 }),
        phaseLineMarks(scene, window),
        scene.time < scene.until &&
          scene.now.map(([x]) => [
            curve(
              [
                [x, 0],
                [x, scene.rates([x])[0]],
              ],
              { colour: 0, width: 1, dash: true },
            ),
            dot([x, 0], { colour: 0, radius: 3.5 }),
          ]),
        startHandles(scene, ON_AXIS),
      ],
    },
    options,
  );
}
