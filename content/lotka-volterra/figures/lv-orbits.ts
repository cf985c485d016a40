import { area, figure, phasePlane, plot, timeAxis, trajectory, type Scene } from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import { bothPresent, bowlOf, contour, FINE, heightIn, onAnAxis } from '../orbit';

const nested = [
  [4, 2],
  [5.5, 2],
  [7.25, 2],
  [9.25, 2],
];

export default figure({
  title: { en: 'Prey and predators go round', fr: 'La ronde des proies et des prédateurs' },
  caption: {
    en: 'Each start lies on a closed orbit; the second plot follows the bold one in time. Tap the plane to add a start, and drag one onto an axis: the axes are trajectories too, so no orbit can cross them.',
    fr: 'Chaque départ est sur une orbite fermée ; le second graphique suit dans le temps celle en trait épais. Touchez le plan pour ajouter un départ, puis amenez-le sur un axe : les axes sont eux aussi des trajectoires, qu’aucune orbite ne peut franchir.',
  },
  model: lotkaVolterra,
  parameters: { a: { range: [0.5, 1.5], step: 0.01 }, c: { range: [0.4, 1.4], step: 0.01 } },
  starts: nested,
  // A start that hugs an axis has a far larger orbit.
  window: ({ starts }) =>
    starts.some(([N, P]) => N > 0 && N < 0.15 && P > 0)
      ? [
          [0, 19],
          [0, 10.5],
        ]
      : [
          [0, 11],
          [0, 6.5],
        ],
  until: 24,
  play: true,
  solver: FINE,
  presets: {
    cycles: { label: 'Cycles', set: {} },
    'close-call': { label: { en: 'Near an axis', fr: 'Près d’un axe' }, set: { starts: [...nested, [0.12, 4]] } },
    'no-predators': { label: { en: 'No predators', fr: 'Sans prédateurs' }, set: { starts: [...nested, [0.5, 0]] } },
    'no-prey': { label: { en: 'No prey', fr: 'Sans proies' }, set: { starts: [...nested, [0, 6]] } },
  },
  views: [
    phasePlane({
      aspect: 1.65,
      trajectories:
        ({ starts }: Scene) =>
        (i: number) => ({ width: i === starts.length - 1 ? 2.4 : 1.1, arrows: 3 }),
      marks({ p, starts }) {
        const bowl = bowlOf(p);
        const opacity = Math.min(0.085, 0.36 / starts.length);
        return starts
          .filter(bothPresent)
          .map((start) => area([contour(bowl, heightIn(bowl, start))], { colour: 0, opacity }));
      },
    }),
    plot({
      aspect: 3.4,
      x: timeAxis,
      y: { range: ({ window }) => [0, Math.max(window[0][1], window[1][1])] },
      // Only the newest start, the bold orbit: all of them at once would be a tangle.
      marks: (scene, window) =>
        scene.solutions.slice(-1).map((path) =>
          Object.values(lotkaVolterra.variables).map((label, i) =>
            trajectory(scene, path, window, (state, t) => [t, state[i]], {
              colour: i,
              label,
              series: true,
              key: `t ${i}`,
            }),
          ),
        ),
    }),
  ],
  says(scene) {
    const newest = scene.starts.at(-1);
    if (newest && !bothPresent(newest)) return onAnAxis(newest);
    const centre = scene.pair(bowlOf(scene.p).centre);
    return {
      en: `The orbits circle ${centre} for ever: the prey peak first, and the predators follow.`,
      fr: `Les orbites tournent sans fin autour de ${centre} : les proies culminent d’abord, les prédateurs suivent.`,
    };
  },
});
