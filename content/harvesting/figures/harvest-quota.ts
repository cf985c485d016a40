import { arrow, figure, graph, hline, phaseLine, timeSeries } from '../../../src/views';
import harvestQuota, { largestQuota, quotaEquilibria } from '../../models/harvest-quota';
import { extinctionDot, YEARS } from '../marks';

export default figure({
  title: { en: 'A parabola pulled down', fr: 'Une parabole abaissée' },
  caption: {
    en: 'The quota lowers the logistic parabola by $Q$. Raise it until the top sinks below the axis. A doomed stock does not level off near 0: it hits 0, and its curve stops there.',
    fr: "Le quota abaisse la parabole logistique de $Q$. Augmentez-le jusqu'à ce que le sommet passe sous l'axe. Un stock condamné ne ralentit pas près de 0 : il atteint 0, et sa courbe s'y arrête.",
  },
  model: harvestQuota,
  parameters: { Q: { stops: ({ p }) => [largestQuota(p)] } },
  starts: [[13], [32], [88]],
  window: [[0, 110]],
  until: 20,
  timeLabel: YEARS,
  presets: {
    below: { label: '$Q < rK/4$', set: { Q: 16 } },
    limit: { label: '$Q = rK/4$', set: { Q: 25 } },
    above: { label: '$Q > rK/4$', set: { Q: 30 } },
  },
  views: [
    phaseLine({
      aspect: 2.4,
      y: { range: ({ p }) => [-Math.max(33, p.Q), 30] },
      marks: ({ p }) => [
        graph((N) => p.r * N * (1 - N / p.K), {
          colour: 'soft',
          width: 1,
          dash: true,
          label: { en: 'no fishing', fr: 'sans pêche' },
          labelAt: 0.8,
        }),
        arrow([0.4 * p.K, 0.24 * p.r * p.K], [0.4 * p.K, 0.24 * p.r * p.K - p.Q], { colour: 1, label: '$Q$' }),
      ],
    }),
    timeSeries({
      aspect: 2.4,
      equilibria: false,
      marks({ p, solutions, hidden }) {
        const ended = solutions.filter(({ status }) => status === 'event').sort((a, b) => b.end - a.end);
        const names = p.Q < largestQuota(p) ? ['$N_−$', '$N_+$'] : ['$K/2$'];
        return [
          p.Q <= largestQuota(p) &&
            names.map((label, i) => hline(quotaEquilibria(p)[i], { dash: hidden || !i, label, labelAt: 1 })),
          ended.map((solution, i) => extinctionDot(solution, !i)),
        ];
      },
    }),
  ],
  says(scene) {
    const excess = scene.p.Q - largestQuota(scene.p);
    const [threshold, stock] = quotaEquilibria(scene.p).map((N) => scene.n(N));
    if (excess < 0) {
      return {
        en: `A stock above ${threshold} tends to ${stock}. One below ${threshold} is fished out in finite time.`,
        fr: `Un stock supérieur à ${threshold} tend vers ${stock}. En dessous de ${threshold}, il est épuisé en temps fini.`,
      };
    }
    return excess
      ? {
          en: 'The quota exceeds the greatest possible growth: every stock is fished out in finite time.',
          fr: 'Le quota dépasse la plus forte croissance possible : tout stock est épuisé en temps fini.',
        }
      : {
          en: `The only equilibrium, ${stock}, is a shunt: a stock that slips below it is fished out.`,
          fr: `Le seul équilibre, ${stock}, est un shunt : un stock qui passe en dessous est épuisé.`,
        };
  },
});
