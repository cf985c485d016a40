import { cloud, figure, hline, timeSeries, type Point, type Scene } from '../../../src/views';
import { vessel } from '../../../src/views/vessel';
import model from '../../models/batch-culture';
import { hours, sterile } from '../common';

const total = (scene: Scene): number => scene.formula('C')(scene.starts[0]);
const capacity = (scene: Scene): number => total(scene) / scene.p.k;

function logisticPoints(scene: Scene): Point[] {
  const [r, K, start] = [scene.p.alpha * total(scene), capacity(scene), scene.starts[0][1]];
  return Array.from({ length: scene.until }, (_, i) => [
    i + 1,
    (K * start) / (start + (K - start) * Math.exp(-r * (i + 1))),
  ]);
}

export default figure({
  title: { en: 'A batch culture', fr: 'Une culture en batch' },
  caption: {
    en: 'Substrate turns into biomass, and $S + kN$ does not move. The dots on $N$ come from the logistic formula. Drag the initial amounts, or change the cost $k$.',
    fr: 'Le substrat se change en biomasse, et $S + kN$ ne bouge pas. Les points posés sur $N$ viennent de la formule logistique. Déplacez les quantités initiales, ou changez le coût $k$.',
  },
  model,
  parameters: { k: {} },
  starts: [[4, 0.1]],
  maxStarts: 1,
  window: (scene) => [
    [0, Math.max(6.8, 1.1 * total(scene))],
    [0, Math.max(3.4, capacity(scene))],
  ],
  until: 10,
  timeLabel: hours,
  play: true,
  views: [
    vessel(),
    timeSeries({
      aspect: 1.9,
      handles: true,
      y: { label: 'g/L' },
      show: ['S', { of: 'N', labelAt: 0.6 }, { of: 'C', colour: 'ink', label: '$C = S + kN$' }],
      marks: (scene) => [
        hline(capacity(scene), { colour: 1, label: '$C/k$', labelAt: 0.1 }),
        cloud(logisticPoints(scene), { colour: 1 }),
      ],
    }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return sterile;
    const [C, K] = [scene.n(total(scene)), scene.n(capacity(scene))];
    return {
      en: `The total nutrient stays at ${C}\u00a0g/L. When it has all been eaten, it makes ${K}\u00a0g/L of biomass.`,
      fr: `Le nutriment total reste de ${C}\u00a0g/L. Une fois entièrement consommé, il donne ${K}\u00a0g/L de biomasse.`,
    };
  },
  values: { total, capacity },
});
