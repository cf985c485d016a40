import { figure, hline, phaseLine, rectangle, text, timeSeries, type Scene } from '../../../src/views';
import allee from '../../models/allee';

// The model is symmetric in M and K, so a typed M above K only swaps their parts.
const threshold = ({ p }: Scene): number => Math.min(p.M, p.K);
const capacity = ({ p }: Scene): number => Math.max(p.M, p.K);

export default figure({
  title: { en: 'A threshold for survival', fr: 'Un seuil de survie' },
  caption: {
    en: 'Solutions of the Allee model, and its phase line. The shaded band is the basin of extinction. Drag a start across $M$, or raise $M$ past a start.',
    fr: "Les solutions du modèle d'Allee, et sa droite de phase. La bande colorée est le bassin de l'extinction. Faites passer un départ de l'autre côté de $M$, ou relevez ce seuil.",
  },
  model: allee,
  parameters: { r: {}, M: { stops: ({ p }) => [p.K] }, K: {} },
  starts: [[1.6], [2.5], [6.9]],
  window: [[0, 7.5]],
  until: 12,
  presets: {
    close: { label: { en: 'Two close starts', fr: 'Deux départs voisins' }, set: { starts: [[1.95], [2.05]] } },
    merged: { label: '$M = K$', set: { M: 5 } },
  },
  views: [
    timeSeries({
      aspect: 2.1,
      equilibria: false,
      marks: (scene, [times]) => [
        !scene.hidden && [
          rectangle(times, [0, threshold(scene)], { colour: 1 }),
          text([0.85 * times[1], threshold(scene) / 2], 'extinction', { colour: 1 }),
        ],
        hline(scene.p.K, { dash: false, label: '$K$', labelAt: 1 }),
        hline(scene.p.M, { label: '$M$', labelAt: 1 }),
      ],
    }),
    phaseLine({
      aspect: 3.2,
      y: {
        range(scene) {
          const top = Math.max(1.2 * scene.p.r, 1.3 * scene.rates([(threshold(scene) + 2 * capacity(scene)) / 3])[0]);
          return [-Math.max(scene.p.r, top / 3), top];
        },
      },
    }),
  ],
  values: {
    margin: (scene) =>
      `${scene.n(100 * (1 - threshold(scene) / capacity(scene)), 2)}${scene.lang === 'fr' ? ' ' : ''}%`,
  },
  says(scene) {
    const [low, high] = [scene.n(threshold(scene)), scene.n(capacity(scene))];
    return scene.p.M === scene.p.K
      ? {
          en: `Threshold and capacity have merged at ${low}: any population below that dies out.`,
          fr: `Seuil et capacité ont fusionné en ${low} : toute population plus petite s'éteint.`,
        }
      : {
          en: `A population that starts below ${low} dies out. One that starts above ${low} tends to ${high}.`,
          fr: `Une population partie sous ${low} s'éteint. Partie au-dessus, elle tend vers ${high}.`,
        };
  },
});
