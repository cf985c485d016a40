import { branchMarks, dot, handle, landing, parameterAxis, phaseLine, phasePlane, plot } from '../../views';
import { slopeField, texOf, timeSeries, variableAxis, vline } from '../../views';
import type { Change, Point, Scene, View, ViewOptions } from '../../views';
import { orbit3d } from '../../views/orbit-3d';
import { BIFURCATIONS } from '../analysis/extras-wording';
import { isDeferred } from '../analysis/portrait';
import type { Studied } from '../analysis/study';
import { sliderName, type Bench } from '../bench';
import type { Layers } from './declaration';
import { dataInPlane, dataOverTime, extraMarks, nullclinesOf, projectedEquilibria } from './marks';
import { thrifty } from './thrifty';

type AxisOptions = NonNullable<ViewOptions['x']>;

/** The sliders that turn a view in space. Their dot keeps them apart from the model's names. */
export const ANGLES = ['view.turn', 'view.tilt'] as const;

/** Populations read best in a plane, and other systems of three variables in space. */
export const axesOf = ({ model: { variables }, settings, survey }: Bench): string[] =>
  settings.axes ?? variables.slice(0, variables.length === 3 && !survey.positive ? 3 : 2);

/** A figure's window grows to hold its starts, but a range that the reader typed is kept as it is. */
const axisOf = ({ settings, typed }: Bench, name: string): AxisOptions =>
  typed.includes(name) ? { range: settings.ranges.get(name) } : {};

/** The bifurcation diagram, with branches that a worker followed. */
function sweepView(bench: Bench, [parameter, name]: [string, string], layers: Layers): View {
  const variable = bench.model.variables.indexOf(name);
  const slider = sliderName(parameter);
  const move = ([value]: Point, scene: Scene): Change => ({ [slider]: landing(scene, slider, value) });
  return plot({
    x: parameterAxis(slider),
    y: { ...variableAxis(variable), ...axisOf(bench, name) },
    half: true,
    aspect: 1.2,
    tap: move,
    marks: (scene, [, [, top]]) => [
      layers.extras?.branches?.branches.map((branch) => branchMarks(branch, variable)),
      layers.extras?.branches?.bifurcations.map(({ kind, value, state }) =>
        dot([value, state[variable]], { radius: 2.5, colour: 'soft', label: BIFURCATIONS[kind].label }),
      ),
      vline(scene.p[parameter], { dash: false }),
      handle([scene.p[parameter], top], { name: `$${texOf(parameter)}$`, move: (to) => move(to, scene) }),
    ],
  });
}

function spaceView(bench: Bench, layers: Layers): View {
  const { variables } = bench.model;
  const names = axesOf(bench);
  const [i, j, k] = names.map((name) => variables.indexOf(name));
  // Beyond two variables, the search for equilibria can be too slow for every frame.
  const equilibria = (): Studied[] => layers.study?.equilibria.filter(({ inWindow }) => inWindow) ?? [];
  if (names.length === 3) return orbit3d({ variables: [i, j, k], angles: ANGLES, equilibria, aspect: 1.5 });
  const plane = phasePlane({
    nullclines: () => !isDeferred(bench.model),
    equilibria: variables.length === 2,
    variables: [i, j],
    x: axisOf(bench, names[0]),
    y: axisOf(bench, names[1]),
    aspect: 1.5,
    marks: (scene) => [
      nullclinesOf(layers.portrait, names),
      extraMarks(layers.extras),
      dataInPlane(layers.data, names),
      variables.length > 2 && projectedEquilibria(layers.study, [i, j], scene),
    ],
  });
  return variables.length === 2 ? thrifty(plane, layers, bench.model) : plane;
}

/** Phase line and slope field for one variable, the phase plane or a projection and time series for more. */
export function viewsOf(bench: Bench, layers: Layers): View[] {
  const { variables, autonomous } = bench.model;
  const { sweep } = bench.settings;
  const marks = (scene: Scene): ReturnType<typeof dataOverTime> => dataOverTime(layers.data, scene);
  const swept = sweep ? [sweepView(bench, sweep, layers)] : [];
  const lower = sweep ? { half: true, aspect: 1.2 } : { aspect: 2.8 };
  if (variables.length === 1) {
    const axis = axisOf(bench, variables[0]);
    const slopes = slopeField({ y: axis, marks, aspect: autonomous ? 1.7 : 1.3 });
    const views = autonomous ? [slopes, phaseLine({ x: axis, ...lower })] : [slopes];
    return [...views.map((view) => thrifty(view, layers, bench.model)), ...swept];
  }
  return [
    spaceView(bench, layers),
    timeSeries({ marks, ...lower, ...(layers.data.length && !sweep && { aspect: 2.2 }) }),
    ...swept,
  ];
}
