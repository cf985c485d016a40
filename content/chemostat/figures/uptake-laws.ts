import { curve, dot, figure, graph, hline, pathOf, plot, timeSeries, variableAxis } from '../../../src/views';
import model from '../../models/chemostat-monod';
import { hours, sterile } from '../common';

const linear = { colour: 'ink', dash: true, width: 1.5, label: { en: 'linear', fr: 'linéaire' } } as const;

export default figure({
  title: { en: 'Linear and saturating uptake', fr: 'Absorption linéaire ou saturante' },
  caption: {
    en: 'Above, two laws with the same slope at $0$; a culture is steady where its law meets the level $D$. Below, the two cultures. Lower $h$, or raise $D$, until one is lost.',
    fr: "En haut, deux lois de même pente en $0$ ; une culture est stationnaire là où sa loi coupe le niveau $D$. En bas, les deux cultures. Baissez $h$, ou augmentez $D$, jusqu'à en perdre une.",
  },
  model,
  parameters: { h: { log: true }, D: { range: [0.05, 1.1], step: 0.01 } },
  starts: [[4, 0.1]],
  maxStarts: 1,
  window: [
    [0, 4],
    [0, 2.1],
  ],
  until: 60,
  timeLabel: hours,
  views: [
    plot({
      aspect: 2.1,
      x: {
        ...variableAxis(0),
        range: [0, 4],
        label: { en: 'substrate $S$, up to $S_{in}$ = 4', fr: "substrat $S$, jusqu'à $S_{in}$ = 4" },
      },
      y: { range: [0, 1.15], label: { en: 'growth rate $\\mu(S)$', fr: 'taux de croissance $\\mu(S)$' } },
      marks(scene) {
        const { alpha, h, D } = scene.p;
        const mu = scene.formula('mu');
        return [
          hline(alpha * h, {
            colour: 1,
            dash: 'dotted',
            width: 1.5,
            label: { en: 'ceiling $αh$', fr: 'plafond $αh$' },
            labelAt: 0.1,
          }),
          hline(D, { dash: false, label: '$D$', labelAt: 0.95 }),
          graph((S) => alpha * S, linear),
          graph((S) => mu([S, 0]), { colour: 1, width: 2.5, label: 'Monod' }),
          dot([D / alpha, D], { radius: 4 }),
          D < alpha * h && dot([(h * D) / (alpha * h - D), D], { colour: 1, radius: 4 }),
        ];
      },
    }),
    timeSeries({
      aspect: 2.6,
      show: [{ of: 'N', width: 2.5, label: 'Monod' }],
      marks: (scene, window) =>
        curve(
          pathOf(scene.solve(scene.starts[0], { parameters: { h: Infinity } }), window, ([, N], t) => [t, N]),
          { ...linear, labelAt: 0.35 },
        ),
    }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return sterile;
    const { alpha, h, D, S_in, k } = scene.p;
    if (D >= alpha * S_in)
      return {
        en: 'Neither law reaches the level $D$ before $S_{in}$: both cultures are lost.',
        fr: "Aucune loi n'atteint le niveau $D$ avant $S_{in}$ : les deux cultures sont perdues.",
      };
    const first = scene.n((S_in - D / alpha) / k);
    if (D >= scene.formula('mu')([S_in, 0]))
      return {
        en: `The saturating cells cannot keep up with the pump and are lost; the linear ones tend to ${first}\u00a0g/L.`,
        fr: `Les cellules qui saturent ne suivent pas la pompe et disparaissent ; les autres tendent vers ${first}\u00a0g/L.`,
      };
    const second = scene.n((S_in - (h * D) / (alpha * h - D)) / k);
    return {
      en: `Both cultures last: the biomass tends to ${first}\u00a0g/L with the linear law, and to ${second}\u00a0g/L with Monod's.`,
      fr: `Les deux cultures durent : la biomasse tend vers ${first}\u00a0g/L avec la loi linéaire, et vers ${second}\u00a0g/L avec celle de Monod.`,
    };
  },
});
