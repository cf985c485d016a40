import { solve, type Solution } from '../../../src/core';
import { curve, figure, hline, pathOf, plot, timeAxis, variableAxis } from '../../../src/views';
import type { CurveStyle, Mark, Scene, Window } from '../../../src/views';
import harvestEffort from '../../models/harvest-effort';
import harvestQuota, { quotaEquilibria } from '../../models/harvest-quota';
import { extinctionDot, YEARS } from '../marks';

const EFFORT = { colour: 0, label: 'effort', labelAt: 0.6 } as const;
const QUOTA = { colour: 1, label: 'quota', labelAt: 0.9 } as const;

/** Both fisheries, which rest at the same stock until the loss at time 0. */
export function fisheries(scene: Scene): { stock: number; E: number; effort: Solution; quota: Solution } {
  const { r, K, Q, loss } = scene.p;
  return scene.memo('fisheries', scene.p, () => {
    const [, stock] = quotaEquilibria(scene.p);
    const [start, E] = [[stock * (1 - loss)], Q / stock];
    const effort = solve(harvestEffort.system.field({ r, K, E }), { start, until: scene.until });
    return { stock, E, effort, quota: scene.solve(start, { from: 0 }) };
  });
}

/** A quantity before and after the loss, which is 0 once the stock is gone. */
function history(scene: Scene, solution: Solution, window: Window, of: (N: number) => number, style: CurveStyle): Mark {
  const before = of(fisheries(scene).stock);
  const after = pathOf(solution, window, ([N], t) => [t, of(N)]);
  if (solution.status === 'event') after.push([solution.end, 0], [scene.until, 0]);
  return curve([[scene.from, before], [0, before], ...after], style);
}

export default figure({
  title: { en: 'One bad year', fr: 'Une mauvaise année' },
  caption: {
    en: 'Two stocks give the same yield, one under a constant effort and one under a quota, until both lose the same share in year 0. Find the largest loss that the stock under quota survives, then raise the yield.',
    fr: "Deux stocks donnent le même rendement, l'un à effort constant, l'autre sous quota, jusqu'à ce qu'ils subissent la même perte en l'année 0. Cherchez la plus grande perte que supporte le stock sous quota, puis augmentez le rendement.",
  },
  model: harvestQuota,
  parameters: {
    Y: { value: 21, range: [5, 25], step: 0.25, meaning: { en: 'yield', fr: 'rendement' } },
    loss: { value: 0.6, range: [0, 0.9], symbol: '$ℓ$', meaning: { en: 'share lost', fr: 'part perdue' } },
  },
  fixed: ({ Y }) => ({ Q: Y }),
  window: [[0, 100]],
  from: -3,
  until: 20,
  timeLabel: YEARS,
  presets: {
    mild: { label: { en: 'Mild loss', fr: 'Perte légère' }, set: { loss: 0.4 } },
    severe: { label: { en: 'Severe loss', fr: 'Perte sévère' }, set: { loss: 0.6 } },
    maximum: { label: { en: 'Largest yield', fr: 'Rendement maximal' }, set: { Y: 25, loss: 0.1 } },
    cautious: { label: { en: 'Cautious quota', fr: 'Quota prudent' }, set: { Y: 12, loss: 0.6 } },
  },
  views: [
    plot({
      aspect: 2.1,
      x: timeAxis,
      y: variableAxis(0),
      marks(scene, window) {
        const { effort, quota } = fisheries(scene);
        return [
          hline(quotaEquilibria(scene.p)[0], {
            label: { en: 'threshold under quota', fr: 'seuil sous quota' },
            labelAt: 0.85,
          }),
          history(scene, quota, window, (N) => N, QUOTA),
          history(scene, effort, window, (N) => N, EFFORT),
          extinctionDot(quota),
        ];
      },
    }),
    plot({
      aspect: 3,
      x: timeAxis,
      y: { range: [0, 30], label: { en: 'annual catch', fr: 'capture annuelle' } },
      marks(scene, window) {
        const { effort, quota, E } = fisheries(scene);
        return [
          history(scene, quota, window, () => scene.p.Q, QUOTA),
          history(scene, effort, window, (N) => E * N, EFFORT),
        ];
      },
    }),
  ],
  says(scene) {
    const [threshold, stock] = quotaEquilibria(scene.p);
    const bearable = 1 - threshold / stock;
    const percent = scene.n(100 * bearable);
    if (Math.abs(scene.p.loss - bearable) < 1e-12) {
      return {
        en: 'The stock under quota is exactly on its threshold: any further loss would be fatal.',
        fr: 'Le stock sous quota est exactement sur son seuil : toute perte de plus serait fatale.',
      };
    }
    return scene.p.loss < bearable
      ? {
          en: `Both stocks recover. Under this quota, a loss of over ${percent}% would be fatal.`,
          fr: `Les deux stocks se rétablissent. Sous ce quota, une perte de plus de ${percent} % serait fatale.`,
        }
      : {
          en: `At constant effort the stock recovers. Under quota it collapses: any loss${bearable ? ` over ${percent}%` : ''} is fatal.`,
          fr: `À effort constant, le stock se rétablit. Sous quota, il s'effondre : toute perte${bearable ? ` de plus de ${percent} %` : ''} est fatale.`,
        };
  },
});
