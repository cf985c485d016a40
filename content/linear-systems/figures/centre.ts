import { vline } from '../../../src/views';
import { ROTATION, period, swing, typeFigure } from '../portrait';

export default typeFigure({
  title: { en: 'Centre', fr: 'Centre' },
  caption: {
    en: 'Each start stays on its own ellipse. Play: the points all get home together, at the dashed lines of the time series.',
    fr: 'Chaque départ reste sur sa propre ellipse. Lancez l’animation : les points bouclent tous leur tour ensemble, aux instants marqués de tirets sur la chronique.',
  },
  parameters: {
    beta: { ...ROTATION, value: 1 },
    s: { value: 0.5, range: [-1, 1], step: 0.05, stops: [0], meaning: { en: 'tilt', fr: 'inclinaison' } },
  },
  fixed: ({ beta, s }) => ({ a: beta * s, b: -beta * (1 + s * s), c: beta, d: -beta * s }),
  starts: [0.8, 1.6, 2.4].map((x) => [x, 0]),
  until: 14,
  series: {
    show: ['x'],
    y: swing(3.6),
    marks: (scene) =>
      [1, 2, 3, 4, 5, 6].map((count) =>
        vline(count * period(scene), { label: count > 1 ? undefined : '$T$', labelAt: 0 }),
      ),
  },
  values: { period },
  says: (scene) => ({
    en: `Every orbit, large or small, closes after the same time, $T$ = ${scene.n(period(scene))}.`,
    fr: `Toute orbite, grande ou petite, se referme au bout du même temps, $T$ = ${scene.n(period(scene))}.`,
  }),
});
