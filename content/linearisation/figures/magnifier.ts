import { curve, figure, pathOf, phasePlane, type Scene } from '../../../src/views';
import { lensMark, magnifier, type Lens } from '../../../src/views/magnifier';
import lotkaVolterra from '../../models/lotka-volterra';

const lens = ({ choices, p }: Scene): Lens => ({ at: choices.at === 'origin' ? [0, 0] : [1, 1], size: p.epsilon });

export default figure({
  title: { en: 'From close up, everything is linear', fr: 'De près, tout devient linéaire' },
  caption: {
    en: 'The second plot enlarges the shaded square of the first. Shrink $\\varepsilon$, and watch the true trajectories (solid) settle on to those of the linear system (dashed). Negative populations are greyed out.',
    fr: 'Le second graphique agrandit le carré coloré du premier. Réduisez $\\varepsilon$ : les vraies trajectoires (en trait plein) viennent se poser sur celles du système linéaire (en tirets). Les effectifs négatifs sont grisés.',
  },
  model: lotkaVolterra,
  fixed: { a: 1, b: 1, c: 1, d: 1 },
  parameters: {
    epsilon: {
      value: 0.6,
      range: [0.01, 1],
      log: true,
      meaning: { en: 'size of the window', fr: 'taille de la fenêtre' },
    },
  },
  choices: {
    at: {
      label: { en: 'Look at', fr: 'Regarder' },
      options: { balance: { en: 'coexistence', fr: 'la coexistence' }, origin: { en: 'the origin', fr: 'l’origine' } },
    },
  },
  window: [
    [0, 3],
    [0, 3],
  ],
  presets: {
    wide: { label: '× 1', set: { epsilon: 1 } },
    close: { label: '× 20', set: { epsilon: 0.05 } },
    origin: { label: { en: 'Saddle', fr: 'Col' }, set: { at: 'origin', epsilon: 0.3 } },
  },
  views: [
    phasePlane({
      half: 'square',
      nullclines: false,
      field: false,
      x: { label: '$N$' },
      y: { label: '$P$' },
      marks: (scene, window) => [
        scene.memo('orbits', window, () =>
          [1.25, 1.6, 2.1, 2.8].map((prey) =>
            curve(pathOf(scene.solve([prey, 1], { until: 8 }), window), { width: 1.25, arrows: 1 }),
          ),
        ),
        lensMark(lens(scene)),
      ],
    }),
    magnifier({
      half: 'square',
      lens,
      title: (scene) => `× ${scene.n(1 / scene.p.epsilon, 2)}`,
      exact: { label: { en: 'true', fr: 'vrai' } },
      linearised: { colour: 3, dash: true, arrows: 0, label: { en: 'linear', fr: 'linéaire' }, labelAt: 0.6 },
    }),
  ],
  readout: false,
  values: { neglected: ({ p }) => p.epsilon },
  says(scene) {
    const share = scene.n(100 * scene.p.epsilon, 2);
    const isSaddle = scene.choices.at === 'origin';
    return {
      en: `In this window the nonlinear terms are at most ${share}% of the largest linear ones. The linear system is a ${isSaddle ? 'saddle' : 'centre'}.`,
      fr: `Dans cette fenêtre, les termes non linéaires font au plus ${share} % des plus grands termes linéaires. Le système linéaire est un ${isSaddle ? 'col' : 'centre'}.`,
    };
  },
});
