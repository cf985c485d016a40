import { curve, equilibriumDot, figure, graph, handle, landing, phaseLineMarks, timeSeries } from '../../../src/views';
import { variableAxis, view, type Marks, type Scene, type Window } from '../../../src/views';
import harvestEffort, { settledStock, sustainableYield } from '../../models/harvest-effort';
import { YEARS } from '../marks';

/** The stock at which the line of the catch has its handle. */
const GRIP = 22;

function growthAndCatch(scene: Scene, window: Window): Marks {
  const { r, K, E } = scene.p;
  return [
    graph((N) => r * N * (1 - N / K), { colour: 0, label: { en: 'growth', fr: 'croissance' }, labelAt: 0.85 }),
    graph((N) => E * N, { colour: 1, label: { en: 'catch $EN$', fr: 'capture $EN$' }, labelAt: 1 }),
    scene.equilibria.slice(1).map((point) => {
      const [N] = point.state;
      return [
        curve([[N, 0], [N, E * N]], { colour: 'soft', width: 1, dash: 'dotted' }), // prettier-ignore
        equilibriumDot(scene, point, [N, E * N], { radius: 3.5 }),
      ];
    }),
    phaseLineMarks(scene, window),
    handle([GRIP, E * GRIP], { name: '$E$', colour: 1, move: ([, y]) => ({ E: landing(scene, 'E', y / GRIP) }) }),
  ];
}

export default figure({
  title: { en: 'Growth against catch', fr: 'La croissance face à la capture' },
  caption: {
    en: 'The stock settles where the line of the catch crosses the parabola of growth. Tilt the line until it clears the parabola, or keep the effort and lower $r$.',
    fr: "Le stock se stabilise là où la droite de la capture coupe la parabole de la croissance. Redressez la droite jusqu'à ce qu'elle passe au-dessus de la parabole, ou gardez l'effort et diminuez $r$.",
  },
  model: harvestEffort,
  parameters: { E: { stops: ({ p }) => [p.r / 2, p.r] }, r: { stops: ({ p }) => [p.E] } },
  starts: [[8], [100]],
  window: [[0, 110]],
  until: 20,
  timeLabel: YEARS,
  presets: {
    moderate: { label: '$E < r$', set: { E: 0.3 } },
    critical: { label: '$E = r$', set: { E: 1 } },
    excessive: { label: '$E > r$', set: { E: 1.3 } },
  },
  views: [
    view({
      aspect: 2.1,
      x: variableAxis(0),
      y: {
        range: ({ p }) => [-2, Math.max(36, 0.27 * p.r * p.K)],
        label: { en: 'amount per year', fr: 'quantité par an' },
      },
      equilibria: true,
      marks: growthAndCatch,
    }),
    timeSeries({ aspect: 2.8 }),
  ],
  says(scene) {
    const { r, E } = scene.p;
    const [stock, taken] = [scene.n(settledStock(scene.p)), scene.n(sustainableYield(scene.p))];
    if (E < r) {
      return {
        en: `$E < r$: every stock tends to ${stock}, where growth and catch are both ${taken} a year.`,
        fr: `$E < r$ : tout stock tend vers ${stock}, où croissance et capture valent toutes deux ${taken} par an.`,
      };
    }
    return E > r
      ? {
          en: '$E > r$: the catch exceeds the growth at every size, and the stock dies out exponentially.',
          fr: "$E > r$ : la capture dépasse la croissance à tout effectif, et le stock s'éteint exponentiellement.",
        }
      : {
          en: '$E = r$: the line is tangent to the parabola at 0, and the stock dies out slowly.',
          fr: "$E = r$ : la droite est tangente à la parabole en 0, et le stock s'éteint lentement.",
        };
  },
});
