import { exercise, number, predict, sum } from '../../../src/exercises';
import { figure, phasePlane, timeSeries, type Scene } from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';

const rising = (scene: Scene): boolean[] => scene.rates(scene.starts[0]).map((rate) => rate > 0);

export default exercise({
  title: { en: 'Voles and owls', fr: 'Campagnols et chouettes' },
  level: 1,
  figure: figure({
    title: lotkaVolterra.name,
    caption: lotkaVolterra.behaviours,
    model: lotkaVolterra,
    starts: [[300, 10]],
    maxStarts: 1,
    window: ({ p }) => [
      [0, (3 * p.c) / p.d],
      [0, (3 * p.a) / p.b],
    ],
    until: 20,
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    views: [phasePlane({ aspect: 1.8 }), timeSeries({ aspect: 3, show: ['N'] })],
    says: () => ({
      en: 'The voles turn each time that the orbit crosses the horizontal line.',
      fr: 'Les campagnols changent de tendance chaque fois que l’orbite coupe la droite horizontale.',
    }),
  }),
  values(chance) {
    const [voles, owls] = [chance.between(200, 400, 100), chance.between(20, 40, 10)];
    const [b, d] = [chance.pick([0.03, 0.04, 0.05]), chance.pick([0.002, 0.003])];
    const start = [voles, owls].map((level) => Math.round(level * chance.pick([0.6, 0.7, 1.3, 1.5])));
    return { a: b * owls, b, c: d * voles, d, starts: [start] };
  },
  question(scene) {
    const { a, b, c, d } = scene.p;
    const [[N, P]] = scene.starts;
    const prey = sum(scene, [
      [a, 'N'],
      [-b, 'NP'],
    ]);
    const predators = sum(scene, [
      [-c, 'P'],
      [d, 'NP'],
    ]);
    const system = `$$\\begin{aligned} N' &= ${prey} \\\\ P' &= ${predators} \\end{aligned}$$`;
    return {
      en: `In an imaginary valley, owls $P$ hunt voles $N$. Time is in years: ${system} Today there are ${N} voles and ${P} owls.`,
      fr: `Dans une vallée imaginaire, des chouettes $P$ chassent des campagnols $N$. Le temps est en années : ${system} On compte aujourd’hui ${N} campagnols et ${P} chouettes.`,
    };
  },
  parts: [
    predict({
      prompt: { en: 'What happens in the coming weeks?', fr: 'Que se passe-t-il dans les semaines qui viennent ?' },
      options: {
        'up up': { en: 'both increase', fr: 'les deux augmentent' },
        'up down': { en: 'more voles, fewer owls', fr: 'campagnols en hausse, chouettes en baisse' },
        'down up': { en: 'fewer voles, more owls', fr: 'campagnols en baisse, chouettes en hausse' },
        'down down': { en: 'both decrease', fr: 'les deux diminuent' },
      },
      answer(scene) {
        const [voles, owls] = rising(scene).map((up) => (up ? 'up' : 'down'));
        return `${voles} ${owls}` as const;
      },
      feedback: (chosen, scene) =>
        chosen.startsWith('up') === rising(scene)[0]
          ? {
              en: 'You are right about the voles. The owls’ growth per head depends on the number of voles.',
              fr: 'C’est juste pour les campagnols. La croissance par individu des chouettes dépend du nombre de campagnols.',
            }
          : {
              en: 'Look again at the voles: their growth per head depends on the number of owls.',
              fr: 'Revoyez les campagnols : leur croissance par individu dépend du nombre de chouettes.',
            },
    }),
    number({
      prompt: {
        en: 'How many owls will there be when the voles next peak?',
        fr: 'Combien y aura-t-il de chouettes au prochain pic des campagnols ?',
      },
      answer(scene) {
        const events = [
          { when: (_: number, y: ArrayLike<number>) => scene.rates([y[0], y[1]])[0], direction: -1 as const },
        ];
        const path = scene.solve(scene.starts[0], { until: 100, events });
        return path.at(path.end)[1];
      },
      worked: ({ p }) => p.a / p.b,
      mistakes: ({ p }) => [
        [
          p.c / p.d,
          {
            en: 'That is the number of voles at which the owls turn. Use the other equation.',
            fr: 'C’est le nombre de campagnols auquel les chouettes changent de tendance. Prenez l’autre équation.',
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Take $N$ out as a factor of the first equation, and $P$ of the second. Only the signs of the brackets matter.',
      fr: 'Mettez $N$ en facteur dans la première équation, et $P$ dans la seconde. Seul compte le signe des parenthèses.',
    },
    { en: "At a peak of the voles, $N' = 0$.", fr: "Au pic des campagnols, $N' = 0$." },
  ],
  solution(scene) {
    const {
      p,
      n,
      starts: [[N, P]],
    } = scene;
    const [voles, owls] = rising(scene);
    const rates = `$$\\begin{aligned} N'/N &= ${n(p.a)} - ${n(p.b)} \\times ${P} = ${n(p.a - p.b * P)}, \\\\ P'/P &= -${n(p.c)} + ${n(p.d)} \\times ${N} = ${n(p.d * N - p.c)}. \\end{aligned}$$`;
    const peak = `$P = ${n(p.a)}/${n(p.b)} = ${n(p.a / p.b)}$`;
    return {
      en: `Today’s growth rates per head are ${rates} So the voles ${voles ? 'increase' : 'decrease'} and the owls ${owls ? 'increase' : 'decrease'}.\n\nWhen the voles peak, $N' = 0$ with $N > 0$, so ${peak}, whatever the start. The owls are then still rising: their own peak comes later.`,
      fr: `Les taux de croissance par individu valent aujourd’hui ${rates} Les campagnols ${voles ? 'augmentent' : 'diminuent'} donc, et les chouettes ${owls ? 'augmentent' : 'diminuent'}.\n\nAu pic des campagnols, $N' = 0$ avec $N > 0$, d’où ${peak}, quel que soit le départ. Les chouettes sont alors encore en hausse : leur pic vient plus tard.`,
    };
  },
});
