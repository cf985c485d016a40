import { figure, type Scene } from '../../../src/views';
import logistic, { inflexionTime } from '../../models/logistic';
import { AGE, bodyViews, youthInWords, type Youth } from '../body';

export function gullYouth({ p: { r, K }, starts: [[start]] }: Scene): Youth {
  const age = inflexionTime(r, K, start);
  // N/(K − N) is 1 at the inflexion, and 19 at 95% of K.
  return { inflexion: [age, K / 2], grown: age + Math.log(19) / r };
}

export default figure({
  title: { en: 'A gull chick puts on weight', fr: 'Un poussin de goéland prend du poids' },
  caption: {
    en: 'The fitted logistic curve, and below it the gain, which peaks at half the adult mass. The measurements and their units are not available. Change $r$, then $K$.',
    fr: 'La courbe logistique ajustée et, en dessous, le gain, maximal à la moitié de la masse adulte. Les mesures et leurs unités ne sont pas disponibles. Changez $r$, puis $K$.',
  },
  model: logistic,
  parameters: {
    r: { value: 0.155, range: [0.08, 0.25], step: 0.001 },
    K: { value: 1000, range: [600, 1200], step: 10, meaning: { en: 'adult mass', fr: 'masse adulte' } },
  },
  starts: [[75]],
  maxStarts: 1,
  window: [[0, 1300]],
  until: 75,
  timeLabel: AGE,
  views: bodyViews({
    size: { en: 'mass $N$', fr: 'masse $N$' },
    gain: ['r N (1 - N/K)', ({ p }) => Math.max(50, 0.3 * p.r * p.K)],
    level: '$K/2$',
    youth: gullYouth,
  }),
  values: { age: (scene) => gullYouth(scene).inflexion[0], gain: ({ p }) => (p.r * p.K) / 4 },
  says: (scene) => youthInWords(scene, gullYouth(scene)),
});
