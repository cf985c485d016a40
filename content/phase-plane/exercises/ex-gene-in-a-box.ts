import { signChange } from '../../../src/core';
import { exercise, number, predict } from '../../../src/exercises';
import { courseModel, figure, phasePlane, rectangle, type Scene } from '../../../src/views';
import { bearing, COMPASS } from '../compass';

const gene = courseModel({
  name: { en: 'A gene that represses itself', fr: 'Un gène qui se réprime lui-même' },
  text: `
    x' = a/(1 + y) - x
    y' = b x - y
    a = 3, b = 2`,
  positive: true,
  variables: { x: { en: 'messenger', fr: 'messager' }, y: { en: 'protein', fr: 'protéine' } },
  parameters: {},
  behaviours: {
    en: 'The smallest trapping rectangle, with a trajectory from each corner.',
    fr: 'Le plus petit rectangle piège, avec une trajectoire issue de chaque coin.',
  },
});

/** Pairs (a, b) whose equilibrium has a whole number of proteins. */
const RATES = [[3, 2], [2, 3], [4, 3], [6, 2], [3, 4]]; // prettier-ignore
const FAR = 30;

function zeroOf(rate: (value: number) => number): number {
  return FAR * signChange((share) => rate(FAR * share), rate(0), rate(FAR));
}

// Each rate is monotone along its edge, so it is enough to test the edge's ends.
const width = (scene: Scene): number => zeroOf((x) => Math.max(...[0, FAR].map((y) => scene.rates([x, y])[0])));
function height(scene: Scene): number {
  const ends = [0, width(scene)];
  return zeroOf((y) => Math.max(...ends.map((x) => scene.rates([x, y])[1])));
}

const protein = ({ p }: Scene): number => (Math.sqrt(1 + 4 * p.a * p.b) - 1) / 2;

export default exercise({
  title: { en: 'A gene in a box', fr: 'Un gène mis en boîte' },
  level: 3,
  figure: figure({
    title: gene.name,
    caption: gene.behaviours,
    model: gene,
    starts: [[0, 0]],
    window: ({ p }) => [
      [0, 1.25 * p.a],
      [0, 1.25 * p.a * p.b],
    ],
    until: 6,
    play: true,
    readout: false,
    views: [
      phasePlane({
        aspect: 1.5,
        marks: ({ p }) => rectangle([0, p.a], [0, p.a * p.b], { colour: 2, opacity: 0.08, width: 1.5 }),
      }),
    ],
    says: () => ({
      en: 'No arrow on the edge points outwards, so what starts in the rectangle stays there.',
      fr: 'Sur le bord, aucune flèche ne sort : ce qui part du rectangle y reste.',
    }),
  }),
  values(chance) {
    const [a, b] = chance.pick(RATES);
    return {
      a,
      b,
      starts: [0, a].flatMap((x) => [
        [x, 0],
        [x, a * b],
      ]),
    };
  },
  question({ p }) {
    const system = `$$\\begin{aligned} x' &= \\frac{${p.a}}{1 + y} - x, \\\\ y' &= ${p.b}x - y. \\end{aligned}$$`;
    return {
      en: `An imaginary gene makes a messenger $x$, which makes a protein $y$, which slows the gene down: ${system} Call a rectangle $0 \\leq x \\leq X$, $0 \\leq y \\leq Y$ a trap if no trajectory leaves it.`,
      fr: `Un gène imaginaire produit un messager $x$, qui produit une protéine $y$, laquelle freine le gène : ${system} Disons qu'un rectangle $0 \\leq x \\leq X$, $0 \\leq y \\leq Y$ est un piège si aucune trajectoire n'en sort.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'What is $y^*$ at the positive equilibrium?', fr: "Que vaut $y^*$ à l'équilibre positif ?" },
      answer: ({ equilibria }) => equilibria[0].state[1],
      worked: protein,
      mistakes: (scene) => [
        [protein(scene) / scene.p.b, { en: 'That is $x^*$.', fr: "C'est $x^*$." }],
        [-1 - protein(scene), { en: 'Keep the positive root.', fr: 'Gardez la racine positive.' }],
      ],
    }),
    predict({
      prompt: {
        en: 'On the $x$-nullcline, where $y > y^*$, the point moves…',
        fr: "Sur l'isocline nulle de $x$, là où $y > y^*$, le point se dirige…",
      },
      options: COMPASS,
      answer(scene) {
        const y = scene.equilibria[0].state[1] + 1;
        return bearing(scene.rates([zeroOf((x) => scene.rates([x, y])[0]), y]));
      },
      feedback: (chosen) =>
        chosen === 'up'
          ? {
              en: "Is $x$ larger or smaller than $x^*$ there? Deduce the sign of $y'$.",
              fr: "À cet endroit, comparez $x$ à $x^*$, et déduisez-en le signe de $y'$.",
            }
          : { en: "On this nullcline it is $x'$ that vanishes.", fr: "Sur cette isocline, c'est $x'$ qui s'annule." },
    }),
    number({
      prompt: {
        en: 'What is the height $Y$ of the smallest trap?',
        fr: 'Quelle est la hauteur $Y$ du plus petit piège ?',
      },
      answer: height,
      worked: ({ p }) => p.a * p.b,
      mistakes: (scene) => [
        [
          scene.p.a,
          {
            en: 'That is its width. Now look at the top edge.',
            fr: "C'est sa largeur. Regardez maintenant le bord supérieur.",
          },
        ],
        [
          protein(scene),
          {
            en: 'A rectangle with its corner at the equilibrium leaks: test the whole of each edge.',
            fr: "Un rectangle dont le coin est à l'équilibre fuit : testez chaque bord sur toute sa longueur.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Draw the two nullclines, a falling curve and a rising line. Where they meet, $y$ solves a quadratic.',
      fr: 'Tracez les deux isoclines, une courbe qui descend et une droite qui monte. À leur croisement, $y$ vérifie une équation du second degré.',
    },
    {
      en: "A trap needs $x' \\leq 0$ all along its right edge, and $y' \\leq 0$ all along its top. Find $X$ first, from the worst point of that edge.",
      fr: "Il faut $x' \\leq 0$ tout le long du bord droit, et $y' \\leq 0$ tout le long du bord supérieur. Trouvez d'abord $X$, grâce au point le plus défavorable de son bord.",
    },
  ],
  solution(scene) {
    const [{ a, b }, y] = [scene.p, scene.n(protein(scene))];
    return {
      en: `The nullclines are $x = ${a}/(1 + y)$ and $y = ${b}x$. They meet where $y(1 + y) = ${a * b}$, so $y^* = ${y}$. Higher up the first one, $x < x^*$ and $y > y^*$, so $y' < 0$ while $x' = 0$: the point goes straight down.\n\nNothing leaves through the axes, since $x' > 0$ when $x = 0$ and $y' \\geq 0$ when $y = 0$. On the right edge $x'$ is largest at the bottom, where it is $${a} - X$: we need $X \\geq ${a}$. On the top edge $y'$ is largest at the right, where it is $${b}X - Y$: we need $Y \\geq ${b}X$. The smallest trap has $X = ${a}$ and $Y = ${a * b}$. Without solving anything, we know that a cell that starts inside it never holds more protein than that.`,
      fr: `Les isoclines sont $x = ${a}/(1 + y)$ et $y = ${b}x$. Elles se coupent quand $y(1 + y) = ${a * b}$, d'où $y^* = ${y}$. Plus haut sur la première, $x < x^*$ et $y > y^*$, donc $y' < 0$ alors que $x' = 0$ : le point descend tout droit.\n\nRien ne sort par les axes, car $x' > 0$ quand $x = 0$ et $y' \\geq 0$ quand $y = 0$. Sur le bord droit, $x'$ est maximal en bas, où il vaut $${a} - X$ : il faut $X \\geq ${a}$. Sur le bord supérieur, $y'$ est maximal à droite, où il vaut $${b}X - Y$ : il faut $Y \\geq ${b}X$. Le plus petit piège a donc $X = ${a}$ et $Y = ${a * b}$. Sans rien résoudre, on sait qu'une cellule partie de ce rectangle ne contiendra jamais davantage de protéine.`,
    };
  },
});
