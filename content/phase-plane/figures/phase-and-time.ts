import { curve, figure, phasePlane, timeSeries } from '../../../src/views';
import logisticPrey from '../../models/logistic-prey';
import { motionInWords, signsAt } from '../motion';

export default figure({
  title: { en: 'One solution, two pictures', fr: 'Une solution, deux dessins' },
  caption: {
    en: 'The point’s two coordinates are the heights of the two curves. Play or scrub the time: a curve has a peak or a trough just as the point crosses the solid line of its colour.',
    fr: 'Les deux coordonnées du point sont les hauteurs des deux courbes. Lancez l’animation ou faites défiler le temps : une courbe passe par un pic ou un creux quand le point traverse la droite pleine de sa couleur.',
  },
  model: logisticPrey,
  starts: [[1, 0.4]],
  maxStarts: 1,
  window: [
    [0, 7.5],
    [0, 2.6],
  ],
  until: 30,
  play: 5,
  presets: {
    'prey-peak': { label: { en: 'Prey peak', fr: 'Pic des proies' }, set: { t: 4.176 } },
    'predator-peak': { label: { en: 'Predator peak', fr: 'Pic des prédateurs' }, set: { t: 6.949 } },
  },
  readout: false,
  views: [
    phasePlane({
      aspect: 1.9,
      field: false,
      trajectories: { width: 2 },
      marks: ({ now: [[N, P]] }) => [
        curve([[0, P], [N, P]], { colour: 0, width: 1.5, dash: 'dotted', label: '$N$', labelAt: 0.3 }), // prettier-ignore
        curve([[N, 0], [N, P]], { colour: 1, width: 1.5, dash: 'dotted', label: '$P$', labelAt: 0.3 }), // prettier-ignore
      ],
    }),
    timeSeries({ aspect: 3 }),
  ],
  values: { prey: ({ now }) => now[0][0], predators: ({ now }) => now[0][1] },
  says(scene) {
    const { en, fr } = motionInWords(signsAt(scene, scene.now[0], 2e-3));
    const lead = `$t$ = ${scene.n(scene.time)}`;
    return { en: `${en}, at ${lead}.`, fr: `${fr}, à ${lead}.` };
  },
});
