import { dot, figure, graph, hline, phaseLine, timeSeries } from '../../../src/views';
import gompertz, { gompertzTime } from '../../models/gompertz';
import { inflexionTime, logisticCurve } from '../../models/logistic';
import { EMPTY } from '../wording';

const LOGISTIC = { colour: 1, dash: true, label: { en: 'logistic', fr: 'logistique' } };

export default figure({
  title: { en: 'Gompertz against Verhulst', fr: 'Gompertz contre Verhulst' },
  caption: {
    en: 'The two models with the same $r$, $K$ and start; dots mark the inflexions. Below, Gompertz’s absolute growth leaves 0 vertically and peaks at a smaller size. Drag the start towards 0 to widen the gap.',
    fr: 'Les deux modèles avec les mêmes $r$, $K$ et départ ; des points marquent les inflexions. En dessous, l’accroissement absolu de Gompertz quitte 0 à la verticale et culmine à un effectif plus faible. Rapprochez le départ de 0 pour creuser l’écart.',
  },
  model: gompertz,
  parameters: { r: { range: [0.5, 1.5] }, K: { range: [3, 6] } },
  starts: [[0.25]],
  maxStarts: 1,
  window: [[0, 7]],
  until: 10,
  views: [
    timeSeries({
      aspect: 2.1,
      equilibria: false,
      show: [{ of: 'N', label: 'Gompertz', labelAt: 0.25 }],
      marks: ({ p: { r, K }, starts: [[start]] }) => [
        hline(K, { dash: false, label: '$K$', labelAt: 0.05 }),
        hline(K / 2, { colour: 1, label: '$K/2$', labelAt: 1 }),
        hline(K / Math.E, { colour: 0, label: '$K/e$', labelAt: 0.85 }),
        graph((t) => logisticCurve(t, r, K, start), { ...LOGISTIC, labelAt: 0.17, series: true }),
        dot([inflexionTime(r, K, start), K / 2], { colour: 1, radius: 3.5 }),
        dot([gompertzTime(1 / Math.E, r, K, start), K / Math.E], { colour: 0, radius: 3.5 }),
      ],
    }),
    phaseLine({
      aspect: 2.9,
      y: { range: ({ p }) => [-0.8, Math.max(2.5, 0.42 * p.r * p.K)] },
      graph: 'Gompertz',
      marks: ({ p: { r, K } }) => [
        graph((N) => r * N * (1 - N / K), { ...LOGISTIC, label: undefined }),
        dot([K / 2, (r * K) / 4], { colour: 1, radius: 3.5 }),
        dot([K / Math.E, (r * K) / Math.E], { colour: 0, radius: 3.5 }),
      ],
    }),
  ],
  values: { inflexion: ({ p }) => p.K / Math.E },
  says(scene) {
    const { r, K } = scene.p;
    const [[start]] = scene.starts;
    if (!start) return EMPTY;
    if (start >= K / 2) {
      return {
        en: 'Both curves tend to $K$, with no inflexion ahead. Near $K$ they can hardly be told apart.',
        fr: 'Les deux courbes tendent vers $K$ sans s’infléchir. Près de $K$, on les distingue à peine.',
      };
    }
    const [first, second] = [gompertzTime(0.5, r, K, start), inflexionTime(r, K, start)].map((t) => scene.n(t));
    return {
      en: `Gompertz’s population reaches half of $K$ at $t$ = ${first}, and the logistic one at $t$ = ${second}.`,
      fr: `La population de Gompertz atteint la moitié de $K$ à $t$ = ${first}, et la logistique à $t$ = ${second}.`,
    };
  },
});
