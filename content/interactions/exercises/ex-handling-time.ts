import { signChange } from '../../../src/core';
import { exercise, number, timeWhen } from '../../../src/exercises';
import { courseModel, dot, figure, graph, hline, plot, vline, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'One predator of type II', fr: 'Un prédateur de type II' },
  text: `N' = -m N/(h + N)`,
  positive: true,
  variables: { N: { en: 'aphids', fr: 'pucerons' } },
  parameters: {},
  behaviours: { en: 'The catch saturates.', fr: 'Les prises saturent.' },
});

const eaten = (scene: Scene, N: number): number => -scene.rates([N])[0];
const halving = ({ m, h, many }: Scene['p']): number => (many / 2 + h * Math.LN2) / m;

export default exercise({
  title: { en: 'A ladybird’s appetite', fr: 'L’appétit d’une coccinelle' },
  level: 2,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    views: [
      plot({
        aspect: 1.9,
        x: { range: ({ p }) => [0, 1.5 * p.many], label: { en: 'aphids $N$', fr: 'pucerons $N$' } },
        y: { range: ({ p }) => [0, 1.15 * p.m], label: { en: 'eaten a day', fr: 'mangés par jour' } },
        marks: (scene) => [
          hline(scene.p.m, { label: '$m$' }),
          vline(scene.p.h, { label: '$h$', labelAt: 0.1 }),
          graph((N) => eaten(scene, N), { colour: 0 }),
          [scene.p.few, scene.p.many].map((N) => dot([N, eaten(scene, N)], { radius: 3.5 })),
        ],
      }),
    ],
    says: () => ({
      en: 'One curve of type II passes through both counts.',
      fr: 'Une seule courbe de type II passe par les deux comptages.',
    }),
  }),
  values(chance) {
    const h = chance.between(48, 120, 12);
    return { m: chance.pick([20, 40, 60]), h, few: h / chance.between(3, 4), many: h * chance.between(3, 4) };
  },
  question(scene) {
    const { few, many } = scene.p;
    const [low, high] = [few, many].map((N) => scene.n(eaten(scene, N)));
    return {
      en: `In an imagined experiment, a ladybird is kept with a constant number $N$ of aphids. It eats ${low} a day when $N = ${few}$, and ${high} a day when $N = ${many}$. Take its functional response to be $\\varphi(N) = mN/(h + N)$.`,
      fr: `Dans une expérience imaginaire, une coccinelle dispose d’un nombre constant $N$ de pucerons. Elle en mange ${low} par jour pour $N = ${few}$, et ${high} par jour pour $N = ${many}$. On prend pour réponse fonctionnelle $\\varphi(N) = mN/(h + N)$.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'The half-saturation constant $h$', fr: 'La constante de demi-saturation $h$' },
      answer(scene) {
        const excess = (share: number): number => eaten(scene, share * scene.p.many) - eaten(scene, 1e12) / 2;
        return scene.p.many * signChange(excess, excess(0), excess(1));
      },
      worked: ({ p }) => p.h,
      mistakes: ({ p }) => [
        [
          p.m / 2,
          {
            en: '$h$ is not half of the largest catch, but the number of aphids that gives it.',
            fr: '$h$ n’est pas la moitié des prises maximales, mais le nombre de pucerons qui la procure.',
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'The handling time of one aphid, in minutes',
        fr: 'Le temps de manipulation d’un puceron, en minutes',
      },
      answer: (scene) => 1440 / eaten(scene, 1e12),
      worked: ({ p }) => 1440 / p.m,
      mistakes: (scene) => [
        [
          1440 / eaten(scene, scene.p.many),
          {
            en: 'Even with that many aphids, part of the day goes on searching. Use the ceiling $m$.',
            fr: 'Même avec autant de pucerons, une partie de la journée se passe à chercher. Utilisez le plafond $m$.',
          },
        ],
        [1 / scene.p.m, { en: 'That is in days.', fr: 'Ce résultat est en jours.' }],
        [24 / scene.p.m, { en: 'That is in hours.', fr: 'Ce résultat est en heures.' }],
      ],
    }),
    number({
      prompt: ({ p }) => ({
        en: `The ladybird is now left with ${p.many} aphids, which neither breed nor are replaced. In how many days does it eat half of them?`,
        fr: `On laisse maintenant la coccinelle avec ${p.many} pucerons, qui ne se reproduisent pas et ne sont pas remplacés. En combien de jours en mange-t-elle la moitié ?`,
      }),
      answer: (scene) => timeWhen(scene, [scene.p.many], (state) => state[0] - scene.p.many / 2),
      worked: ({ p }) => halving(p),
      mistakes: (scene) =>
        [scene.p.many, 1e12].map((N) => [
          scene.p.many / 2 / eaten(scene, N),
          {
            en: "The catch slows as the aphids thin out. Solve $N' = -\\varphi(N)$.",
            fr: "Les prises ralentissent à mesure que les pucerons se raréfient. Résolvez $N' = -\\varphi(N)$.",
          },
        ]),
    }),
  ],
  hints: [
    {
      en: 'Each count gives an equation $\\varphi\\,(h + N) = mN$, which is linear in $m$ and $h$. The handling time is $1/m$ days.',
      fr: 'Chaque comptage donne une équation $\\varphi\\,(h + N) = mN$, linéaire en $m$ et $h$. Le temps de manipulation vaut $1/m$ jour.',
    },
    {
      en: "Separate the variables: $(1 + h/N)\\,N' = -m$.",
      fr: "Séparez les variables : $(1 + h/N)\\,N' = -m$.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const rows = [p.few, p.many].map((N) => `${n(eaten(scene, N))}\\,(h + ${N}) &= ${N}\\,m`).join(', \\\\ ');
    const system = `$$\\begin{aligned} ${rows}. \\end{aligned}$$`;
    const time = `$$T = \\frac{${p.many / 2} + ${p.h}\\ln 2}{${p.m}} \\approx ${n(halving(p))}.$$`;
    return {
      en: `The two counts give ${system} Dividing one equation by the other removes $m$ and gives $h = ${p.h}$; then $m = ${p.m}$ aphids a day. The handling time is $1/m$ days, or ${1440 / p.m} minutes.\n\nWithout replacement, $(1 + h/N)\\,N' = -m$, so $N + h\\ln N$ falls by $m$ each day. Going from ${p.many} to ${p.many / 2} takes, in days, ${time} The first term is the time spent handling, and the second the time spent searching.`,
      fr: `Les deux comptages donnent ${system} En divisant une équation par l’autre, on élimine $m$ et l’on trouve $h = ${p.h}$, puis $m = ${p.m}$ pucerons par jour. Le temps de manipulation vaut $1/m$ jour, soit ${1440 / p.m} minutes.\n\nSans remplacement, $(1 + h/N)\\,N' = -m$, donc $N + h\\ln N$ diminue de $m$ par jour. Passer de ${p.many} à ${p.many / 2} prend, en jours, ${time} Le premier terme est le temps passé à manipuler, le second le temps passé à chercher.`,
    };
  },
});
