import { exercise, number, timeWhen } from '../../../src/exercises';
import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import batch from '../../models/batch-culture';

const total = ({ p, starts: [[S, N]] }: Scene): number => S + p.k * N;

function halfTime(scene: Scene): number {
  const [[S, N]] = scene.starts;
  return Math.log(2 + S / (scene.p.k * N)) / (scene.p.alpha * total(scene));
}

export default exercise({
  title: { en: 'Half of the sugar', fr: 'La moitié du sucre' },
  level: 2,
  figure: figure({
    title: batch.name,
    caption: batch.behaviours,
    model: batch,
    starts: [[6, 0.2]],
    maxStarts: 1,
    window: (scene) => [
      [0, total(scene)],
      [0, total(scene)],
    ],
    until: 10,
    timeLabel: { en: 'hours', fr: 'heures' },
    play: true,
    views: [
      timeSeries({
        aspect: 2.2,
        y: { label: 'g/L' },
        marks: ({ starts: [[S]] }) => hline(S / 2, { colour: 0, label: '$S_0/2$', labelAt: 0.05 }),
      }),
    ],
    says: () => ({
      en: 'Every $k$ grams of sugar that vanish become one gram of cells.',
      fr: 'Chaque fois que $k$ grammes de sucre disparaissent, un gramme de cellules apparaît.',
    }),
  }),
  values: (chance) => ({
    alpha: chance.between(0.1, 0.2, 0.05),
    k: chance.pick([2.5, 3, 4]),
    starts: [[chance.between(5, 9), chance.between(0.1, 0.3, 0.1)]],
  }),
  question({ p, starts: [[S, N]], n }) {
    const system = `$$S' = -\\alpha kSN, \\quad N' = \\alpha SN,$$`;
    return {
      en: `A closed flask starts with ${S} g/L of sugar $S$ and ${n(N)} g/L of bacteria $N$. With time in hours, ${system} where $\\alpha = ${n(p.alpha)}$ and $k = ${n(p.k)}$.`,
      fr: `Un flacon fermé contient au départ ${S} g/L de sucre $S$ et ${n(N)} g/L de bactéries $N$. Le temps étant en heures, ${system} où $\\alpha = ${n(p.alpha)}$ et $k = ${n(p.k)}$.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'What is the final biomass, in g/L?', fr: 'Quelle est la biomasse finale, en g/L ?' },
      answer: (scene) => scene.solve(scene.starts[0], { until: 100 }).at(100)[1],
      worked: (scene) => total(scene) / scene.p.k,
      mistakes: (scene) => [
        [
          scene.starts[0][0] / scene.p.k,
          {
            en: 'That is the biomass made from the sugar. The first cells are still there too.',
            fr: "C'est la biomasse fabriquée avec le sucre. Les cellules du départ sont toujours là.",
          },
        ],
        [
          total(scene),
          {
            en: 'That is the total nutrient. A gram of cells costs $k$ grams of it.',
            fr: "C'est le nutriment total. Un gramme de cellules en coûte $k$ grammes.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'After how many hours has half of the sugar been eaten?',
        fr: "Au bout de combien d'heures la moitié du sucre est-elle consommée ?",
      },
      answer: (scene) => timeWhen(scene, scene.starts[0], (state) => state[0] - scene.starts[0][0] / 2),
      worked: halfTime,
      mistakes: ({ p, starts: [[S, N]] }) => [
        [
          Math.LN2 / (p.alpha * p.k * N),
          {
            en: 'That would be so if the bacteria did not multiply.',
            fr: 'Ce serait vrai si les bactéries ne se multipliaient pas.',
          },
        ],
        [
          Math.log(S / (p.k * N)) / (p.alpha * (S + p.k * N)),
          {
            en: 'That is when $N$ reaches half of its final value, which comes a little sooner.',
            fr: "C'est l'instant où $N$ atteint la moitié de sa valeur finale, ce qui arrive un peu plus tôt.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'The total $C = S + kN$ is constant. Use it to find $N$ when $S = 0$, and when $S = S_0/2$.',
      fr: 'Le total $C = S + kN$ est constant. Déduisez-en $N$ quand $S = 0$, puis quand $S = S_0/2$.',
    },
    {
      en: 'Differentiate $\\ln(N/S)$: the result is a constant.',
      fr: 'Dérivez $\\ln(N/S)$ : le résultat est une constante.',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [C, K] = [`$C = S + kN = ${n(total(scene))}$`, `$C/k \\approx ${n(total(scene) / p.k)}$ g/L`];
    const slope = `$$\\begin{aligned} (\\ln N - \\ln S)' &= \\alpha S + \\alpha kN \\\\ &= \\alpha C. \\end{aligned}$$`;
    const time = `$$t = \\frac{1}{\\alpha C}\\,\\ln\\Bigl(2 + \\frac{S_0}{kN_0}\\Bigr) \\approx ${n(halfTime(scene))}.$$`;
    return {
      en: `The total ${C} is constant, and the sugar runs out, so the biomass tends to ${K}. Next, ${slope} The ratio $N/S$ is thus multiplied by $e^{\\alpha Ct}$. When $S = S_0/2$ we have $N = N_0 + S_0/(2k)$, and the ratio has been multiplied by $2N/N_0$. Hence ${time} The logistic formula for $N$, with $r = \\alpha C$ and $K = C/k$, gives the same time.`,
      fr: `Le total ${C} est constant et le sucre s'épuise : la biomasse tend donc vers ${K}. Ensuite, ${slope} Le rapport $N/S$ est ainsi multiplié par $e^{\\alpha Ct}$. Quand $S = S_0/2$, on a $N = N_0 + S_0/(2k)$, et ce rapport a été multiplié par $2N/N_0$. D'où ${time} La formule logistique pour $N$, avec $r = \\alpha C$ et $K = C/k$, donne le même temps.`,
    };
  },
});
