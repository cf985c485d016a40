import { dot, type Scene } from '../../../src/views';
import { linearFlow } from '../../models/linear';
import { COUPLING, EIGENVALUE, ONLY_DIRECTION, ROWS, amounts, eigenline, shear, typeFigure } from '../portrait';

/** When x′ vanishes. It is negative, or not finite, if x has no turning point ahead. */
export const peakTime = ({ p, starts: [[x, y]] }: Scene): number => -1 / p.lambda - x / (p.b * y);

const turns = (scene: Scene): boolean => peakTime(scene) > 0 && peakTime(scene) < Infinity;
const peak = (scene: Scene): [number, number] => linearFlow(peakTime(scene), scene.p, scene.starts[0]);
const PEAK = { colour: 0, radius: 3.5, label: { en: 'peak', fr: 'pic' } };

export default typeFigure({
  title: { en: 'Stable degenerate node', fr: 'Nœud dégénéré stable' },
  caption: {
    en: 'One dose of a medicine: the gut $y$ empties into the blood $x$, which peaks and then clears. Raise $b$: the peak is higher, but comes at the same time.',
    fr: 'Une prise de médicament : l’intestin $y$ se vide dans le sang $x$, qui passe par un pic puis s’épure. Augmentez $b$ : le pic est plus haut, mais arrive au même instant.',
  },
  parameters: {
    lambda: { value: -0.5, range: [-1.5, -0.4], step: 0.01, meaning: EIGENVALUE },
    b: { ...COUPLING, range: [0.2, 2] },
  },
  fixed: shear,
  starts: [[0, 2.2]],
  maxStarts: 1,
  until: 12,
  seeds: ROWS,
  marks: (scene) => [eigenline([-1, 0], -1, ONLY_DIRECTION), turns(scene) && dot(peak(scene), PEAK)],
  series: {
    show: [
      { of: 'x', labelAt: 0.4 },
      { of: 'y', labelAt: 0.02 },
    ],
    y: { range: (scene) => amounts([...scene.starts[0], turns(scene) ? 1.15 * peak(scene)[0] : 0]) },
    marks: (scene) => turns(scene) && dot([peakTime(scene), peak(scene)[0]], { ...PEAK, label: undefined }),
  },
  values: { peak: (scene) => (turns(scene) ? peakTime(scene) : NaN) },
  says(scene) {
    if (!turns(scene)) {
      return {
        en: 'From this start $x$ tends to 0 without turning back, and so does $y$.',
        fr: 'Avec ce départ, $x$ tend vers 0 sans rebrousser chemin, et $y$ aussi.',
      };
    }
    const [t, x] = [scene.n(peakTime(scene)), scene.n(peak(scene)[0])];
    return {
      en: `$x$ swings out to ${x} at $t$ = ${t}, and only then returns to 0.`,
      fr: `$x$ s’écarte jusqu’à ${x} à $t$ = ${t}, et ne revient vers 0 qu’ensuite.`,
    };
  },
});
