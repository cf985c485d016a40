import { graph } from '../../../src/views';
import { COUPLING, EIGENVALUE, ONLY_DIRECTION, ROWS, eigenline, shear, typeFigure } from '../portrait';

export default typeFigure({
  title: { en: 'Unstable degenerate node', fr: 'Nœud dégénéré instable' },
  caption: {
    en: 'A single eigendirection. Trajectories leave along it one way, turn back on the dashed line, and go off the other way. Lower $b$ to approach a star.',
    fr: 'Une seule direction propre. Les trajectoires la longent d’abord dans un sens, rebroussent chemin sur la droite en tirets, et s’en vont dans l’autre sens. Diminuez $b$ pour approcher d’une étoile.',
  },
  parameters: {
    lambda: { value: 0.5, range: [0.3, 1.5], step: 0.01, meaning: EIGENVALUE },
    b: COUPLING,
  },
  fixed: shear,
  starts: [
    [-1, 0.2],
    [1, -0.2],
  ],
  backward: true,
  until: 8,
  seeds: ROWS,
  marks: ({ p }) => [
    eigenline([1, 0], 1, ONLY_DIRECTION),
    graph((x) => (-p.lambda * x) / p.b, { colour: 0, width: 1.25, dash: true, label: '$x′ = 0$', labelAt: 0.1 }),
  ],
  says: (scene) => ({
    en: `The eigenvalue ${scene.n(scene.p.lambda)} is double. Off the axis, $x/y$ gains ${scene.n(scene.p.b)} per unit of time, which makes half a turn in all.`,
    fr: `La valeur propre ${scene.n(scene.p.lambda)} est double. Hors de l’axe, $x/y$ gagne ${scene.n(scene.p.b)} par unité de temps : un demi-tour en tout.`,
  }),
});
