import { exercise, formula, number, timeWhen } from '../../../src/exercises';
import { figure, graph, hline, timeSeries, type Scene } from '../../../src/views';
import harvestQuota, { quotaEquilibria } from '../../models/harvest-quota';
import { logisticCurve } from '../../models/logistic';

function lifetime({ p, starts: [[start]] }: Scene): number {
  const [low, high] = quotaEquilibria(p);
  return (p.K / (p.r * (high - low))) * Math.log((low * (high - start)) / (high * (low - start)));
}

/** How long the unfished stock takes to grow from its start to a size. */
const growthTime = ({ p: { r, K }, starts: [[start]] }: Scene, size: number): number =>
  Math.log((K / start - 1) / (K / size - 1)) / r;

const closure = (scene: Scene): number => growthTime(scene, quotaEquilibria(scene.p)[0]);
const EQUATION = "$$N' = rN\\left(1 - \\frac NK\\right) - Q,$$";

export default exercise({
  title: { en: 'Closing the fishery', fr: 'Fermer la pêcherie' },
  level: 3,
  figure: figure({
    title: harvestQuota.name,
    caption: harvestQuota.behaviours,
    model: harvestQuota,
    starts: [[20]],
    maxStarts: 1,
    window: [[0, 60]],
    until: ({ p }) => Math.ceil(5.5 / p.r),
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    views: [
      timeSeries({
        aspect: 2,
        equilibria: false,
        show: [{ of: 'N', label: 'quota', labelAt: 0.6 }],
        marks({ p, starts }) {
          const [threshold] = quotaEquilibria(p);
          return [
            hline(threshold, { label: { en: 'threshold', fr: 'seuil' }, labelAt: 1 }),
            starts.map(([start]) =>
              graph((t) => logisticCurve(t, p.r, p.K, start), { colour: 1, label: { en: 'closed', fr: 'fermeture' } }),
            ),
          ];
        },
      }),
    ],
    says: () => ({
      en: 'The quota can resume once the unfished stock has passed the threshold.',
      fr: 'Le quota peut reprendre dès que le stock, laissé en paix, a dépassé le seuil.',
    }),
  }),
  values(chance) {
    const [r, threshold] = [chance.between(0.2, 0.4, 0.1), chance.pick([30, 40])];
    return {
      r,
      K: 100,
      Q: (r * threshold * (100 - threshold)) / 100,
      starts: [[threshold - chance.between(6, 14, 2)]],
    };
  },
  question: ({ p, starts: [[start]], n }) => ({
    en: `An imaginary stock is fished under a quota, ${EQUATION} with $r = ${n(p.r)}$ a year, $K = ${p.K}$ and $Q = ${n(p.Q)}$ a year. The quota is below $rK/4$, but a disease has just cut the stock to $N_0 = ${start}$.`,
    fr: `Un stock imaginaire est pêché sous quota, ${EQUATION} avec $r = ${n(p.r)}$ par an, $K = ${p.K}$ et $Q = ${n(p.Q)}$ par an. Le quota est inférieur à $rK/4$, mais une maladie vient de réduire le stock à $N_0 = ${start}$.`,
  }),
  parts: [
    number({
      prompt: {
        en: 'If nothing is done, after how many years is the last fish caught?',
        fr: "Si l'on ne fait rien, au bout de combien d'années prend-on le dernier poisson ?",
      },
      answer: (scene) => scene.solve(scene.starts[0], { until: 100 }).end,
      worked: lifetime,
      mistakes: (scene) => [
        [
          scene.starts[0][0] / scene.p.Q,
          { en: 'The fish go on breeding meanwhile.', fr: 'Les poissons continuent de se reproduire entre-temps.' },
        ],
        [
          -scene.starts[0][0] / scene.rates(scene.starts[0])[0],
          {
            en: 'The decline does not keep its first pace: it speeds up.',
            fr: "Le déclin ne garde pas son rythme initial : il s'accélère.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'Suppose instead that fishing stops at once. How many years must pass before the stock can survive the same quota?',
        fr: "Supposons plutôt que la pêche cesse aussitôt. Combien d'années faut-il attendre pour que le stock puisse survivre au même quota ?",
      },
      answer(scene) {
        const [threshold] = scene.equilibria.find(({ kind }) => kind === 'source')!.state;
        return timeWhen(scene, scene.starts[0], (state) => state[0] - threshold, { parameters: { Q: 0 } });
      },
      worked: closure,
      mistakes: (scene) => [
        [
          Math.log(quotaEquilibria(scene.p)[0] / scene.starts[0][0]) / scene.p.r,
          {
            en: 'That is exponential growth; the unfished stock is logistic.',
            fr: "C'est la croissance exponentielle ; sans pêche, le stock est logistique.",
          },
        ],
        ...[scene.p.K / 2, quotaEquilibria(scene.p)[1]].map(
          (size) =>
            [
              growthTime(scene, size),
              {
                en: 'The stock need not climb so far: it has only to pass the threshold.',
                fr: "Le stock n'a pas besoin de remonter si haut : il lui suffit de passer le seuil.",
              },
            ] as const,
        ),
      ],
    }),
    formula({
      prompt: {
        en: 'A third way is to lower the quota at once. In terms of $r$, $K$ and $N_0$, what is the largest quota that a stock $N_0 < K/2$ survives?',
        fr: 'Une troisième voie est de baisser aussitôt le quota. En fonction de $r$, $K$ et $N_0$, quel est le plus grand quota auquel survit un stock $N_0 < K/2$ ?',
      },
      over: { r: [0.2, 2], K: [60, 90], N0: [5, 25] },
      answer({ r, K, N0 }, { system }) {
        const growth = [0];
        system.field({ r, K, Q: 0 })(0, [N0], growth);
        return growth[0];
      },
      worked: 'r N0 (1 - N0/K)',
      mistakes: [
        [
          'r K/4',
          {
            en: 'Only a stock of at least $K/2$ survives that quota.',
            fr: "Seul un stock d'au moins $K/2$ survit à ce quota.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Find the two equilibria $N_-$ and $N_+$, and place $N_0$ on the phase line.',
      fr: 'Cherchez les deux équilibres $N_-$ et $N_+$, et placez $N_0$ sur la droite de phase.',
    },
    {
      en: "Write $N' = -(r/K)(N_- - N)(N_+ - N)$, separate the variables and use partial fractions.",
      fr: "Écrivez $N' = -(r/K)(N_- - N)(N_+ - N)$, séparez les variables et décomposez en éléments simples.",
    },
    {
      en: 'Without fishing, $K/N - 1 = (K/N_0 - 1)e^{-rt}$. For the last question, which quota makes $N_0$ an equilibrium?',
      fr: 'Sans pêche, $K/N - 1 = (K/N_0 - 1)e^{-rt}$. Pour la dernière question, quel quota fait de $N_0$ un équilibre ?',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [[start]] = scene.starts;
    const [low, high] = quotaEquilibria(p).map(Math.round);
    const end = `$$\\begin{aligned} T &= \\frac Kr \\int_0^{${start}} \\frac{dN}{(${low} - N)(${high} - N)} \\\\ &= \\frac{K}{${high - low}\\,r}\\left[\\ln\\frac{${high} - N}{${low} - N}\\right]_0^{${start}} \\\\ &\\approx ${n(lifetime(scene))}. \\end{aligned}$$`;
    const wait = `$$t = \\frac1r\\,\\ln\\frac{K/N_0 - 1}{K/N_- - 1} \\approx ${n(closure(scene))}.$$`;
    const bearable = `$Q \\le rN_0(1 - N_0/K) \\approx ${n(p.r * start * (1 - start / p.K))}$`;
    return {
      en: `The equilibria are $N_- = ${low}$ and $N_+ = ${high}$, and $N' = -(r/K)(${low} - N)(${high} - N)$. The stock is below the threshold, so it falls. Separating the variables shows that it reaches 0 at the time ${end} Without fishing, $K/N - 1 = (K/N_0 - 1)e^{-rt}$, so the stock passes $N_-$ at ${wait} Lastly, below $K/2$ a stock that starts to fall goes on falling. It survives only if $N' \\ge 0$ at the start, that is, if ${bearable}.`,
      fr: `Les équilibres sont $N_- = ${low}$ et $N_+ = ${high}$, et $N' = -(r/K)(${low} - N)(${high} - N)$. Le stock est sous le seuil : il diminue. En séparant les variables, on trouve qu'il atteint 0 à l'instant ${end} Sans pêche, $K/N - 1 = (K/N_0 - 1)e^{-rt}$, et le stock franchit $N_-$ à l'instant ${wait} Enfin, sous $K/2$, un stock qui commence à baisser continue de baisser. Il ne survit que si $N' \\ge 0$ au départ, c'est-à-dire si ${bearable}.`,
    };
  },
});
