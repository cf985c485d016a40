import { exercise, formula } from '../../../src/exercises';
import { courseModel, figure, graph, slopeField, type Scene } from '../../../src/views';

const fadingLoss = courseModel({
  name: { en: 'A loss that fades', fr: "Une perte qui s'atténue" },
  text: `y' = b - k y/(1 + t)`,
  variables: { y: '' },
  parameters: {},
  behaviours: {
    en: 'Every solution is the same straight line plus a homogeneous part, which fades.',
    fr: "Toute solution est la somme d'une même droite et d'une part homogène, qui s'efface.",
  },
});

/** The slope of the particular solution. */
const slope = ({ p }: Scene): number => p.b / (p.k + 1);
const constant = (scene: Scene): number => scene.starts[0][0] - slope(scene);

export default exercise({
  title: { en: 'Let the constant vary', fr: 'Faire varier la constante' },
  level: 2,
  figure: figure({
    title: fadingLoss.name,
    caption: fadingLoss.behaviours,
    model: fadingLoss,
    starts: [[8]],
    maxStarts: 1,
    window: [[0, 17]],
    until: 3,
    readout: false,
    views: [
      slopeField({
        aspect: 2,
        equilibria: false,
        marks: (scene) =>
          graph((t) => slope(scene) * (1 + t), { colour: 2, dash: true, label: '$y_P$', labelAt: 0.15 }),
      }),
    ],
    says: (scene) => ({
      en: `The solution closes in on a line of slope ${slope(scene)}.`,
      fr: `La solution se rapproche d'une droite de pente ${slope(scene)}.`,
    }),
  }),
  values(chance) {
    const k = chance.between(2, 4);
    return { k, b: (k + 1) * chance.between(2, 4), starts: [[chance.between(7, 14)]] };
  },
  question({ p, starts: [[start]] }) {
    const problem = `$$y' + \\frac{${p.k}}{1 + t}\\,y = ${p.b}, \\quad y(0) = ${start}.$$`;
    return {
      en: `Imagine seedlings that take root at a steady rate on a dune, and die less and less often as the dune settles. For $t \\geq 0$, their density $y$ obeys ${problem}`,
      fr: `Imaginez des plantules qui s'enracinent à un rythme constant sur une dune, et meurent de moins en moins à mesure qu'elle se fixe. Pour $t \\geq 0$, leur densité $y$ vérifie ${problem}`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'Which solution of the homogeneous equation equals 1 at $t = 0$?',
        fr: "Quelle solution de l'équation homogène vaut 1 en $t = 0$ ?",
      },
      over: { t: [0.2, 3] },
      answer: ({ t }, scene) =>
        scene.memo('homogeneous', scene.p.k, () => scene.solve([1], { parameters: { b: 0 } })).at(t)[0],
      worked: ({ p }) => `1/(1 + t)^${p.k}`,
      mistakes: ({ p }) => [
        [`(1 + t)^${p.k}`, { en: 'It is $e^{-A}$, with a minus sign.', fr: "C'est $e^{-A}$, avec un signe moins." }],
        [
          `exp(-${p.k} t/(1 + t))`,
          {
            en: 'The coefficient varies: use its antiderivative, not its product with $t$.',
            fr: 'Le coefficient varie : prenez sa primitive, et non son produit par $t$.',
          },
        ],
      ],
    }),
    formula({
      prompt: { en: 'Give $y$ in terms of $t$.', fr: 'Exprimez $y$ en fonction de $t$.' },
      over: { t: [0.2, 3] },
      answer: ({ t }, scene) => scene.solutions[0].at(t)[0],
      worked: (scene) => `${slope(scene)} (1 + t) + ${constant(scene)}/(1 + t)^${scene.p.k}`,
      mistakes(scene) {
        const [{ k, b }, [[start]]] = [scene.p, scene.starts];
        return [
          [
            `${slope(scene)} (1 + t) + ${start}/(1 + t)^${k}`,
            {
              en: 'This solves the equation, but look at its value at $t = 0$.',
              fr: "Cette fonction résout l'équation, mais regardez sa valeur en $t = 0$.",
            },
          ],
          [
            `(${b}/${k}) (1 + t) + (${start} - ${b}/${k})/(1 + t)^${k}`,
            {
              en: 'The right-hand side divided by the coefficient is a particular solution only when that ratio is constant.',
              fr: "Le quotient du second membre par le coefficient n'est une solution particulière que s'il est constant.",
            },
          ],
          [
            `(${start} + ${b} t)/(1 + t)^${k}`,
            {
              en: "The equation for $C$ is $C' = be^{A}$, not $C' = b$.",
              fr: "L'équation de $C$ est $C' = be^{A}$, et non $C' = b$.",
            },
          ],
        ];
      },
    }),
  ],
  hints: ({ p }) => [
    {
      en: `An antiderivative of the coefficient is $A(t) = ${p.k}\\ln(1 + t)$. Simplify $e^{-A(t)}$.`,
      fr: `Une primitive du coefficient est $A(t) = ${p.k}\\ln(1 + t)$. Simplifiez $e^{-A(t)}$.`,
    },
    {
      en: "Put $y = C(t)\\,e^{-A(t)}$ into the equation: only $C'$ should be left.",
      fr: "Reportez $y = C(t)\\,e^{-A(t)}$ dans l'équation : il ne doit rester que $C'$.",
    },
  ],
  solution(scene) {
    const { k, b } = scene.p;
    const homogeneous = `$e^{-A(t)} = 1/(1 + t)^${k}$`;
    const rate = `$C' = ${b}(1 + t)^${k}$`;
    const C = `$$C(t) = ${slope(scene)}(1 + t)^${k + 1} + ${constant(scene)}.$$`;
    const y = `$$y(t) = ${slope(scene)}(1 + t) + \\frac{${constant(scene)}}{(1 + t)^${k}}.$$`;
    return {
      en: `With $A(t) = ${k}\\ln(1 + t)$, the homogeneous solution is ${homogeneous}. Putting $y = C(t)\\,e^{-A(t)}$ gives ${rate}. Integrate, with $C(0) = y(0) = ${scene.starts[0][0]}$: ${C} Hence ${y} The start is forgotten, and the density ends up growing along a straight line.`,
      fr: `Avec $A(t) = ${k}\\ln(1 + t)$, la solution homogène est ${homogeneous}. En posant $y = C(t)\\,e^{-A(t)}$, on obtient ${rate}. Intégrons, avec $C(0) = y(0) = ${scene.starts[0][0]}$ : ${C} Ainsi ${y} Le départ s'oublie, et la densité finit par croître le long d'une droite.`,
    };
  },
});
