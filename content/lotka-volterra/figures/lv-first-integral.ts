import { area, curve, figure, phasePlane, timeSeries, type Scene } from '../../../src/views';
import crowded from '../../models/lotka-volterra-crowded';
import { bothPresent, bowlOf, contour, FINE, orDash } from '../orbit';

const PREY = 'd N - c ln(N)';
const PREDATORS = 'b P - a ln(P)';
const H = `${PREY} + ${PREDATORS}`;
const LEVELS = [0.3, 0.5, 1, 1.5, 2];

const level = (scene: Scene): number => scene.formula(H)(scene.starts[0]);

export default figure({
  title: { en: 'Along a contour of $H$', fr: 'Le long d’une courbe de niveau de $H$' },
  caption: {
    en: 'Above, the contours of $H$, more deeply tinted where it is lower. Below, its two parts along the solution, and their sum. Drag the start to another contour, then add some crowding.',
    fr: 'En haut, les courbes de niveau de $H$, sur un fond d’autant plus coloré que $H$ est basse. En bas, ses deux parts le long de la solution, et leur somme. Amenez le départ sur une autre courbe, puis ajoutez de l’encombrement.',
  },
  model: crowded,
  parameters: { s: {} },
  starts: [[8, 2]],
  maxStarts: 1,
  window: [
    [0, 12],
    [0, 7],
  ],
  until: 24,
  play: true,
  solver: FINE,
  views: [
    phasePlane({
      aspect: 1.8,
      field: false,
      nullclines: false,
      equilibria: false,
      trajectories: () => () => ({ width: 2.2 }),
      marks(scene) {
        const bowl = bowlOf(scene.p);
        const lowest = scene.formula(H)(bowl.centre);
        return LEVELS.map((value) => {
          const ring = contour(bowl, value - lowest);
          return [
            area([ring], { colour: 2, opacity: 0.06 }),
            curve(ring, { colour: 2, width: 0.75, label: value > 0.3 ? scene.n(value) : undefined, labelAt: 0.12 }),
          ];
        });
      },
    }),
    timeSeries({
      aspect: 2.8,
      y: { range: (scene) => [-0.45, 1.3 * Math.max(1, Number.isFinite(level(scene)) ? level(scene) : 0)] },
      show: [
        { of: PREY, colour: 0, width: 1.4, label: { en: 'prey’s part', fr: 'part des proies' } },
        { of: PREDATORS, colour: 1, width: 1.4, label: { en: 'predators’ part', fr: 'part des prédateurs' } },
        { of: H, colour: 2, width: 2.75, label: '$H$', labelAt: 0.17 },
      ],
    }),
  ],
  values: { level: (scene) => orDash(level(scene)) },
  says(scene) {
    if (!bothPresent(scene.starts[0])) {
      return { en: 'On an axis, $H$ is not defined.', fr: 'Sur un axe, $H$ n’est pas définie.' };
    }
    const [first, last] = [scene.n(level(scene)), scene.n(scene.formula(H)(scene.solutions[0].at(scene.until)))];
    return scene.p.s === 0
      ? {
          en: `One part gains what the other loses: their sum $H$ stays at ${first}.`,
          fr: `Les deux parts se compensent, et leur somme $H$ reste égale à ${first}.`,
        }
      : {
          en: `With crowding, $H$ is not conserved: it goes from ${first} to ${last}.`,
          fr: `Avec l’encombrement, $H$ n’est plus conservée : elle passe de ${first} à ${last}.`,
        };
  },
});
