import { arrow, curve, type Point } from '../../../src/views';
import { eigenline, oblique, obliqueParts, scaled, typeFigure } from '../portrait';

export default typeFigure({
  title: { en: 'Unstable node', fr: 'Nœud instable' },
  caption: {
    en: 'The point is the sum of a slow part and a fast part: the blue arrows, one along each eigendirection. Play, and watch the fast part overtake the slow one. Then bring the two eigenvalues together.',
    fr: 'Le point est la somme d’une part lente et d’une part rapide : les flèches bleues, une par direction propre. Lancez l’animation : la part rapide dépasse la lente. Rapprochez ensuite les deux valeurs propres.',
  },
  parameters: {
    lambda1: { value: 1, range: [0.3, 1.8], step: 0.05, meaning: { en: 'slow', fr: 'lente' } },
    lambda2: { value: 4, range: [2, 5], step: 0.05, meaning: { en: 'fast', fr: 'rapide' } },
  },
  fixed: oblique,
  starts: [[1.25, -0.5]],
  maxStarts: 1,
  until: 0.8,
  play: 0.3,
  seeds: [-1.8, -1, -0.4, 0.4, 1, 1.8].flatMap((slow) =>
    [-0.25, 0.25].map((fast): Point => [slow + fast, 2 * fast - slow]),
  ),
  marks(scene) {
    const [now] = scene.now;
    const [first, second] = obliqueParts(now);
    const [slow, fast] = [scaled([1, -1], first), scaled([1, 2], second)];
    return [
      eigenline([-1, 1], 1, { en: 'slow, $λ_1$', fr: 'lente, $λ_1$' }),
      eigenline([-1, -2], 1, { en: 'fast, $λ_2$', fr: 'rapide, $λ_2$' }, 2),
      curve([slow, scaled(now, 1), fast], { colour: 0, width: 1.25, dash: true }),
      arrow([0, 0], slow, { colour: 0, width: 2.5 }),
      arrow([0, 0], fast, { colour: 0, width: 2.5 }),
    ];
  },
  says(scene) {
    const [slow, fast] = [scene.p.lambda1, scene.p.lambda2].map((value) => scene.n(Math.exp(value)));
    return {
      en: `In one unit of time the slow part is multiplied by ${slow} and the fast part by ${fast}.`,
      fr: `En une unité de temps, la part lente est multipliée par ${slow} et la part rapide par ${fast}.`,
    };
  },
});
