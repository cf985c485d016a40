import { exercise, formula, predict } from '../../../src/exercises';
import { courseModel, figure, phasePlane, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'A benefit that saturates', fr: 'Un bénéfice qui sature' },
  text: `
    N1' = N1 (1 - N1 + b N2/(1 + N2))
    N2' = N2 (1 - N2 + b N1/(1 + N1))`,
  positive: true,
  variables: { N1: 'population', N2: 'population' },
  parameters: {},
  behaviours: { en: 'The nullclines always cross.', fr: 'Les isoclines se coupent toujours.' },
});

const level = (b: number): number => (b + Math.sqrt(b * b + 4)) / 2;

function fate(scene: Scene): 'settles' | 'grows' | 'blows' | 'dies' {
  const solution = scene.solve(scene.starts[0], { until: 60 });
  const [earlier, last] = [30, 60].map((t) => Math.min(...solution.at(t)));
  if (solution.status === 'blow-up') return 'blows';
  return last < 1e-3 ? 'dies' : last - earlier > 1e-3 ? 'grows' : 'settles';
}

export default exercise({
  title: { en: 'Mending the model', fr: 'Réparer le modèle' },
  level: 2,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    starts: [
      [0.3, 0.3],
      [6.5, 0.3],
      [3, 6.5],
    ],
    window: [
      [0, 7],
      [0, 7],
    ],
    until: 5,
    play: true,
    views: [phasePlane()],
    says: () => ({
      en: 'The nullclines bend towards each other, and cross however large $b$ is.',
      fr: 'Les isoclines s’incurvent l’une vers l’autre, et se coupent si grand que soit $b$.',
    }),
  }),
  values: (chance) => ({ b: chance.between(2, 5) }),
  question({ p }) {
    const side = (i: number, j: number): string =>
      `N_${i}' &= N_${i}\\Bigl(1 - N_${i} + \\frac{bN_${j}}{1 + N_${j}}\\Bigr)`;
    const system = `$$\\begin{aligned} ${side(1, 2)} \\\\ ${side(2, 1)} \\end{aligned}$$`;
    return {
      en: `Two mutualists are each viable alone, and the benefit that they draw from each other saturates: ${system} Take $b = ${p.b}$ in the first question, and any $b > 0$ in the second.`,
      fr: `Deux mutualistes sont viables séparément, et le bénéfice que chacun tire de l’autre sature : ${system} Prenez $b = ${p.b}$ dans la première question, et $b > 0$ quelconque dans la seconde.`,
    };
  },
  parts: [
    predict({
      prompt: { en: 'From small equal numbers, the populations', fr: 'Partis de petits effectifs égaux, ils' },
      options: {
        dies: { en: 'die out', fr: 's’éteignent' },
        settles: { en: 'settle at a positive size', fr: 's’établissent à un effectif non nul' },
        grows: { en: 'grow for ever without bound', fr: 'croissent sans fin et sans limite' },
        blows: { en: 'blow up in finite time', fr: 'explosent en temps fini' },
      },
      answer: fate,
      feedback: (chosen) =>
        chosen === 'dies'
          ? {
              en: 'What is the growth per head when both are rare? These partners do not need each other.',
              fr: 'Que vaut la croissance par individu quand tous deux sont rares ? Ces partenaires n’ont pas besoin l’un de l’autre.',
            }
          : {
              en: 'That can happen with mass action. Here, how large can the benefit per head become, beside the crowding?',
              fr: 'Cela peut arriver avec l’action de masse. Ici, jusqu’où le bénéfice par individu peut-il monter, face au terme de densité ?',
            },
    }),
    formula({
      prompt: {
        en: 'In terms of $b$, which positive $N$ makes $N_1 = N_2 = N$ an equilibrium?',
        fr: 'En fonction de $b$, pour quel $N > 0$ le point $N_1 = N_2 = N$ est-il un équilibre ?',
      },
      over: { b: [0.5, 5] },
      answer: (parameters, scene) => scene.solve([1, 1], { parameters, until: 20, rtol: 1e-6 }).at(20)[0],
      worked: '(b + sqrt(b^2 + 4))/2',
      mistakes: [
        [
          '1 + b',
          {
            en: 'That is only a ceiling: the benefit never quite reaches $b$.',
            fr: 'Ce n’est qu’un plafond : le bénéfice n’atteint jamais tout à fait $b$.',
          },
        ],
        ['(b - sqrt(b^2 + 4))/2', { en: 'That root is negative.', fr: 'Cette racine est négative.' }],
      ],
    }),
  ],
  hints: [
    {
      en: 'Equal populations stay equal, so one equation and its phase line are enough.',
      fr: 'Des effectifs égaux le restent : une seule équation et sa droite de phase suffisent.',
    },
    {
      en: 'Multiply the bracket by $1 + N$ to get a quadratic.',
      fr: 'Multipliez la parenthèse par $1 + N$ pour obtenir un trinôme.',
    },
  ],
  solution({ p, n }) {
    const equation = "$$N' = \\frac{N\\,(1 + bN - N^2)}{1 + N}.$$";
    const root = '$$N^* = \\frac{b + \\sqrt{b^2 + 4}}{2}.$$';
    return {
      en: `By symmetry, equal populations stay equal, and their common size obeys ${equation} The quadratic has one positive root, ${root} So $N'$ is positive below that root and negative above, and both populations tend to $N^*$, which is ${n(level(p.b))} for $b = ${p.b}$. This lies between 1 and $1 + b$: the partners gain, but crowding always ends by outweighing a bounded benefit.`,
      fr: `Par symétrie, des effectifs égaux le restent, et leur valeur commune vérifie ${equation} Le trinôme a une seule racine positive, ${root} Ainsi $N'$ est positif avant cette racine et négatif après, et les deux effectifs tendent vers $N^*$, soit ${n(level(p.b))} pour $b = ${p.b}$. Cette valeur est entre 1 et $1 + b$ : les partenaires y gagnent, mais la densité finit toujours par l’emporter sur un bénéfice borné.`,
    };
  },
});
