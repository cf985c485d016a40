import { curve, figure, hline, phasePlane, timeSeries, type Scene } from '../../../src/views';
import cubicCentre from '../../models/cubic-centre';
import { AT_ORIGIN, startsAtOrigin } from '../bowl';
import { circle, squareWindow } from '../circles';

const radius = ({ starts }: Scene): number => Math.hypot(...starts[0]);
const LINEARISED = { colour: 3, dash: true, width: 1.75, label: { en: 'linearised', fr: 'linéarisé' } };

export default figure({
  title: { en: 'One linear centre, three fates', fr: 'Un centre linéaire, trois destins' },
  caption: {
    en: 'The linearised system predicts the dashed circle, whatever $k$ is. Slide $k$ through 0, and compare the true trajectory and its distance $\\rho$ from the origin.',
    fr: 'Le système linéarisé prédit le cercle en tirets, quel que soit $k$. Faites passer $k$ par 0, et comparez avec la vraie trajectoire et sa distance $\\rho$ à l’origine.',
  },
  model: cubicCentre,
  parameters: { k: { value: -0.06, range: [-0.15, 0.15], stops: [0] } },
  starts: [[1, 0]],
  maxStarts: 1,
  window: squareWindow(1.5),
  until: 40,
  presets: {
    attracts: { label: { en: 'Attracts', fr: 'Attire' }, set: { k: -0.06 } },
    centre: { label: 'Centre', set: { k: 0 } },
    repels: { label: { en: 'Repels', fr: 'Repousse' }, set: { k: 0.06, starts: [[0.5, 0]] } },
  },
  views: [
    phasePlane({
      aspect: 1.7,
      equal: true,
      nullclines: false,
      // An outward spiral leaves no room for the label.
      marks: (scene) =>
        curve(circle(radius(scene)), {
          ...LINEARISED,
          labelAt: 0.12,
          label: scene.p.k > 0 ? undefined : LINEARISED.label,
        }),
    }),
    timeSeries({
      aspect: 3.8,
      show: [{ of: 'sqrt(x^2 + y^2)', colour: 'ink' }],
      y: { range: (scene) => [0, Math.max(2, 1.5 * radius(scene))], label: '$ρ$' },
      marks: (scene) => hline(radius(scene), LINEARISED),
    }),
  ],
  says(scene) {
    const { k } = scene.p;
    if (startsAtOrigin(scene)) return AT_ORIGIN;
    const [en, fr] =
      k < 0
        ? ['spirals in: the origin is asymptotically stable', 'se resserre : l’origine est asymptotiquement stable']
        : k > 0
          ? ['spirals out: the origin is unstable', 's’élargit : l’origine est instable']
          : ['closes up: the origin really is a centre', 'se referme : l’origine est vraiment un centre'];
    return {
      en: `The eigenvalues are still $±i$. The trajectory ${en}.`,
      fr: `Les valeurs propres sont toujours $±i$. La trajectoire ${fr}.`,
    };
  },
});
