import { exercise, formula, number, predict } from '../../../src/exercises';
import { courseModel, figure, timeSeries, type Scene } from '../../../src/views';

const pond = courseModel({
  name: { en: 'A stocked pond', fr: 'Un étang empoissonné' },
  text: `N' = b N - d N + S`,
  positive: true,
  variables: { N: { en: 'trout', fr: 'truites' } },
  parameters: {},
  behaviours: {
    en: 'The trout settle on the level at which the releases make up for the excess of deaths over births.',
    fr: "Les truites se fixent au niveau où les lâchers compensent l'excédent des décès sur les naissances.",
  },
});

const level = ({ p }: Pick<Scene, 'p'>): number => p.S / (p.d - p.b);
const rate = (scene: Scene): number => scene.rates(scene.starts[0])[0];

export default exercise({
  title: { en: 'From words to an equation', fr: "Des mots à l'équation" },
  level: 1,
  figure: figure({
    title: pond.name,
    caption: pond.behaviours,
    model: pond,
    starts: [[100]],
    maxStarts: 1,
    window: (scene) => [[0, 1.2 * Math.max(level(scene), scene.starts[0]?.[0] ?? 0)]],
    until: 20,
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    readout: false,
    views: [timeSeries({ aspect: 2 })],
    says: (scene) => ({
      en: `The pond tends to ${scene.n(level(scene))} trout.`,
      fr: `L'étang tend vers ${scene.n(level(scene))} truites.`,
    }),
  }),
  values(chance) {
    const { start, ...p } = chance.until(
      () => ({
        b: chance.between(0.1, 0.4, 0.1),
        d: chance.between(0.5, 0.9, 0.1),
        S: chance.between(60, 180, 60),
        start: chance.between(100, 600, 100),
      }),
      (p) => p.d - p.b > 0.15 && p.d - p.b < 0.65 && Math.abs(p.start - level({ p })) > 40,
    );
    return { ...p, starts: [[start]] };
  },
  question: ({ p, starts: [[start]], n }) => ({
    en: `Imagine a pond with $N$ trout. They are born at a rate of ${n(p.b)} per head a year, and die at a rate of ${n(p.d)} per head a year. A fishing club also releases ${p.S} trout a year, spread evenly over the year. Today the pond holds ${start} trout.`,
    fr: `Imaginez un étang peuplé de $N$ truites. Leur taux de natalité est de ${n(p.b)} par individu et par an, leur taux de mortalité de ${n(p.d)}. Une société de pêche y lâche en outre ${p.S} truites par an, réparties sur toute l'année. L'étang en compte aujourd'hui ${start}.`,
  }),
  parts: [
    formula({
      prompt: { en: "Write $N'$ in terms of $N$.", fr: "Exprimez $N'$ en fonction de $N$." },
      over: { N: [10, 900] },
      answer: ({ N }, scene) => scene.rates([N])[0],
      worked: ({ p }) => `${p.b} N - ${p.d} N + ${p.S}`,
      mistakes: ({ p }) => [
        [`(${p.b} - ${p.d}) N`, { en: 'The releases are missing.', fr: 'Il manque les lâchers.' }],
        [
          `(${p.b} - ${p.d} + ${p.S}) N`,
          {
            en: 'The club releases the same number however many trout there are.',
            fr: 'La société lâche toujours autant de truites, quel que soit leur effectif.',
          },
        ],
        [
          `(1 + ${p.b} - ${p.d}) N + ${p.S}`,
          {
            en: "$N'$ is the change alone: do not count the trout that are already there.",
            fr: "$N'$ ne mesure que la variation : ne comptez pas les truites déjà présentes.",
          },
        ],
        [
          `${p.b} - ${p.d} + ${p.S}`,
          {
            en: 'A rate per head must be multiplied by the number of heads.',
            fr: "Un taux par individu doit être multiplié par le nombre d'individus.",
          },
        ],
      ],
    }),
    predict({
      prompt: { en: 'Today the population is…', fr: "Aujourd'hui, la population…" },
      options: {
        rising: { en: 'rising', fr: 'augmente' },
        steady: { en: 'steady', fr: 'ne varie pas' },
        falling: { en: 'falling', fr: 'diminue' },
      },
      answer: (scene) => (rate(scene) > 0 ? 'rising' : 'falling'),
      feedback: (_, { starts: [[start]] }) => ({
        en: `Count all three terms with $N = ${start}$, and look at the sign of the total.`,
        fr: `Calculez les trois termes pour $N = ${start}$, et regardez le signe du total.`,
      }),
    }),
    number({
      prompt: { en: 'Which number of trout would stay constant?', fr: 'Quel effectif resterait constant ?' },
      answer: ({ equilibria }) => equilibria[0].state[0],
      worked: level,
      mistakes: ({ p }) => [
        [p.S / p.d, { en: 'You have left out the births.', fr: 'Vous avez oublié les naissances.' }],
      ],
    }),
  ],
  hints: [
    {
      en: 'Count, in one year, the births, the deaths and the arrivals. Which of them are proportional to $N$?',
      fr: 'Comptez, par an, les naissances, les décès et les arrivées. Lesquels sont proportionnels à $N$ ?',
    },
    { en: "A population stays constant when $N' = 0$.", fr: "Un effectif reste constant lorsque $N' = 0$." },
  ],
  solution(scene) {
    const { p, starts, n } = scene;
    const balance = `$$\\begin{aligned} N' &= ${n(p.b)}N - ${n(p.d)}N + ${p.S} \\\\ &= ${p.S} - ${n(p.d - p.b)}N. \\end{aligned}$$`;
    const [now, steady] = [`$N' = ${n(rate(scene))}$`, `$N = ${p.S}/${n(p.d - p.b)} = ${n(level(scene))}$`];
    return {
      en: `Births and deaths are proportional to $N$, but the releases are not: ${balance} With ${starts[0][0]} trout, ${now} a year, so the population is ${rate(scene) > 0 ? 'rising, although deaths outnumber births' : 'falling, despite the releases'}. It would stay constant where $N' = 0$, at ${steady}.`,
      fr: `Les naissances et les décès sont proportionnels à $N$, mais pas les lâchers : ${balance} Avec ${starts[0][0]} truites, ${now} par an : la population ${rate(scene) > 0 ? "augmente, bien qu'il y ait plus de décès que de naissances" : 'diminue, malgré les lâchers'}. Elle resterait constante si $N' = 0$, soit pour ${steady}.`,
    };
  },
});
