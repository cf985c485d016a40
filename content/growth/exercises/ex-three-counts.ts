import { exercise, number } from '../../../src/exercises';
import { cloud, figure, hline, timeSeries, type Point, type Scene } from '../../../src/views';
import logistic from '../../models/logistic';

/** Values of K/N₀ − 1, each with what divides it between counts, chosen so that the counts are whole. */
const SERIES = [[9, 3], [4, 2], [9, 6], [4, 4], [24, 6]]; // prettier-ignore

const counts = ({ p, solutions }: Scene): number[] => [0, 1, 2].map((i) => Math.round(solutions[0].at(i * p.gap)[0]));

/** The written solution, which uses nothing but the counts. */
function working(scene: Scene): { q: number; r: number; K: number } {
  const [first, second, third] = counts(scene).map((size) => 1 / size);
  const q = (second - third) / (first - second);
  return { q, r: -Math.log(q) / scene.p.gap, K: (1 - q) / (second - q * first) };
}

export default exercise({
  title: { en: 'Three counts are enough', fr: 'Trois comptages suffisent' },
  level: 3,
  figure: figure({
    title: logistic.name,
    caption: {
      en: 'The logistic curve through the three counts.',
      fr: 'La courbe logistique qui passe par les trois comptages.',
    },
    model: logistic,
    starts: [[60]],
    maxStarts: 1,
    window: ({ p }) => [[0, 1.15 * p.K]],
    until: ({ p }) => Math.ceil(7 / p.r),
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    views: [
      timeSeries({
        aspect: 2,
        equilibria: false,
        handles: false,
        marks: (scene) => [
          hline(scene.p.K, { dash: false, label: '$K$', labelAt: 0.05 }),
          cloud(
            counts(scene).map((size, i): Point => [i * scene.p.gap, size]),
            { colour: 1, radius: 3.5 },
          ),
        ],
      }),
    ],
    says: () => ({
      en: 'Three exact counts fix the whole curve, with its ceiling.',
      fr: 'Trois comptages exacts fixent toute la courbe, plafond compris.',
    }),
  }),
  values(chance) {
    const [room, shrink] = chance.pick(SERIES);
    const [K, gap] = [chance.between(600, 1800, 300), chance.between(3, 5)];
    return { K, gap, r: Math.log(shrink) / gap, starts: [[K / (1 + room)]] };
  },
  question(scene) {
    const [[first, second, third], { gap }] = [counts(scene), scene.p];
    return {
      en: `An imaginary colony of seals follows $N' = rN(1 - N/K)$ exactly, but nobody knows $r$ or $K$. Three counts, at intervals of ${gap} years, find ${first}, ${second} and ${third} seals.`,
      fr: `Une colonie imaginaire de phoques suit exactement $N' = rN(1 - N/K)$, mais on ne connaît ni $r$ ni $K$. Trois comptages, espacés de ${gap} ans, donnent ${first}, ${second} et ${third} phoques.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'What is $r$, per year?', fr: 'Que vaut $r$, par an ?' },
      answer: ({ equilibria }) => equilibria[0].eigenvalues[0].re,
      worked: (scene) => working(scene).r,
      mistakes: (scene) => [
        [
          Math.log(counts(scene)[1] / counts(scene)[0]) / scene.p.gap,
          {
            en: 'That is the mean growth per head between the first two counts. Crowding already holds it below $r$.',
            fr: "C'est la croissance moyenne par individu entre les deux premiers comptages. La densité la tient déjà sous $r$.",
          },
        ],
        [
          scene.p.r * scene.p.gap,
          {
            en: 'Divide by the time between two counts.',
            fr: 'Divisez par la durée qui sépare deux comptages.',
          },
        ],
      ],
    }),
    number({
      prompt: { en: 'At what size will the colony settle?', fr: 'À quel effectif la colonie se fixera-t-elle ?' },
      answer: (scene) => scene.solve(scene.starts[0], { until: 200 }).at(200)[0],
      worked: (scene) => working(scene).K,
      tolerance: 0.02,
      mistakes: (scene) => [
        [
          counts(scene)[2],
          {
            en: 'The colony is still growing at the last count.',
            fr: 'La colonie grandit encore au dernier comptage.',
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'With $w = 1/N$, the difference $w - 1/K$ decays like $e^{-rt}$. From one count to the next it is multiplied by the same factor $q$.',
      fr: "Avec $w = 1/N$, l'écart $w - 1/K$ décroît comme $e^{-rt}$. D'un comptage au suivant, il est multiplié par un même facteur $q$.",
    },
    {
      en: 'Write this for both intervals, and subtract to get rid of $K$. Keep fractions, as rounding is costly here.',
      fr: 'Écrivez-le pour les deux intervalles, et soustrayez pour éliminer $K$. Gardez des fractions : ici, les arrondis coûtent cher.',
    },
  ],
  solution(scene) {
    const [{ q, r, K }, { p, n }] = [working(scene), scene];
    const steps =
      '$$\\begin{aligned} w_1 - 1/K &= q\\,(w_0 - 1/K), \\\\ w_2 - 1/K &= q\\,(w_1 - 1/K). \\end{aligned}$$';
    const ratio = `$$q = \\frac{w_1 - w_2}{w_0 - w_1} = \\frac{1}{${n(1 / q)}},$$`;
    const rate = `$r = (\\ln ${n(1 / q)})/${p.gap} \\approx ${n(r)}$`;
    const capacity = `$$K = \\frac{1 - q}{w_1 - qw_0} = ${n(K)}.$$`;
    return {
      en: `Let $w_0$, $w_1$ and $w_2$ be the reciprocals of the counts. As $w = 1/N$ obeys $w' = -r(w - 1/K)$, with $q = e^{-${p.gap}r}$ we have ${steps} Subtracting gives ${ratio} so ${rate} a year. The first equation then gives ${capacity} The method rests on small differences: with real counts, an error of a few per cent can move $K$ a long way.`,
      fr: `Notons $w_0$, $w_1$ et $w_2$ les inverses des comptages. Comme $w = 1/N$ vérifie $w' = -r(w - 1/K)$, on a, avec $q = e^{-${p.gap}r}$, ${steps} Par soustraction, ${ratio} donc ${rate} par an. La première équation donne alors ${capacity} La méthode repose sur de petites différences : avec de vrais comptages, une erreur de quelques pour cent peut beaucoup déplacer $K$.`,
    };
  },
});
