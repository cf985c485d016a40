import {
  area,
  curve,
  dot,
  figure,
  handle,
  hline,
  landing,
  parameterAxis,
  pathOf,
  phasePlane,
  plot,
  text,
  vline,
} from '../../../src/views';
import type { Change, Marks, Point, Scene, Window } from '../../../src/views';
import symbiosis, { symbioticLevel } from '../../models/symbiosis';

const FOLD = 4;
const THRESHOLD = { en: 'threshold', fr: 'seuil' };
const move = ([b]: Point, scene: Scene): Change => ({ b: landing(scene, 'b', b) });

/** Long enough for the slow approach at the fold. Below 1/b, both populations can only fall. */
export const finalSize = (scene: Scene, start: readonly number[]): number =>
  scene.solve(start, { until: 1e4, atol: 1e-9 }).at(1e4)[0];

/** One stable separatrix, by running time backward from the saddle; the other is its mirror image. */
function thresholdMarks(scene: Scene, window: Window): Marks {
  const saddle = symbioticLevel(scene.p.b, -1);
  const far = 1.5 * Math.max(window[0][1], window[1][1]);
  const past = scene.solve([saddle + 1e-4, saddle - 1e-4], {
    until: -20,
    events: [{ when: (_, state) => state[0] - far }],
  });
  const half = pathOf(past, [
    [0, far],
    [0, far],
  ]);
  const border = [...half.toReversed(), ...half.map(([x, y]): Point => [y, x])];
  return [
    area([[...border, [far, far]]], { colour: 2, opacity: 0.1 }),
    curve(border, { colour: 2, width: 2.25, label: THRESHOLD }),
  ];
}

/** The equilibria N against b = (1 + N)²/N, from the fold to `last`. */
const branch = (last: number): Point[] =>
  Array.from({ length: 41 }, (_, i) => last ** (i / 40)).map((N) => [(1 + N) ** 2 / N, N]);

export default figure({
  title: { en: 'Together or not at all', fr: 'Ensemble ou pas du tout' },
  caption: {
    en: 'Only starts in the shaded region survive. Drag one across the threshold, then lower $b$: in the second plot the stable level (solid) and the saddle (dashed) meet and vanish.',
    fr: 'Seuls les départs de la région colorée survivent. Faites franchir le seuil à l’un d’eux, puis abaissez $b$ : dans le second graphique, le niveau stable (trait plein) et le col (tirets) se rejoignent et disparaissent.',
  },
  model: symbiosis,
  parameters: { b: { stops: [FOLD] } },
  starts: [
    [0.1, 1.3],
    [1.8, 0.3],
  ],
  window: [
    [0, 3.2],
    [0, 3.2],
  ],
  until: 40,
  presets: {
    few: { label: { en: 'Too few', fr: 'Trop peu' }, set: { starts: [[0.7, 0.25]] } },
    enough: { label: { en: 'Enough', fr: 'Assez' }, set: { starts: [[0.9, 0.45]] } },
    fold: { label: '$b = 4$', set: { b: FOLD, starts: [[2.8, 1.5]] } },
    collapse: { label: { en: 'Collapse', fr: 'Effondrement' }, set: { b: 3.8, starts: [[2.8, 1.5]] } },
  },
  views: [
    phasePlane({
      aspect: 1.7,
      field: false,
      marks: (scene, window) => !scene.hidden && scene.p.b >= FOLD && thresholdMarks(scene, window),
    }),
    plot({
      aspect: 3.4,
      x: parameterAxis('b'),
      y: { range: [-0.2, 3.8], label: '$N^*$', ticks: [0, 1, 2, 3] },
      tap: move,
      marks(scene) {
        const { b } = scene.p;
        return [
          hline(0, { colour: 'ink', dash: false, width: 2 }),
          curve(branch(3.2)),
          curve(branch(1 / 3.2), { dash: true, width: 1.5 }),
          vline(b, { dash: false }),
          !scene.hidden && text([3.45, 1.5], 'extinction', { colour: 'soft' }),
          dot([b, 0]),
          b >= FOLD && [1, -1].map((sign) => dot([b, symbioticLevel(b, sign)], { fill: sign > 0 ? 'full' : 'hollow' })),
          handle([b, 3.8], { name: '$b$', move: (to) => move(to, scene) }),
        ];
      },
    }),
  ],
  says(scene) {
    const { b } = scene.p;
    const start = scene.starts.at(-1);
    if (b < FOLD)
      return {
        en: 'The benefit is too small: both species die out, however many they are.',
        fr: 'Le bénéfice est trop faible : les deux espèces s’éteignent, si nombreuses soient-elles.',
      };
    if (!start)
      return { en: 'Tap the plane to start two populations.', fr: 'Touchez le plan pour lancer deux populations.' };
    const end = finalSize(scene, start);
    const [from, level] = [scene.pair(start), scene.n(end)];
    if (end < 1 / b)
      return {
        en: `From ${from}, below the threshold, both species die out.`,
        fr: `Depuis ${from}, sous le seuil, les deux espèces s’éteignent.`,
      };
    return {
      en: `From ${from} both species survive, and each settles at ${level}.`,
      fr: `Depuis ${from}, les deux espèces survivent, et chacune s’établit à ${level}.`,
    };
  },
});
