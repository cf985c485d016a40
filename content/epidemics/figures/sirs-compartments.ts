import { figure, timeSeries } from '../../../src/views';
import { compartments } from '../../../src/views/compartments';
import model from '../../models/sirs-compartments';
import { days, share, sirFlows, noCases } from '../common';

export default figure({
  title: { en: 'The loop of waning immunity', fr: "La boucle de l'immunité perdue" },
  caption: {
    en: 'The return arrow refills the susceptible. Play the time: the waves die down as the three flows become equal. Here $\\beta = 0.5$, $\\nu = 0.2$ and $N = 1$.',
    fr: "La flèche de retour regarnit les susceptibles. Faites défiler le temps : les vagues s'amortissent à mesure que les trois flux s'égalisent. Ici $\\beta = 0.5$, $\\nu = 0.2$ et $N = 1$.",
  },
  model,
  parameters: { gamma: {} },
  starts: [[0.99, 0.01, 0]],
  maxStarts: 1,
  window: [
    [0, 1],
    [0, 1],
    [0, 1],
  ],
  until: 250,
  timeLabel: days,
  play: true,
  views: [
    compartments({ flows: [...sirFlows, { from: 'R', to: 'S', rate: 'gamma R', label: '$γR$' }] }),
    timeSeries({ aspect: 2.1, y: { label: share, range: ({ window }) => [-0.14, Math.max(...window.flat())] } }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return noCases;
    const { beta, nu, gamma } = scene.p;
    if (!gamma)
      return {
        en: 'Immunity is for life: nothing refills $S$, and the disease dies out.',
        fr: "L'immunité dure toute la vie : rien ne regarnit $S$, et la maladie s'éteint.",
      };
    const total = scene.starts[0].reduce((sum, part) => sum + part);
    const [time, ill] = [1 / gamma, Math.max(0, (100 * gamma * (total - nu / beta)) / (gamma + nu))].map((value) =>
      scene.n(value),
    );
    return {
      en: `Immunity lasts ${time} days on average. In the long run ${ill}% of the population is ill at any time.`,
      fr: `L'immunité dure ${time} jours en moyenne. À la longue, ${ill} % de la population est malade à chaque instant.`,
    };
  },
});
