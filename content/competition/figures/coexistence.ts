import { figure, hline, phasePlane, plot, timeAxis, trajectory, type Parameter, type Scene } from '../../../src/views';
import competition from '../../models/competition';
import { BOTH_REMAIN } from '../examples';
import { crossing, outcomeOf, VERDICTS } from '../outcome';

const { alpha, beta, ...fixed } = BOTH_REMAIN;
const CURVES = [
  { of: 'N1', colour: 0, label: '$N_1$', labelAt: 0.4 },
  { of: 'N2', colour: 1, label: '$N_2$', labelAt: 0.17 },
  { of: 'N1 + N2', colour: 2, label: 'total' },
];

const weak = (value: number): Parameter => ({ value, range: [0, 0.95], step: 0.01, stops: [value] });

const total = ({ p }: Scene): number => crossing(p)[0] + crossing(p)[1];

export default figure({
  title: { en: 'Room for two', fr: 'De la place pour deux' },
  caption: {
    en: 'Trajectories rush to the narrow wedges between the lines, then creep along them to the node. Below, along the bold one, the total passes the capacity that either species has alone. Vary the coefficients.',
    fr: 'Les trajectoires se précipitent dans les fuseaux compris entre les droites, puis les suivent lentement jusqu’au nœud. En bas, pour celle en trait épais, le total dépasse la capacité de chaque espèce seule. Faites varier les coefficients.',
  },
  model: competition,
  parameters: { alpha: weak(alpha), beta: weak(beta) },
  fixed,
  starts: [
    [3, 2.3],
    [0.5, 2.9],
    [3, 0.3],
    [0.04, 0.3],
    [0.3, 0.03],
  ],
  window: [
    [0, 3.3],
    [0, 3.2],
  ],
  until: 20,
  play: true,
  views: [
    phasePlane({
      aspect: 1.6,
      trajectories:
        ({ starts }: Scene) =>
        (i: number) => ({ width: i === starts.length - 1 ? 2.4 : 1.2 }),
    }),
    plot({
      aspect: 3,
      x: timeAxis,
      y: { range: [0, 4.2] },
      marks(scene, window) {
        const newest = scene.solutions.at(-1);
        return [
          hline(scene.p.K1, { label: '$K_1$', labelAt: 0 }),
          newest &&
            CURVES.map(({ of, ...style }) =>
              trajectory(scene, newest, window, (state, t) => [t, scene.formula(of)(state)], {
                ...style,
                series: true,
              }),
            ),
        ];
      },
    }),
  ],
  values: { total: (scene) => (outcomeOf(scene.p) === 'coexistence' ? total(scene) : '—') },
  says(scene) {
    const outcome = outcomeOf(scene.p);
    if (outcome !== 'coexistence') return VERDICTS[outcome];
    const [at, sum] = [scene.pair(crossing(scene.p)), scene.n(total(scene))];
    return {
      en: `Every start with both species leads to ${at}: a total of ${sum}, against 2 for one species alone.`,
      fr: `Tout départ à deux espèces mène en ${at} : un total de ${sum}, contre 2 pour une espèce seule.`,
    };
  },
});
