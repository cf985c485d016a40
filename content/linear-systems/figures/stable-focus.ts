import { graph } from '../../../src/views';
import { ROTATION, factorPerTurn, period, spiral, swing, typeFigure } from '../portrait';

export default typeFigure({
  title: { en: 'Stable focus', fr: 'Foyer stable' },
  caption: {
    en: 'An inward spiral is a damped oscillation. The real part $\\alpha$ sets the dashed envelope, and the imaginary part $\\beta$ the rhythm inside it. Change one at a time.',
    fr: 'Une spirale rentrante est une oscillation amortie. La partie réelle $\\alpha$ fixe l’enveloppe en tirets, et la partie imaginaire $\\beta$ le rythme à l’intérieur. Changez-les une à une.',
  },
  parameters: {
    alpha: { value: -0.2, range: [-0.8, -0.05], step: 0.01, meaning: { en: 'real part', fr: 'partie réelle' } },
    beta: ROTATION,
  },
  fixed: spiral,
  starts: [[2.8, 0]],
  maxStarts: 1,
  until: 20,
  series: {
    aspect: 3,
    show: ['x'],
    y: swing(3),
    marks: ({ p, starts: [start] }) =>
      [1, -1].map((side) =>
        graph((t) => side * Math.hypot(...start) * Math.exp(p.alpha * t), {
          colour: 2,
          width: 1.25,
          dash: true,
          label: side > 0 ? { en: 'envelope', fr: 'enveloppe' } : undefined,
          labelAt: 0.3,
        }),
      ),
  },
  values: { period, factor: factorPerTurn },
  says: (scene) => ({
    en: `One oscillation lasts ${scene.n(period(scene))}, and keeps ${scene.n(100 * factorPerTurn(scene), 2)}% of the swing of the one before.`,
    fr: `Une oscillation dure ${scene.n(period(scene))} et garde ${scene.n(100 * factorPerTurn(scene), 2)}\u202f% de l’amplitude de la précédente.`,
  }),
});
