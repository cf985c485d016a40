import type { ClassroomMethod } from '../../../src/core';
import {
  curve,
  dot,
  figure,
  plot,
  timeAxis,
  variableAxis,
  type CurveStyle,
  type Marks,
  type Point,
  type Scene,
} from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import { colourOf, METHODS, NAMES, stepSlider } from '../methods';

const START = [2, 1] as const;

/** Time, N, P and the change in H. */
type Row = readonly [number, number, number, number];

/** A method's run, up to its last step with both populations positive. Short steps are thinned out for drawing. */
export const run = (scene: Scene, method: ClassroomMethod): Row[] =>
  scene.memo(method, scene.p.h, () => {
    const solution = scene.solve(START, { method, step: scene.p.h });
    const [H, { times }, stride] = [scene.formula('H'), solution, Math.ceil(0.1 / scene.p.h)];
    const level = H(START);
    const rows: Row[] = [];
    for (let n = 0; n < times.length; n++) {
      if (n % stride && n < times.length - 1) continue;
      const [N, P] = solution.at(times[n]);
      if (!(N > 0 && P > 0)) break;
      rows.push([times[n], N, P, H([N, P]) - level]);
    }
    return rows;
  });

export const drift = (scene: Scene, method: ClassroomMethod): number => run(scene, method).at(-1)![3];

/** With a short step the methods of order 2 would lie under RK4's line, and solving them would only slow the frame. */
const inSight = ({ p }: Scene): ClassroomMethod[] => (p.h < 0.1 ? ['euler', 'implicit-euler', 'rk4'] : METHODS);

const curves = (
  scene: Scene,
  x: number,
  y: number,
  style: (method: ClassroomMethod) => CurveStyle = () => ({}),
): Marks =>
  inSight(scene).map((method) =>
    curve(
      run(scene, method).map((row): Point => [row[x], row[y]]),
      { colour: method === 'rk4' ? 'ink' : colourOf(method), width: 1.25, ...style(method) },
    ),
  );

export default figure({
  title: { en: 'One orbit, five answers', fr: 'Une orbite, cinq réponses' },
  caption: {
    en: 'Lotka–Volterra by the five methods, from the same start: the prey against time, the phase plane, and the change in $H$, which ought to be zero. Below $h = 0.1$, the trapezoidal rule and Heun’s method cannot be told from RK4, whose curve stands for all three. Lengthen the step to part them.',
    fr: 'Lotka–Volterra par les cinq méthodes, depuis le même départ : les proies au cours du temps, le plan de phase, et la variation de $H$, qui devrait être nulle. En dessous de $h = 0{,}1$, les trapèzes et Heun ne se distinguent pas de RK4, dont la courbe vaut pour les trois. Allongez le pas pour les séparer.',
  },
  model: lotkaVolterra,
  fixed: { a: 1, b: 1, c: 1, d: 1 },
  parameters: { h: stepSlider(0.06, [0.035, 0.4], { log: true }) },
  window: [
    [0, 3.1],
    [0, 3.1],
  ],
  until: 14,
  views: [
    plot({ aspect: 3, x: timeAxis, y: variableAxis(0), marks: (scene) => curves(scene, 0, 1) }),
    plot({
      half: 'always',
      aspect: 1,
      x: variableAxis(0),
      y: variableAxis(1),
      marks: (scene) => [curves(scene, 1, 2, (method) => ({ arrows: +(method === 'rk4') })), dot(START, { radius: 3 })],
    }),
    plot({
      half: 'always',
      aspect: 1,
      x: timeAxis,
      y: { range: [-0.4, 0.6], label: '$H − H_0$' },
      marks: (scene) =>
        curves(scene, 0, 3, (method) => ({
          width: 1.75,
          label:
            method === 'rk4' || run(scene, method).some((row) => Math.abs(row[3]) > 0.02) ? NAMES[method] : undefined,
          labelAt: method === 'rk4' ? 1 : 0.7,
        })),
    }),
  ],
  values: {
    euler: (scene) => drift(scene, 'euler'),
    heun: (scene) => drift(scene, 'heun'),
    rk4: (scene) => drift(scene, 'rk4'),
  },
  says(scene) {
    const [out, into] = [drift(scene, 'euler'), -drift(scene, 'implicit-euler')].map((change) => scene.n(change, 2));
    const [last] = run(scene, 'euler').at(-1)!;
    return last < scene.until
      ? {
          en: `Explicit Euler gives a negative population just after $t$ = ${scene.n(last)}. Implicit Euler spirals in.`,
          fr: `Euler explicite donne une population négative juste après $t$ = ${scene.n(last)}. Euler implicite spirale vers l'intérieur.`,
        }
      : {
          en: `Explicit Euler spirals out, and $H$ gains ${out}. Implicit Euler spirals in, and $H$ loses ${into}.`,
          fr: `Euler explicite s'écarte en spirale, et $H$ gagne ${out}. Euler implicite se resserre, et $H$ perd ${into}.`,
        };
  },
});
