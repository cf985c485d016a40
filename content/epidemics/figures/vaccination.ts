import {
  curve,
  dot,
  figure,
  graph,
  handle,
  hline,
  landing,
  parameterAxis,
  pathOf,
  plot,
  rectangle,
  timeAxis,
  type Change,
  type Point,
  type Scene,
} from '../../../src/views';
import model, { settledState } from '../../models/vaccination';

const critical = ({ p }: Scene): number => Math.max(0, 1 - 1 / p.R0);
const reproduction = ({ p }: Scene): number => (1 - p.p) * p.R0;
const cover = ([value]: Point, scene: Scene): Change => ({ p: landing(scene, 'p', value) });
const { nu, d, N } = model.system.parameters;

export default figure({
  title: { en: 'Herd immunity', fr: "L'immunité collective" },
  caption: {
    en: 'Above, the reproduction number against the coverage. Below, the infected once vaccination has begun. Slide the point down its line until it passes under 1.',
    fr: "En haut, le nombre de reproduction en fonction de la couverture. En bas, les infectés une fois la vaccination commencée. Faites glisser le point le long de la droite jusqu'à ce qu'il passe sous 1.",
  },
  model,
  parameters: {
    p: { limits: [0, 1], stops: (scene) => [critical(scene)] },
    R0: {
      value: 4,
      range: [1.2, 10],
      step: 0.1,
      limits: [1, 50],
      meaning: { en: 'no vaccine', fr: 'sans vaccin' },
    },
  },
  fixed: ({ R0 }) => ({ beta: (R0 * (nu + d)) / N }),
  until: 200,
  timeLabel: { en: 'years of vaccination', fr: 'années de vaccination' },
  presets: {
    none: { label: { en: 'None', fr: 'Aucune' }, set: { p: 0 } },
    half: { label: { en: 'Half', fr: 'La moitié' }, set: {} },
    critical: { label: { en: 'Critical', fr: 'Critique' }, set: { p: 0.75 } },
    contagious: { label: '$R_0 = 10$', set: { p: 0.75, R0: 10 } },
  },
  views: [
    plot({
      aspect: 2.4,
      x: { ...parameterAxis('p'), label: { en: 'coverage $p$', fr: 'couverture $p$' } },
      y: { range: ({ p }) => [0, Math.max(5, 1.05 * p.R0)], label: '$R_p = (1 - p)R_0$' },
      tap: cover,
      marks: (scene, [, heights]) => [
        !scene.hidden && [
          rectangle([critical(scene), 1], heights, { colour: 2, label: { en: 'no\ndisease', fr: 'maladie\néteinte' } }),
          dot([critical(scene), 1], { colour: 2, radius: 3, label: '$p_c$' }),
        ],
        hline(1, { colour: 'ink', label: '$R_p = 1$', labelAt: 0.15 }),
        graph((p) => (1 - p) * scene.p.R0, { colour: 1 }),
        handle([scene.p.p, reproduction(scene)], { name: '$p$', move: (to) => cover(to, scene) }),
      ],
    }),
    plot({
      aspect: 2.4,
      x: timeAxis,
      y: { range: [0, 4], label: { en: 'infected $I$, in %', fr: 'infectés $I$, en %' } },
      marks(scene, window) {
        const [before, after] = [settledState({ ...scene.p, p: 0 }), settledState(scene.p)];
        // Between two waves I is tiny, and the next wave's date depends on its every digit.
        const solution = scene.solve(before, { atol: 1e-14 });
        return [
          hline(100 * before[1], { label: { en: 'before', fr: 'avant' } }),
          after[1] > 1e-12 && scene.p.p > 0 && hline(100 * after[1], { colour: 1, label: '$I^*$' }),
          curve(
            pathOf(solution, window, ([, I], t) => [t, 100 * I]),
            { colour: 1, width: 2.25, series: true },
          ),
        ];
      },
    }),
  ],
  says(scene) {
    const [number, needed] = [reproduction(scene), 100 * critical(scene)].map((value) => scene.n(value));
    return reproduction(scene) > 1 + 1e-9
      ? {
          en: `$R_p$ = ${number}: the disease stays endemic. Ending it takes a coverage of ${needed}%.`,
          fr: `$R_p$ = ${number} : la maladie reste endémique. Pour l'éliminer, il faut une couverture de ${needed} %.`,
        }
      : {
          en: `$R_p$ = ${number}: the coverage has reached the ${needed}% needed, and the disease dies out.`,
          fr: `$R_p$ = ${number} : la couverture atteint les ${needed} % nécessaires, et la maladie s'éteint.`,
        };
  },
  values: { critical: (scene) => 100 * critical(scene) },
});
