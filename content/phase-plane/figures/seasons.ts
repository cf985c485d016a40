import { dot, field, figure, phasePlane, type Point, type Scene } from '../../../src/views';
import seasonalPrey from '../../models/seasonal-prey';

const PIECES = 160;

/** Where two segments cut, if they do. */
function cut([ax, ay]: Point, [bx, by]: Point, [cx, cy]: Point, [dx, dy]: Point): Point | undefined {
  const area = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx);
  const u = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / area;
  const v = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / area;
  return Math.abs(area) > 1e-9 && u >= 0 && u < 1 && v >= 0 && v < 1
    ? [ax + u * (bx - ax), ay + u * (by - ay)]
    : undefined;
}

/** The points where the curve cuts across itself. */
export const selfCrossings = (scene: Scene): Point[] =>
  scene.memo('crossings', [scene.p, scene.starts], () => {
    const path = Array.from(
      { length: PIECES + 1 },
      (_, i) => scene.solutions[0].at((scene.until * i) / PIECES) as [number, number],
    );
    const found: Point[] = [];
    for (let i = 0; i < PIECES; i++) {
      for (let j = i + 2; j < PIECES; j++) {
        const point = cut(path[i], path[i + 1], path[j], path[j + 1]);
        if (point) found.push(point);
      }
    }
    return found;
  });

export default figure({
  title: { en: 'No crossing, unless the rules change', fr: 'Pas de croisement, sauf si les règles changent' },
  caption: {
    en: 'Without seasons the spiral never touches itself, wherever it starts. Raise $s$ and play: the arrows sway with time, and crossings appear.',
    fr: 'Sans saisons, la spirale ne se touche jamais, d’où qu’elle parte. Augmentez $s$ et lancez l’animation : les flèches oscillent avec le temps, et des croisements apparaissent.',
  },
  model: seasonalPrey,
  parameters: { s: {} },
  starts: [[1, 0.4]],
  maxStarts: 1,
  window: [
    [0, 9],
    [0, 3],
  ],
  until: 16,
  play: true,
  presets: {
    autonomous: { label: { en: 'No seasons', fr: 'Sans saisons' }, set: {} },
    seasonal: { label: { en: 'Seasons', fr: 'Avec saisons' }, set: { s: 0.8 } },
  },
  views: [
    phasePlane({
      aspect: 1.4,
      equilibria: false,
      trajectories: { width: 2, arrows: 4 },
      marks: (scene) => [
        field((N, P) => scene.rates([N, P], scene.time) as [number, number]),
        selfCrossings(scene).map((at) => dot(at, { colour: 3, radius: 4 })),
      ],
    }),
  ],
  says(scene) {
    return scene.p.s
      ? {
          en: 'The arrows depend on the date, so the curve can cut itself. Dots mark any crossings.',
          fr: 'Les flèches dépendent de la date : la courbe peut se recouper. Des points marquent les croisements.',
        }
      : {
          en: 'The system is autonomous, with one arrow at each point: the curve never cuts itself.',
          fr: 'Le système est autonome, avec une seule flèche par point : la courbe ne se recoupe jamais.',
        };
  },
});
