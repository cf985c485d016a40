import {
  area,
  curve,
  dot,
  figure,
  handle,
  landing,
  parameterAxis,
  pathOf,
  phasePlane,
  plot,
  timeSeries,
  vline,
} from '../../../src/views';
import type { Change, Marks, Point, Scene, Window } from '../../../src/views';
import { MISSING } from '../../lotka-volterra/orbit';
import hollingTanner from '../../models/holling-tanner';
import { tannerCycle, type Cycle } from '../cycle';
import { NEEDS_PREY, tannerEquilibrium, tannerNullclines, tannerThreshold } from '../tanner';

/** Rounded, so that a slider's step can equal it. */
const threshold = ({ p }: Scene): number => +tannerThreshold(p).toFixed(12);

export const cycleOf = (scene: Scene): Cycle | undefined =>
  scene.memo('cycle', scene.p, () => tannerCycle(scene, scene.p.c));

/** The cycle's least and greatest N against c, as one outline through the point where it is born. */
function envelope(scene: Scene, slowest: number): Point[] {
  const G = threshold(scene);
  if (G <= slowest) return [];
  // The amplitude grows as the square root of G − c.
  const rates = Array.from({ length: 8 }, (_, k) => G - (G - slowest) * ((k + 1) / 8) ** 2);
  const ranges = rates.map((c) => tannerCycle(scene, c)?.prey ?? []);
  const side = (i: number): Point[] => rates.flatMap((c, k): Point[] => (ranges[k].length ? [[c, ranges[k][i]]] : []));
  return [...side(0).reverse(), [G, tannerEquilibrium(scene.p)[0]], ...side(1)];
}

const setRate = ([c]: Point, scene: Scene): Change => ({ c: landing(scene, 'c', c) });

function amplitudes(scene: Scene, [[slowest, quickest], [, top]]: Window): Marks {
  const { c } = scene.p;
  const [N] = tannerEquilibrium(scene.p);
  const G = Math.max(slowest, threshold(scene));
  const outline = scene.memo('envelope', slowest, () => envelope(scene, slowest));
  return [
    outline.length > 0 && [
      area([outline], { colour: 2, opacity: 0.12 }),
      curve(outline, { colour: 2, width: 2.25, label: 'cycle', labelAt: 0.85 }),
      curve(
        [
          [slowest, N],
          [G, N],
        ],
        { colour: 0, dash: true, width: 1.5 },
      ),
      dot([G, N], { radius: 2, label: '$G$' }),
    ],
    curve(
      [
        [G, N],
        [quickest, N],
      ],
      { colour: 0, width: 2.25 },
    ),
    vline(c, { dash: false }),
    cycleOf(scene)?.prey.map((value) => dot([c, value], { colour: 2, radius: 3 })),
    handle([c, 0.9 * top], { name: '$c$', move: (to) => setRate(to, scene) }),
  ];
}

export default figure({
  title: { en: 'Slow predators make a cycle', fr: 'Des prédateurs lents créent un cycle' },
  caption: {
    en: 'One solution starts near the equilibrium and one far from it. The last plot gives the prey’s range on the limit cycle for each $c$. Slide $c$ across $G$.',
    fr: 'Une solution part près de l’équilibre, l’autre loin de lui. Le dernier graphique donne, pour chaque $c$, les effectifs extrêmes des proies sur le cycle limite. Faites passer $c$ de part et d’autre de $G$.',
  },
  model: hollingTanner,
  parameters: { c: { value: 0.12, stops: (scene) => [threshold(scene)].filter((G) => G > 0) } },
  choices: {
    habitat: {
      label: { en: 'Habitat', fr: 'Milieu' },
      options: {
        rich: { en: 'rich, $K = 10$', fr: 'riche, $K = 10$' },
        poor: { en: 'poor, $K = 4$', fr: 'pauvre, $K = 4$' },
      },
    },
  },
  fixed: (_, { habitat }) => ({ K: habitat === 'rich' ? 10 : 4 }),
  starts: [
    [9, 0.6],
    [2.7, 2],
  ],
  window: [
    [0, 10.5],
    [0, 4],
  ],
  until: 120,
  presets: {
    slow: { label: { en: 'Slow', fr: 'Lents' }, set: {} },
    threshold: { label: '$c = G$', set: { c: 0.2 } },
    quick: { label: { en: 'Quick', fr: 'Vifs' }, set: { c: 0.35 } },
  },
  views: [
    phasePlane({
      aspect: 1.8,
      nullclines: false,
      trajectories: () => () => ({ width: 1.1 }),
      marks(scene, window) {
        const cycle = cycleOf(scene);
        return [
          tannerNullclines(scene.p),
          cycle &&
            curve(pathOf(cycle.turn, window), {
              colour: 2,
              width: 3.5,
              label: { en: 'limit cycle', fr: 'cycle limite' },
              labelAt: 0.2,
            }),
        ];
      },
    }),
    timeSeries({ half: 'always', aspect: 1.3 }),
    plot({
      half: 'always',
      aspect: 1.3,
      x: { ...parameterAxis('c'), ticks: [0.1, 0.2, 0.3] },
      y: { range: [0, 10.5], label: { en: 'range of $N$', fr: 'extrêmes de $N$' } },
      tap: setRate,
      marks: amplitudes,
    }),
  ],
  values: { threshold },
  says(scene) {
    if (scene.starts.some(([N]) => N === 0)) return NEEDS_PREY;
    if (scene.starts.at(-1)?.[1] === 0) return MISSING;
    const gap = scene.p.c - threshold(scene);
    if (gap > 0) {
      const at = scene.pair(tannerEquilibrium(scene.p));
      return {
        en: `$c > G$: the oscillations fade, and both species settle at ${at}.`,
        fr: `$c > G$ : les oscillations s’amortissent, et les deux espèces se fixent en ${at}.`,
      };
    }
    if (gap === 0) {
      return {
        en: '$c = G$: the trace is zero, and the cycle is about to be born.',
        fr: '$c = G$ : la trace est nulle, et le cycle est sur le point de naître.',
      };
    }
    const cycle = cycleOf(scene);
    if (!cycle) return { en: '$c < G$: the equilibrium repels.', fr: '$c < G$ : l’équilibre repousse.' };
    const [least, most, period] = [...cycle.prey, cycle.turn.end].map((value) => scene.n(value, 2));
    return {
      en: `$c < G$: the equilibrium repels. On the cycle, of period ${period}, the prey swing from ${least} to ${most}.`,
      fr: `$c < G$ : l’équilibre repousse. Sur le cycle, de période ${period}, les proies vont de ${least} à ${most}.`,
    };
  },
});
