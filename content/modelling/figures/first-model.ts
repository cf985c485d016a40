import {
  cloud,
  columnsOf,
  figure,
  graph,
  handle,
  hline,
  landing,
  plot,
  timeAxis,
  type Scene,
} from '../../../src/views';
import csv from '../../data/gause-paramecium-1934.csv?raw';
import { logisticCurve } from '../../models/logistic';

const { day, caudatum_alone: counted } = columnsOf(csv);
const counts = day.map((t, i) => [t, counted[i]] as const).filter(([, count]) => count >= 0);
const [[, START]] = counts;

type Guess = Pick<Scene, 'p' | 'choices'>;

const isCrowded = ({ choices }: Guess): boolean => choices.idea === 'crowding';

export const predicted = (scene: Guess, t: number, crowded = isCrowded(scene)): number =>
  crowded ? logisticCurve(t, scene.p.r, scene.p.K, START) : START * Math.exp(scene.p.r * t);

/** The root mean square of the gaps between the curve and the counts. */
export const miss = (scene: Guess): number =>
  Math.hypot(...counts.map(([t, count]) => predicted(scene, t) - count)) / Math.sqrt(counts.length);

export default figure({
  title: { en: 'Two ideas, put to the test', fr: "Deux idées à l'épreuve des faits" },
  caption: {
    en: 'Gause’s counts of Paramecium caudatum grown alone, in a sample of the culture (The Struggle for Existence, 1934), and the curve that a model predicts. Adjust $r$ and $K$ until it runs through the dots.',
    fr: 'Les comptages de Paramecium caudatum élevée seule, dans un échantillon de la culture (Gause, The Struggle for Existence, 1934), et la courbe que prédit un modèle. Réglez $r$ et $K$ pour la faire passer parmi les points.',
  },
  choices: {
    idea: {
      label: { en: 'Hypothesis', fr: 'Hypothèse' },
      options: {
        crowding: { en: 'crowding', fr: 'gêne mutuelle' },
        unlimited: { en: 'no limit', fr: 'aucune limite' },
      },
    },
  },
  parameters: {
    r: { value: 0.55, range: [0.1, 1.2], step: 0.01, meaning: { en: 'daily growth', fr: 'taux par jour' } },
    K: { value: 165, range: [50, 280], step: 1, meaning: { en: 'ceiling', fr: 'plafond' }, when: isCrowded },
  },
  until: 26,
  timeLabel: { en: 'days', fr: 'jours' },
  views: [
    plot({
      x: timeAxis,
      y: { range: [0, 300], label: { en: 'cells $N$', fr: 'cellules $N$' } },
      marks: (scene) => [
        cloud(counts, { colour: 'ink', label: { en: 'counts', fr: 'comptages' } }),
        graph((t) => predicted(scene, t, false), {
          colour: 1,
          label: { en: 'no limit', fr: 'aucune limite' },
          labelAt: 0.9,
          ...(isCrowded(scene) && { width: 1.25, dash: true }),
        }),
        isCrowded(scene) && [
          hline(scene.p.K),
          graph((t) => predicted(scene, t), {
            colour: 0,
            label: { en: 'crowding', fr: 'gêne mutuelle' },
            labelAt: 0.85,
          }),
          handle([2, scene.p.K], {
            name: '$K$',
            label: '$K$',
            colour: 0,
            move: ([, K]) => ({ K: landing(scene, 'K', K) }),
          }),
        ],
      ],
    }),
  ],
  values: { miss },
  says(scene) {
    if (!isCrowded(scene)) {
      const last = scene.n(predicted(scene, 25), 2);
      return {
        en: `With no limit, the model predicts ${last} cells on day 25. Gause counted ${counted.at(-1)}.`,
        fr: `Sans limite, le modèle prédit ${last} cellules au jour 25. Gause en a compté ${counted.at(-1)}.`,
      };
    }
    const [gap, close] = [scene.n(miss(scene)), miss(scene) < 15];
    return {
      en: `The curve misses the counts by ${gap} cells on a typical day. ${close ? 'It is hard to do better.' : 'You can do better.'}`,
      fr: `L'écart typique entre la courbe et les comptages est de ${gap} cellules. ${close ? 'Difficile de faire mieux.' : 'Vous pouvez faire mieux.'}`,
    };
  },
});
