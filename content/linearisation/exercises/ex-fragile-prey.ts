import { classifyMatrix } from '../../../src/core';
import { exercise, formula, limit } from '../../../src/exercises';
import { courseModel, figure, phasePlane, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'Prey with an Allee effect', fr: 'Des proies à effet Allee' },
  text: `
    N' = N ((N - M) (1 - N) - P)
    P' = P (N - c)
    M = 0.2, c = 0.85`,
  positive: true,
  variables: { N: { en: 'prey', fr: 'proies' }, P: { en: 'predators', fr: 'prédateurs' } },
  parameters: { c: { meaning: { en: 'death rate', fr: 'mortalité' }, range: [0.45, 0.9] } },
  behaviours: { en: 'Long-lived predators upset the balance.', fr: 'Des prédateurs endurants rompent l’équilibre.' },
});

const isStable = ({ equilibria }: Scene): boolean =>
  equilibria.some(({ state, stability }) => state[1] > 1e-6 && stability === 'stable');

export default exercise({
  title: { en: 'When the balance tips', fr: 'Quand l’équilibre vacille' },
  level: 2,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    parameters: { c: { step: 0.005, limits: [0.45, 0.9] } },
    starts: [[0.75, 0.05]],
    maxStarts: 1,
    window: [
      [0, 1.1],
      [0, 0.28],
    ],
    until: 150,
    views: [phasePlane({ aspect: 1.7, field: false, trajectories: ({ hidden }: Scene) => !hidden })],
    says: (scene) =>
      isStable(scene)
        ? { en: 'Small swings about the equilibrium die down.', fr: 'Les petits écarts à l’équilibre s’amortissent.' }
        : {
            en: 'The trace is no longer negative, and the linearised system is not damped.',
            fr: 'La trace n’est plus négative, et le linéarisé n’est pas amorti.',
          },
  }),
  values: (chance) => ({ M: chance.between(0.1, 0.4, 0.05) }),
  question({ p, n }) {
    const system = `$$\\begin{aligned} N' &= N\\,[(N - M)(1 - N) - P] \\\\ P' &= P\\,(N - c) \\end{aligned}$$`;
    return {
      en: `Imagine prey $N$ with an Allee threshold $M$, and predators $P$ with a death rate $c$: ${system} If $M < c < 1$, there is an equilibrium with both species. In the figure, $M = ${n(p.M)}$.`,
      fr: `Imaginons des proies $N$ de seuil d’Allee $M$, et des prédateurs $P$ de taux de mortalité $c$ : ${system} Si $M < c < 1$, il existe un équilibre avec les deux espèces. Dans la figure, $M = ${n(p.M)}$.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $c$ and $M$, what is the trace of the Jacobian there?',
        fr: 'En fonction de $c$ et $M$, que vaut la trace de la jacobienne en ce point ?',
      },
      over: { c: [0.72, 0.95], M: [0.1, 0.4] },
      answer(values, { system }) {
        const [entries, perHead] = [[0, 0, 0, 0], system.formula('(N - M) (1 - N)').compile(values)];
        system.jacobian(values)(0, [values.c, perHead(0, [values.c, 0])], entries);
        return classifyMatrix([entries.slice(0, 2), entries.slice(2)]).trace;
      },
      worked: 'c (1 + M - 2c)',
      mistakes: [
        [
          '1 + M - 2c',
          {
            en: 'That is the derivative of the square bracket alone. It is multiplied by $N$.',
            fr: 'C’est la dérivée du seul crochet. Or il est multiplié par $N$.',
          },
        ],
        [
          'c (1 + M - 2c) + (c - M) (1 - c)',
          {
            en: 'You have taken $P = 0$. With both species, the whole square bracket vanishes.',
            fr: 'Vous avez pris $P = 0$. Avec les deux espèces, c’est tout le crochet qui s’annule.',
          },
        ],
      ],
    }),
    limit({
      prompt: {
        en: 'Lower $c$ as far as you can without making this equilibrium unstable.',
        fr: 'Abaissez $c$ le plus possible sans rendre cet équilibre instable.',
      },
      slider: 'c',
      seek: 'least',
      holds: isStable,
      beyond: {
        en: 'Too far: the trace is already positive here.',
        fr: 'C’est trop bas : la trace est déjà positive.',
      },
      worked: ({ p }) => (1 + p.M) / 2,
    }),
  ],
  hints: [
    {
      en: 'The second equation gives $N^* = c$. Differentiate each right-hand side as a product: the factor that vanishes at the equilibrium removes one of the two terms.',
      fr: 'La seconde équation donne $N^* = c$. Dérivez chaque second membre comme un produit : le facteur nul à l’équilibre fait disparaître l’un des deux termes.',
    },
    {
      en: 'The determinant is positive, so the sign of the trace decides.',
      fr: 'Le déterminant est positif, donc le signe de la trace décide.',
    },
  ],
  solution({ p, n }) {
    const jacobian = `$$J^* = \\begin{pmatrix} c\\,(1 + M - 2c) & -c \\\\ P^* & 0 \\end{pmatrix}.$$`;
    const threshold = `$c > (1 + M)/2 = ${n((1 + p.M) / 2)}$`;
    return {
      en: `The equilibrium is $N^* = c$, $P^* = (c - M)(1 - c)$. The square bracket and $N - c$ vanish there, which leaves ${jacobian} The determinant $cP^*$ is positive, and the trace $c(1 + M - 2c)$ is negative when ${threshold}. So the equilibrium is asymptotically stable to the right of the hump of the prey's nullcline, and unstable to its left. Long-lived predators hold the prey down where scarcity slows their growth, and each disturbance then feeds on itself.`,
      fr: `L’équilibre est $N^* = c$, $P^* = (c - M)(1 - c)$. Le crochet et $N - c$ s’y annulent, d’où ${jacobian} Le déterminant $cP^*$ est positif, et la trace $c(1 + M - 2c)$ est négative quand ${threshold}. L’équilibre est donc asymptotiquement stable à droite du sommet de l’isocline des proies, instable à sa gauche. Des prédateurs endurants maintiennent les proies à un niveau où la rareté freine leur croissance, et chaque perturbation s’entretient alors d’elle-même.`,
    };
  },
});
