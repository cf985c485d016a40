import { exercise, formula, number, predict, sum, timeWhen } from '../../../src/exercises';
import { courseModel, curve, figure, phasePlane, timeSeries, type Point, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'An oval bowl', fr: 'Une cuvette ovale' },
  text: `
    x' = -a y + k x y^2
    y' = b x + m x^2 y
    L = x^2 + (a/b) y^2`,
  variables: { x: '', y: '' },
  parameters: {},
  behaviours: { en: 'The cubic terms decide.', fr: 'Les termes cubiques décident.' },
});

const START = 0.7;
const gain = ({ a, b, k, m }: Scene['p']): number => 2 * (k + (m * a) / b);

/** By where the solution first comes back to the x-axis, half a turn later. */
function fate(scene: Scene): 'attracts' | 'centre' | 'repels' {
  const half = timeWhen(scene, [0.2, 0], (state) => state[1]);
  const change = -scene.solve([0.2, 0], { until: half, rtol: 1e-9 }).at(half)[0] - 0.2;
  return Math.abs(change) < 1e-6 ? 'centre' : change < 0 ? 'attracts' : 'repels';
}

const ENDINGS = [
  {
    en: "So $L' \\leq 0$, and the origin is stable. $L'$ vanishes on the axes, but every solution except the origin crosses them without stopping. By LaSalle's principle the origin is asymptotically stable.",
    fr: "Ainsi $L' \\leq 0$, et l’origine est stable. $L'$ s’annule sur les axes, mais toute solution autre que l’origine les traverse sans s’y arrêter. D’après le principe de LaSalle, l’origine est asymptotiquement stable.",
  },
  {
    en: 'So $L$ is a first integral. Each solution near the origin goes round an ellipse on which $L$ is constant: the origin is a true centre, stable but not attracting.',
    fr: '$L$ est donc une intégrale première. Près de l’origine, chaque solution décrit une ellipse où $L$ est constante : l’origine est un vrai centre, stable sans être attractif.',
  },
  {
    en: "So $L$ never falls. $L'$ vanishes on the axes, but every solution except the origin crosses them without stopping. If such a solution stayed in a disc, LaSalle's principle, applied to $-L$, would send it to the origin, which is impossible unless $L$ falls. So it leaves: the origin is unstable.",
    fr: "$L$ ne décroît donc jamais. $L'$ s’annule sur les axes, mais toute solution autre que l’origine les traverse sans s’y arrêter. Si une telle solution restait dans un disque, le principe de LaSalle, appliqué à $-L$, la ferait tendre vers l’origine, ce qui est impossible sans que $L$ décroisse. Elle sort donc : l’origine est instable.",
  },
];

export default exercise({
  title: { en: 'Build the bowl', fr: 'Construire la cuvette' },
  level: 3,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    starts: [[START, 0]],
    maxStarts: 1,
    window: [
      [-1.3, 1.3],
      [-1.3, 1.3],
    ],
    until: 20,
    play: true,
    solver: { events: [{ when: (_, state) => Math.hypot(state[0], state[1]) - 3 }] },
    views: [
      phasePlane({
        aspect: 1.7,
        nullclines: false,
        equilibria: false,
        marks({ p }) {
          const ellipse = Array.from({ length: 61 }, (_, i) => (Math.PI * i) / 30).map((angle): Point => [
            START * Math.cos(angle),
            START * Math.sqrt(p.b / p.a) * Math.sin(angle),
          ]);
          return curve(ellipse, { colour: 2, dash: true });
        },
      }),
      timeSeries({ aspect: 3.6, show: [{ of: 'L', colour: 2 }], y: { range: [0, 1.5], label: '$L$' } }),
    ],
    says: ({ p }) =>
      gain(p)
        ? {
            en: 'The dashed ellipse is a level curve of $L$.',
            fr: 'L’ellipse en tirets est une courbe de niveau de $L$.',
          }
        : {
            en: 'The trajectory keeps to a level curve of $L$.',
            fr: 'La trajectoire suit une courbe de niveau de $L$.',
          },
  }),
  values(chance) {
    const sign = chance.pick([-1, 0, 1]);
    return chance.until(
      () => ({ a: chance.between(1, 4), b: chance.between(1, 2), k: chance.between(-3, 3), m: chance.between(-2, 2) }),
      (p) => p.a !== p.b && p.k * p.m < 0 && Math.sign(gain(p)) === sign && Math.abs(gain(p)) < 5,
    );
  },
  question(scene) {
    const { a, b, k, m } = scene.p;
    const [f, g] = [sum(scene, [[-1, 'ay'], [k, 'xy^2']]), sum(scene, [[1, 'bx'], [m, 'x^2y']])]; // prettier-ignore
    const system = `$$\\begin{aligned} x' &= ${f} \\\\ y' &= ${g} \\end{aligned}$$`;
    return {
      en: `Let $a$ and $b$ be positive. Check that the linearisation at the origin of ${system} is a centre. To go further, try $L = x^2 + wy^2$, with a weight $w > 0$. In the last two questions, $a = ${a}$ and $b = ${b}$.`,
      fr: `Soient $a$ et $b$ strictement positifs. Vérifiez qu’à l’origine le linéarisé de ${system} est un centre. Pour aller plus loin, essayez $L = x^2 + wy^2$, avec un poids $w > 0$. Dans les deux dernières questions, $a = ${a}$ et $b = ${b}$.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: "In terms of $a$ and $b$, which $w$ removes the term in $xy$ from $L'$?",
        fr: "En fonction de $a$ et $b$, quel poids $w$ fait disparaître de $L'$ le terme en $xy$ ?",
      },
      over: { a: [1, 4], b: [0.3, 0.9] },
      answer(values, { system }) {
        const entries = [0, 0, 0, 0];
        system.jacobian(values)(0, [0, 0], entries);
        return -entries[1] / entries[2];
      },
      worked: 'a/b',
      mistakes: [
        [
          'b/a',
          { en: "The weight goes with $y$, so it multiplies $y'$.", fr: "Le poids porte sur $y$ : il multiplie $y'$." },
        ],
      ],
    }),
    number({
      prompt: { en: "Then $L' = Cx^2y^2$. What is $C$?", fr: "On a alors $L' = Cx^2y^2$. Que vaut $C$ ?" },
      answer: (scene) =>
        ['x', 'y'].reduce(
          (total, name, i) =>
            total + scene.system.formula('L').derivative(name).compile(scene.p)(0, [1, 1]) * scene.rates([1, 1])[i],
          0,
        ),
      worked: ({ p }) => gain(p),
      mistakes: ({ p }) => [
        [gain(p) / 2, { en: "The derivative of $x^2$ is $2xx'$.", fr: "La dérivée de $x^2$ est $2xx'$." }],
        [
          2 * (p.k + p.m),
          {
            en: "The weight multiplies all of $y'$, its cubic term too.",
            fr: "Le poids multiplie tout $y'$, terme cubique compris.",
          },
        ],
      ],
    }),
    predict({
      prompt: { en: 'The origin is…', fr: 'L’origine est…' },
      options: {
        attracts: { en: 'asymptotically stable', fr: 'asymptotiquement stable' },
        centre: { en: 'stable, but not attracting', fr: 'stable, sans être attractive' },
        repels: { en: 'unstable', fr: 'instable' },
      },
      answer: fate,
      feedback: (chosen) =>
        chosen === 'centre'
          ? {
              en: "A linear centre proves nothing. And can a solution stay where $L' = 0$?",
              fr: "Un centre linéaire ne prouve rien. Et une solution peut-elle rester là où $L' = 0$ ?",
            }
          : {
              en: 'The two cubic terms pull opposite ways. Only the sign of $C$ tells whether one of them wins.',
              fr: 'Les deux termes cubiques tirent en sens contraires. Seul le signe de $C$ dit si l’un l’emporte.',
            },
    }),
  ],
  hints: [
    {
      en: "Write $L' = 2xx' + 2wyy'$, substitute the equations, and gather the terms in $xy$ and in $x^2y^2$.",
      fr: "Écrivez $L' = 2xx' + 2wyy'$, reportez les équations, puis regroupez les termes en $xy$ et en $x^2y^2$.",
    },
    {
      en: "$x^2y^2$ vanishes on both axes. Can a solution stay on an axis? Think of LaSalle's principle.",
      fr: '$x^2y^2$ s’annule sur les deux axes. Une solution peut-elle rester sur un axe ? Pensez au principe de LaSalle.',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const cubic = sum(scene, [[p.k, ''], [p.m, 'w']]); // prettier-ignore
    const rate = `$$\\begin{aligned} L' = {} & 2(wb - a)\\,xy \\\\ & {} + 2(${cubic})\\,x^2y^2. \\end{aligned}$$`;
    const { en, fr } = ENDINGS[Math.sign(gain(p)) + 1];
    return {
      en: `At the origin, $\\tr = 0$ and $\\det = ab > 0$: linearisation is silent. Along solutions, ${rate} The term in $xy$ takes both signs, and disappears only if $w = a/b$. Here $w = ${n(p.a / p.b)}$, which gives $C = ${n(gain(p))}$.\n\n${en}`,
      fr: `À l’origine, $\\tr = 0$ et $\\det = ab > 0$ : la linéarisation reste muette. Le long des solutions, ${rate} Le terme en $xy$ prend les deux signes, et ne disparaît que si $w = a/b$. Ici $w = ${n(p.a / p.b)}$, ce qui donne $C = ${n(gain(p))}$.\n\n${fr}`,
    };
  },
});
