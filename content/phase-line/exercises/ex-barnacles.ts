import { exercise, formula, number, timeWhen } from '../../../src/exercises';
import { courseModel, figure, graph, timeSeries, type Scene } from '../../../src/views';
import { equilibriaFor } from '../answers';

const barnacles = courseModel({
  name: { en: 'Barnacles on a rock', fr: 'Des balanes sur un rocher' },
  text: `
    N' = m - c N^2
    m = 5; c = 0.002`,
  positive: true,
  variables: { N: { en: 'barnacles', fr: 'balanes' } },
  parameters: {},
  behaviours: { en: 'Every population tends to $\\sqrt{m/c}$.', fr: 'Toute population tend vers $\\sqrt{m/c}$.' },
});

const level = ({ m, c }: Scene['p']): number => Math.sqrt(m / c);
const returnTime = ({ m, c }: Scene['p']): number => 1 / (2 * Math.sqrt(m * c));
const OVER = { m: [2, 9], c: [0.1, 0.9] } as const;

export default exercise({
  title: barnacles.name,
  level: 2,
  figure: figure({
    title: barnacles.name,
    caption: barnacles.behaviours,
    model: barnacles,
    starts: [[40]],
    maxStarts: 1,
    window: ({ p }) => [[0.6 * level(p), 1.1 * level(p)]],
    until: ({ p }) => Math.ceil(4 * returnTime(p)),
    timeLabel: { en: 'weeks', fr: 'semaines' },
    play: true,
    views: [
      timeSeries({
        aspect: 2,
        marks: ({ p, starts }) =>
          starts.map(([start]) =>
            graph((t) => level(p) + (start - level(p)) * Math.exp(-t / returnTime(p)), {
              colour: 1,
              dash: true,
              label: { en: 'linearised', fr: 'linéarisée' },
              labelAt: 0.15,
            }),
          ),
      }),
    ],
    says: () => ({
      en: 'The smaller the loss, the better the linearised equation predicts the recovery.',
      fr: "Plus la perte est petite, mieux l'équation linéarisée prévoit le rétablissement.",
    }),
  }),
  values(chance) {
    const [size, crowding] = [chance.between(40, 90, 10), chance.between(1, 4)];
    return { m: (crowding * size ** 2) / 1000, c: crowding / 1000, starts: [[0.7 * size]] };
  },
  question: {
    en: "Imagine a rock on which barnacle larvae settle at a constant rate $m > 0$, while crowding kills the barnacles at the rate $cN^2$, with $c > 0$: $$N' = f(N) = m - cN^2.$$",
    fr: "Imaginons un rocher où des larves de balanes se fixent à un rythme constant $m > 0$, tandis que l'entassement tue les balanes au rythme $cN^2$, avec $c > 0$ : $$N' = f(N) = m - cN^2.$$",
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $m$ and $c$, at what level does the population settle?',
        fr: 'En fonction de $m$ et $c$, à quel niveau la population se stabilise-t-elle ?',
      },
      over: OVER,
      answer: (values, scene) => equilibriaFor(scene, values, [0, 10])[0].state[0],
      worked: 'sqrt(m/c)',
      mistakes: [['m/c', { en: 'That is the value of $N^2$.', fr: "C'est la valeur de $N^2$." }]],
    }),
    formula({
      prompt: { en: 'What is its return time?', fr: 'Quel est son temps de retour ?' },
      over: OVER,
      answer: (values, scene) => -1 / equilibriaFor(scene, values, [0, 10])[0].jacobian[0][0],
      worked: '1/(2 sqrt(m c))',
      mistakes: [
        [
          '-2 sqrt(m c)',
          {
            en: 'That is $\\lambda$, a rate. The return time is $1/|\\lambda|$.',
            fr: "C'est $\\lambda$, un taux. Le temps de retour vaut $1/|\\lambda|$.",
          },
        ],
        [
          '2 sqrt(m c)',
          {
            en: 'That is $|\\lambda|$, a rate. The return time is its reciprocal.',
            fr: "C'est $|\\lambda|$, un taux. Le temps de retour en est l'inverse.",
          },
        ],
        [
          '1/(2 c)',
          {
            en: "The derivative $f'(N)$ still depends on $N$: evaluate it at the equilibrium.",
            fr: "La dérivée $f'(N)$ dépend encore de $N$ : évaluez-la à l'équilibre.",
          },
        ],
      ],
    }),
    number({
      prompt: ({ p, n }) => ({
        en: `Take $m = ${n(p.m)}$ and $c = ${n(p.c)}$, with time in weeks. The population has settled when a wave tears off a few barnacles. After how many weeks is 90% of the loss made good?`,
        fr: `Prenons $m = ${n(p.m)}$ et $c = ${n(p.c)}$, le temps étant en semaines. La population est à l'équilibre quand une vague arrache quelques balanes. Au bout de combien de semaines la perte est-elle comblée à 90 % ?`,
      }),
      answer(scene) {
        const [rest] = scene.equilibria[0].state;
        return timeWhen(scene, [rest - 0.1], (state) => state[0] - (rest - 0.01));
      },
      worked: ({ p }) => Math.LN10 * returnTime(p),
      tolerance: 0.02,
      mistakes: ({ p }) => [
        [
          returnTime(p),
          {
            en: 'That is the return time, which divides the gap by $e$. Here it must be divided by 10.',
            fr: "C'est le temps de retour, qui divise l'écart par $e$. Il faut ici le diviser par 10.",
          },
        ],
        [
          -Math.log(0.9) * returnTime(p),
          {
            en: 'By then 90% of the gap is still left. Only 10% should be.',
            fr: "À cet instant, il reste 90 % de l'écart. Il ne doit en rester que 10 %.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: "Solve $f(N) = 0$ with $N > 0$, then compute $\\lambda = f'(N^*)$.",
      fr: "Résolvez $f(N) = 0$ avec $N > 0$, puis calculez $\\lambda = f'(N^*)$.",
    },
    {
      en: 'A small perturbation follows $u(t) = u_0 e^{\\lambda t}$. When is it $u_0/10$?',
      fr: 'Une petite perturbation suit $u(t) = u_0 e^{\\lambda t}$. Quand vaut-elle $u_0/10$ ?',
    },
  ],
  solution({ p, n }) {
    const slope = '$$\\lambda = -2cN^* = -2\\sqrt{mc} < 0.$$';
    const time = `$$t = \\frac{\\ln 10}{2\\sqrt{mc}} \\approx ${n(Math.LN10 * returnTime(p))}.$$`;
    return {
      en: `The only positive root of $m - cN^2$ is $N^* = \\sqrt{m/c}$. Since $f'(N) = -2cN$, ${slope} So $N^*$ is a sink, with return time $1/(2\\sqrt{mc})$. A small gap is multiplied by $e^{\\lambda t}$, which is $1/10$ when ${time} The size of the loss does not matter, as long as it is small.`,
      fr: `La seule racine positive de $m - cN^2$ est $N^* = \\sqrt{m/c}$. Comme $f'(N) = -2cN$, ${slope} C'est donc un puits, de temps de retour $1/(2\\sqrt{mc})$. Un petit écart est multiplié par $e^{\\lambda t}$, qui vaut $1/10$ lorsque ${time} L'ampleur de la perte ne compte pas, tant qu'elle reste petite.`,
    };
  },
});
