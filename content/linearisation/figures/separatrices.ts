import { area, figure, graph, hline, phasePlane, vline, type Point, type Scene } from '../../../src/views';
import bentSaddle, { watershed } from '../../models/bent-saddle';

/** 1 above the stable separatrices, −1 below, and 0 on them. */
function side({ starts, p }: Scene): number {
  const [x, y] = starts.at(-1) ?? [0, 0];
  return Math.sign(+(y - watershed(x, p.k)).toFixed(12));
}

export default figure({
  title: { en: 'The watershed of a saddle', fr: 'La ligne de partage d’un col' },
  caption: {
    en: 'Two separatrices enter the saddle and two leave it. Starts in the shaded region leave upwards, the others downwards. Drag a start across the border, and bend the border with $k$.',
    fr: 'Deux séparatrices arrivent au col, deux en partent. Les départs de la région colorée s’en vont vers le haut, les autres vers le bas. Faites franchir la frontière à un départ, et courbez-la avec $k$.',
  },
  model: bentSaddle,
  parameters: { k: { stops: [0] } },
  starts: [
    [-2, 1.1],
    [-2, 0.9],
    [2, 1.25],
    [2, 0.5],
  ],
  window: [
    [-2.4, 2.4],
    [-1.8, 1.8],
  ],
  until: 12,
  presets: {
    linear: {
      label: { en: 'Linear', fr: 'Linéaire' },
      set: {
        k: 0,
        starts: [
          [-2, 0.1],
          [-2, -0.1],
          [2, -0.4],
          [2, 0.4],
        ],
      },
    },
    between: { label: { en: 'Just below', fr: 'Juste dessous' }, set: { starts: [[2, 0.95]] } },
    above: { label: { en: 'Just above', fr: 'Juste dessus' }, set: { starts: [[2, 1.05]] } },
  },
  views: [
    phasePlane({
      aspect: 1.3,
      nullclines: false,
      separatrices: true,
      marks({ p, hidden }, [[left, right], [, top]]) {
        const border = Array.from({ length: 61 }, (_, i): Point => {
          const x = left + ((right - left) * i) / 60;
          return [x, Math.min(top, watershed(x, p.k))];
        });
        return (
          !hidden && [
            area([[...border, [right, top], [left, top]]], { colour: 2, opacity: 0.09 }),
            hline(0, { label: { en: 'eigendirection', fr: 'direction propre' }, labelAt: 0 }),
            // These two only carry the names of the separatrices, which the view has drawn.
            vline(0, { colour: 3, width: 0, label: { en: 'unstable', fr: 'instable' }, labelAt: 0.35 }),
            graph((x) => watershed(x, p.k), { colour: 2, width: 0, label: 'stable', labelAt: 0.7 }),
          ]
        );
      },
    }),
  ],
  says(scene) {
    if (!scene.starts.length)
      return { en: 'Tap the plane to start a trajectory.', fr: 'Touchez le plan pour lancer une trajectoire.' };
    const start = scene.pair(scene.starts.at(-1)!);
    const [en, fr] = [
      ['below the stable separatrices, and leaves downwards', 'sous les séparatrices stables, et s’en va vers le bas'],
      ['right on the border, and tends to the saddle', 'juste sur la frontière, et tend vers le col'],
      [
        'above the stable separatrices, and leaves upwards',
        'au-dessus des séparatrices stables, et s’en va vers le haut',
      ],
    ][side(scene) + 1];
    return { en: `The solution from ${start} starts ${en}.`, fr: `La solution issue de ${start} part ${fr}.` };
  },
});
