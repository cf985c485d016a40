import { signChange } from '../../../src/core';
import { exercise, formula, number, predict, sum } from '../../../src/exercises';
import { courseModel, figure, phasePlane, type Scene } from '../../../src/views';

const quarrels = courseModel({
  name: { en: 'Predators that hinder each other', fr: 'Des prédateurs qui se gênent' },
  text: `
    N' = N (a - N - P)
    P' = P (N - c - k P)
    a = 6, c = 2, k = 1`,
  positive: true,
  variables: { N: { en: 'prey', fr: 'proies' }, P: { en: 'predators', fr: 'prédateurs' } },
  parameters: {},
  behaviours: {
    en: 'The equilibria are where lines of different colours meet.',
    fr: 'Les équilibres sont aux croisements de droites de couleurs différentes.',
  },
});

const crossing = ({ p }: Scene): number => (p.k * p.a + p.c) / (p.k + 1);

export default exercise({
  title: { en: 'Quarrelsome predators', fr: 'Des prédateurs querelleurs' },
  level: 2,
  figure: figure({
    title: quarrels.name,
    caption: quarrels.behaviours,
    model: quarrels,
    starts: [[1, 4]],
    window: [
      [0, 10],
      [0, 8],
    ],
    until: 6,
    play: true,
    readout: false,
    views: [phasePlane({ aspect: 1.5 })],
    says: ({ p }) =>
      p.c < p.a
        ? {
            en: 'The sloping lines cross in the quadrant: both species live.',
            fr: 'Les droites obliques se coupent dans le quart de plan : les deux espèces vivent.',
          }
        : {
            en: 'The sloping lines cross below the axis: the predators die out.',
            fr: 'Les droites obliques se coupent sous l’axe : les prédateurs s’éteignent.',
          },
  }),
  values(chance) {
    const a = chance.between(5, 7);
    return { a, c: a + chance.pick([-4, -3, -2, 1, 2]), k: chance.between(1, 3) };
  },
  question({ p }) {
    const system = "$$\\begin{aligned} N' &= N\\,(a - N - P), \\\\ P' &= P\\,(N - c - kP), \\end{aligned}$$";
    return {
      en: `In an imaginary wood, the predators $P$ of a prey $N$ lose time fighting each other: ${system} with $a = ${p.a}$, $c = ${p.c}$ and $k = ${p.k}$. Both species are present at first, and you may assume that they tend to an equilibrium.`,
      fr: `Dans un bois imaginaire, les prédateurs $P$ d'une proie $N$ perdent du temps à se battre : ${system} avec $a = ${p.a}$, $c = ${p.c}$ et $k = ${p.k}$. Les deux espèces sont présentes au départ, et l'on admet qu'elles tendent vers un équilibre.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: "The predators' nullcline is made of an axis and a sloping line. On that line, what is $P$ in terms of $N$, $c$ and $k$?",
        fr: "L'isocline nulle des prédateurs se compose d'un axe et d'une droite oblique. Sur celle-ci, que vaut $P$ en fonction de $N$, $c$ et $k$ ?",
      },
      over: { N: [5, 9], c: [1, 4], k: [1, 3] },
      answer({ N, c, k }, { system, p }) {
        const field = system.field({ ...p, c, k });
        const height = (share: number): number => 0.01 + 10 * share;
        function growth(share: number): number {
          const rates = [0, 0];
          field(0, [N, height(share)], rates);
          return rates[1] / height(share);
        }
        return height(signChange(growth, growth(0), growth(1)));
      },
      worked: '(N - c)/k',
      mistakes: [
        ['N - c/k', { en: 'Divide the whole of $N - c$ by $k$.', fr: 'Divisez $N - c$ tout entier par $k$.' }],
        ['(N + c)/k', { en: 'Look at the sign of $c$.', fr: 'Revoyez le signe de $c$.' }],
      ],
    }),
    predict({
      prompt: {
        en: 'How many equilibria have $N \\geq 0$ and $P \\geq 0$?',
        fr: "Combien d'équilibres vérifient $N \\geq 0$ et $P \\geq 0$ ?",
      },
      options: Object.fromEntries(['1', '2', '3', '4', '5'].map((count) => [count, count])),
      answer: ({ equilibria }) => String(equilibria.length),
      feedback: (chosen, { equilibria }) =>
        +chosen > equilibria.length
          ? {
              en: 'Two branches of the same nullcline make no equilibrium. Check also that no coordinate is negative.',
              fr: "Deux branches d'une même isocline ne font pas un équilibre. Vérifiez aussi qu'aucune coordonnée n'est négative.",
            }
          : {
              en: 'Do not forget that the axes are nullclines too.',
              fr: "N'oubliez pas que les axes sont aussi des isoclines nulles.",
            },
    }),
    number({
      prompt: { en: 'To what value does $N$ tend?', fr: 'Vers quelle valeur $N$ tend-il ?' },
      answer: (scene) => scene.solve(scene.starts[0], { until: 30 }).at(30)[0],
      worked: (scene) => Math.min(scene.p.a, crossing(scene)),
      mistakes: (scene) => [
        [scene.p.c, { en: 'You have left out the fighting, $kP$.', fr: 'Vous avez oublié les querelles, $kP$.' }],
        [
          crossing(scene),
          {
            en: 'How many predators would there be at that point?',
            fr: 'Combien y aurait-il de prédateurs en ce point ?',
          },
        ],
        [
          scene.p.a,
          {
            en: 'With that many prey, would a few predators increase?',
            fr: 'Avec autant de proies, quelques prédateurs augmenteraient-ils ?',
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Each right-hand side is a product, so each nullcline is two lines. Draw them in two colours.',
      fr: 'Chaque second membre est un produit : chaque isocline est faite de deux droites. Tracez-les en deux couleurs.',
    },
    {
      en: 'Pair each line of one colour with each line of the other. That makes four points to examine.',
      fr: "Associez chaque droite d'une couleur à chaque droite de l'autre. Cela fait quatre points à examiner.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const N = crossing(scene);
    const lines = `$${sum(scene, [
      [p.k * p.a, ''],
      [-p.k, 'N'],
    ])} = N - ${p.c}$`;
    const [point, alone] = [scene.pair([N, p.a - N]), scene.pair([p.a, 0])];
    return {
      en: `The prey's nullcline is $N = 0$ and $P = a - N$; the predators' is $P = 0$ and $P = (N - c)/k$. Pairing a line of each gives four points. Three are the origin, the point ${alone} and a point with $P = -c/k < 0$. The sloping lines meet where ${lines}, at ${point}.\n\n${p.c < p.a ? `That makes three equilibria. The prey increase near the origin, and the predators near ${alone}, since $a > c$. A positive solution can tend to neither, so $N$ tends to ${n(N)}.` : `This has $P < 0$ too, which leaves two equilibria. The prey increase near the origin, so the solution tends to the other: $N$ tends to ${p.a}, and the predators die out.`}`,
      fr: `L'isocline des proies réunit $N = 0$ et $P = a - N$ ; celle des prédateurs, $P = 0$ et $P = (N - c)/k$. En croisant une droite de chacune, on obtient quatre points. Trois d'entre eux sont l'origine, le point ${alone} et un point où $P = -c/k < 0$. Les droites obliques se coupent quand ${lines}, en ${point}.\n\n${p.c < p.a ? `Cela fait trois équilibres. Les proies augmentent près de l'origine, et les prédateurs près de ${alone}, puisque $a > c$. Une solution strictement positive ne peut tendre vers aucun de ces deux points : $N$ tend donc vers ${n(N)}.` : `Là aussi $P < 0$ : il reste deux équilibres. Les proies augmentent près de l'origine, donc la solution tend vers l'autre : $N$ tend vers ${p.a}, et les prédateurs s'éteignent.`}`,
    };
  },
});
