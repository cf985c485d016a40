import { exercise, number, predict } from '../../../src/exercises';
import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import { meanOverCycle } from '../mean';

/** The state at the prey's trough. The start is their peak. */
function trough(scene: Scene): number[] {
  const path = scene.solve(scene.starts[0], {
    until: 100,
    events: [{ when: (t, y) => (t ? scene.rates([y[0], y[1]])[0] : -1), direction: 1 }],
  });
  return path.at(path.end);
}

/** What the reader is told, and the mean that follows from it. */
function survey(scene: Scene): { low: number; high: number; mean: number } {
  const [low, high] = [+trough(scene)[0].toPrecision(3), scene.starts[0][0]];
  return { low, high, mean: (high - low) / Math.log(high / low) };
}

export default exercise({
  title: { en: 'From a peak and a trough', fr: 'À partir d’un pic et d’un creux' },
  level: 3,
  figure: figure({
    title: lotkaVolterra.name,
    caption: lotkaVolterra.behaviours,
    model: lotkaVolterra,
    starts: [[600, 20]],
    maxStarts: 1,
    window: [
      [0, 1000],
      [0, 100],
    ],
    until: 25,
    timeLabel: { en: 'years', fr: 'années' },
    views: [
      timeSeries({
        aspect: 2,
        show: ['N'],
        equilibria: false,
        marks: ({ p }) => hline(p.c / p.d, { label: '$c/d$' }),
      }),
    ],
    says: () => ({
      en: 'Peaks are brief and troughs are long, so the mean, $c/d$, lies nearer the trough.',
      fr: 'Les pics sont brefs et les creux longs : la moyenne, $c/d$, est plus proche du creux.',
    }),
  }),
  values(chance) {
    const [mean, c] = [chance.between(210, 330), chance.between(0.4, 0.9, 0.1)];
    return { a: 1, b: 0.05, c, d: c / mean, starts: [[chance.between(600, 950, 50), 20]] };
  },
  question(scene) {
    const { low, high } = survey(scene);
    const system = "$$\\begin{aligned} N' &= aN - bNP \\\\ P' &= -cP + dNP \\end{aligned}$$";
    const [least, c] = [scene.n(low), scene.n(scene.p.c)];
    return {
      en: `Suppose that the rabbits $N$ and foxes $P$ of an island follow ${system} The rabbits swing between $N_- = ${least}$ and $N_+ = ${high}$ to the square kilometre. Unfed, the foxes would die at the rate $c = ${c}$ a year. The other constants are unknown.`,
      fr: `Supposons que les lapins $N$ et les renards $P$ d’une île obéissent au système ${system} Les lapins oscillent entre $N_- = ${least}$ et $N_+ = ${high}$ au kilomètre carré. Sans nourriture, les renards mourraient au taux $c = ${c}$ par an. Les autres constantes sont inconnues.`,
    };
  },
  parts: [
    predict({
      prompt: {
        en: 'Are there more foxes at the rabbits’ peak, or at their trough?',
        fr: 'Y a-t-il plus de renards au pic des lapins, ou à leur creux ?',
      },
      options: {
        peak: { en: 'at the peak', fr: 'au pic' },
        trough: { en: 'at the trough', fr: 'au creux' },
        same: { en: 'as many at both', fr: 'autant dans les deux cas' },
      },
      answer(scene) {
        const gap = trough(scene)[1] / scene.starts[0][1] - 1;
        return Math.abs(gap) < 1e-4 ? 'same' : gap > 0 ? 'trough' : 'peak';
      },
      feedback: () => ({
        en: "The number of rabbits sets how fast the foxes grow, not how many they are. What is $N'$ at those two moments?",
        fr: "Le nombre de lapins fixe la croissance des renards, pas leur effectif. Que vaut $N'$ à ces deux instants ?",
      }),
    }),
    number({
      prompt: {
        en: 'What is the rabbits’ mean density over a cycle?',
        fr: 'Quelle est la densité moyenne des lapins sur un cycle ?',
      },
      answer: ({ system, p, starts }) => meanOverCycle(system, p, starts[0], 'N'),
      worked: (scene) => survey(scene).mean,
      mistakes(scene) {
        const { low, high } = survey(scene);
        return [
          [
            (low + high) / 2,
            {
              en: 'That is halfway, but the rabbits spend longer near the trough than near the peak.',
              fr: 'C’est le milieu, mais les lapins passent plus de temps près du creux que près du pic.',
            },
          ],
          [
            (high - low) / Math.log10(high / low),
            { en: 'Use the natural logarithm.', fr: 'Prenez le logarithme népérien.' },
          ],
        ];
      },
    }),
    number({
      prompt: {
        en: "What is the highest growth rate per head, $P'/P$, that the foxes reach?",
        fr: "Quel est le plus fort taux de croissance par individu, $P'/P$, qu’atteignent les renards ?",
      },
      answer: (scene) => scene.rates(scene.starts[0])[1] / scene.starts[0][1],
      worked: (scene) => scene.p.c * (survey(scene).high / survey(scene).mean - 1),
      mistakes: ({ p, starts: [[high]] }) => [
        [
          p.d * high,
          { en: 'Those are the births. Take away the deaths.', fr: 'Ce sont les naissances. Retranchez les morts.' },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'The first integral $H = dN - c\\ln N + bP - a\\ln P$ has the same value at the peak and at the trough.',
      fr: 'L’intégrale première $H = dN - c\\ln N + bP - a\\ln P$ a la même valeur au pic et au creux.',
    },
    {
      en: 'The terms in $P$ cancel. What is left gives $c/d$, which is the mean, and then $d$.',
      fr: 'Les termes en $P$ se simplifient. Ce qui reste donne $c/d$, qui est la moyenne, puis $d$.',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const { high, mean } = survey(scene);
    const level = '$$dN_+ - c\\ln N_+ = dN_- - c\\ln N_-.$$';
    const average = `$$\\bar N = \\frac{c}{d} = \\frac{N_+ - N_-}{\\ln(N_+/N_-)} \\approx ${n(mean)}.$$`;
    const fastest = `$$c\\left(\\frac{N_+}{\\bar N} - 1\\right) \\approx ${n(p.c * (high / mean - 1))}.$$`;
    return {
      en: `At the peak and at the trough $N' = 0$, so $P = a/b$ at both. The first integral takes the same value at these two states, and its terms in $P$ cancel: ${level} This gives $c/d$, which is the prey’s mean: ${average} The foxes’ growth per head, $dN - c$, is highest when $N = N_+$. As $d = c/\\bar N$, this yearly rate is ${fastest}`,
      fr: `Au pic comme au creux, $N' = 0$, donc $P = a/b$. L’intégrale première prend la même valeur en ces deux états, et ses termes en $P$ se simplifient : ${level} On en tire $c/d$, qui est la moyenne des proies : ${average} Le taux de croissance par individu des renards, $dN - c$, est maximal pour $N = N_+$. Comme $d = c/\\bar N$, ce taux annuel vaut ${fastest}`,
    };
  },
});
