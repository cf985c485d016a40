import { curve, figure, graph, plot, text, timeAxis, type Point, type Scene } from '../../../src/views';
import { seeded } from '../../../src/views/random';

const [BIRTH, DEATH, YEARS] = [1, 0.5, 2];
/** Events closer in time than this are drawn as one step. */
const GRAIN = YEARS / 250;

/** Gillespie's method: each wait is exponential, and ends in a birth or a death. Sizes are relative to the start. */
export function history(founders: number, seed: number): Point[] {
  const draw = seeded(seed);
  const points: Point[] = [[0, 1]];
  let size = founders;
  for (let t = 0; size > 0;) {
    t -= Math.log(1 - draw(0, 1)) / ((BIRTH + DEATH) * size);
    if (t > YEARS) break;
    size += draw(0, BIRTH + DEATH) < BIRTH ? 1 : -1;
    const last = points[points.length - 1];
    if (t - last[0] > GRAIN || size < 30) points.push([t, last[1]], [t, size / founders]);
  }
  return [...points, [YEARS, size / founders]];
}

const histories = (scene: Scene): Point[][] =>
  scene.memo('histories', scene.p.N0, () => [1, 2, 3, 4, 5].map((seed) => history(scene.p.N0, seed)));

export const finalRatios = (scene: Scene): number[] => histories(scene).map((points) => points[points.length - 1][1]);

export default figure({
  title: { en: 'From head counts to a smooth curve', fr: 'Des effectifs entiers à une courbe lisse' },
  caption: {
    en: 'Five simulated populations with the same rates of birth and death, each divided by its starting size. Add founders, and watch chance fade away.',
    fr: 'Cinq populations simulées, de mêmes taux de natalité et de mortalité, chacune divisée par son effectif initial. Ajoutez des fondateurs, et regardez le hasard s’effacer.',
  },
  parameters: {
    N0: { value: 20, range: [5, 2000], log: true, integer: true, meaning: { en: 'founders', fr: 'fondateurs' } },
  },
  until: YEARS,
  timeLabel: { en: 'years', fr: 'années' },
  views: [
    plot({
      x: timeAxis,
      y: { range: [0, 5], label: '$N/N_0$' },
      marks: (scene) => [
        histories(scene).map((points, i) => curve(points, { colour: i, width: 1.25 })),
        graph((t) => Math.exp((BIRTH - DEATH) * t), { colour: 'ink', dash: true }),
        // A key, since the histories leave no room along the curve.
        curve([[0.1, 4.5], [0.3, 4.5]], { colour: 'ink', dash: true }), // prettier-ignore
        text([0.35, 4.5], { en: 'the equation', fr: "l'équation" }, { anchor: 'start' }),
      ],
    }),
  ],
  says(scene) {
    const ratios = finalRatios(scene);
    const [least, most, mean] = [Math.min(...ratios), Math.max(...ratios), Math.E].map((ratio) => scene.n(ratio));
    return {
      en: `In two years the populations are multiplied by between ${least} and ${most}. The equation says ${mean}.`,
      fr: `En deux ans, les populations sont multipliées par un facteur compris entre ${least} et ${most}. L'équation annonce ${mean}.`,
    };
  },
});
