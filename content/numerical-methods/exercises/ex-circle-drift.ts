import type { ClassroomMethod } from '../../../src/core';
import { exercise, formula, number, predict } from '../../../src/exercises';
import { curve, dot, figure, plot, type Point, type Scene } from '../../../src/views';
import linear from '../../models/linear';

const START = [1, 0] as const;
const DRAWN = [
  ['euler', { en: 'explicit', fr: 'explicite' }],
  ['implicit-euler', { en: 'implicit', fr: 'implicite' }],
  ['trapezoid', { en: 'trapezoid', fr: 'trapèzes' }],
] as const;

const period = ({ p }: Scene): number => (2 * Math.PI) / p.c;

function points(scene: Scene, method: ClassroomMethod, step: number, steps: number): Point[] {
  const path = scene.solve(START, { method, step, until: steps * step });
  return Array.from(path.times, (t): Point => [path.at(t)[0], path.at(t)[1]]);
}

const turn = (scene: Scene, method: ClassroomMethod): Point[] =>
  points(scene, method, period(scene) / scene.p.m, scene.p.m);
const radius = (run: Point[]): number => Math.hypot(...run.at(-1)!);
const swollen = ({ p }: Scene): number => (1 + ((2 * Math.PI) / p.m) ** 2) ** (p.m / 2);

export default exercise({
  title: { en: 'Going round in circles', fr: 'Tourner en rond' },
  level: 3,
  figure: figure({
    title: { en: 'One turn, three methods', fr: 'Un tour, trois méthodes' },
    caption: { en: 'The true orbit is the circle of radius 1.', fr: 'La vraie orbite est le cercle de rayon 1.' },
    model: linear,
    views: [
      plot({
        aspect: 1.1,
        equal: true,
        x: { range: [-1.4, 1.9], label: '$x$' },
        y: { range: [-1.6, 1.25], label: '$y$' },
        marks: (scene) => [
          DRAWN.map(([method, label], i) =>
            curve(turn(scene, method), { colour: i + 1, label, labelAt: [0.9, 0.75, 0.75][i], arrows: 1 }),
          ),
          dot(START, { radius: 3 }),
        ],
      }),
    ],
    says(scene) {
      const [out, into, level] = DRAWN.map(([method]) => scene.n(radius(turn(scene, method))));
      return {
        en: `The final radius is ${out} for explicit Euler, ${into} for implicit Euler and ${level} for the trapezoidal rule.`,
        fr: `Le rayon final vaut ${out} pour Euler explicite, ${into} pour Euler implicite et ${level} pour les trapèzes.`,
      };
    },
  }),
  values(chance) {
    const c = chance.between(2, 5);
    return { a: 0, b: -c, c, d: 0, m: chance.between(40, 80, 10) };
  },
  question(scene) {
    const { c } = scene.p;
    const system = `$$x' = -${c}y, \\qquad y' = ${c}x$$`;
    return {
      en: `The solutions of ${system} go round circles, in a time $2\\pi/${c}$, and keep $H = x^2 + y^2$ constant. We start from $(1, 0)$, with a step $h$.`,
      fr: `Les solutions de ${system} parcourent des cercles, en un temps $2\\pi/${c}$, et laissent $H = x^2 + y^2$ constant. On part de $(1, 0)$, avec un pas $h$.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $h$, by what does one explicit Euler step multiply $H$?',
        fr: "En fonction de $h$, par combien un pas d'Euler explicite multiplie-t-il $H$ ?",
      },
      over: { h: [0.05, 0.6] },
      answer: ({ h }, scene) => radius(points(scene, 'euler', h, 1)) ** 2,
      worked: ({ p }) => `1 + ${p.c ** 2} h^2`,
      mistakes: ({ p }) => [
        [
          `sqrt(1 + ${p.c ** 2} h^2)`,
          {
            en: 'That is the factor for the radius; $H$ is its square.',
            fr: "C'est le facteur du rayon ; $H$ en est le carré.",
          },
        ],
        [
          `1 + ${p.c} h^2`,
          { en: 'The coefficient is squared along with $h$.', fr: 'Le coefficient est élevé au carré avec $h$.' },
        ],
        [
          '1',
          {
            en: 'That holds for the true solution, but a step leaves along the tangent.',
            fr: "C'est vrai de la solution exacte, mais un pas part le long de la tangente.",
          },
        ],
      ],
    }),
    number({
      prompt: ({ p }) => ({
        en: `The time of one turn is cut into ${p.m} such steps. How far from the origin does the last one end?`,
        fr: `On découpe la durée d'un tour en ${p.m} de ces pas. À quelle distance de l'origine aboutit le dernier ?`,
      }),
      answer: (scene) => radius(turn(scene, 'euler')),
      worked: swollen,
      mistakes: (scene) => [
        [
          swollen(scene) ** 2,
          { en: 'That is $H$, the square of the distance.', fr: "C'est $H$, le carré de la distance." },
        ],
      ],
    }),
    predict({
      prompt: {
        en: 'With the trapezoidal rule, the computed points…',
        fr: 'Avec la méthode des trapèzes, les points calculés…',
      },
      options: {
        out: { en: 'spiral out, more slowly', fr: "spiralent vers l'extérieur, plus lentement" },
        on: { en: 'stay exactly on the circle', fr: 'restent exactement sur le cercle' },
        in: { en: 'spiral in', fr: "spiralent vers l'intérieur" },
      },
      answer(scene) {
        const gain = radius(turn(scene, 'trapezoid')) - 1;
        return Math.abs(gain) < 1e-9 ? 'on' : gain > 0 ? 'out' : 'in';
      },
      feedback: (chosen) =>
        chosen === 'out'
          ? {
              en: "Heun's method does that. Here half of the step is implicit: what does that half do to $H$?",
              fr: "C'est le cas de la méthode de Heun. Ici, la moitié du pas est implicite : quel est son effet sur $H$ ?",
            }
          : {
              en: 'Only half of the step is implicit: what does the other half do to $H$?',
              fr: "Seule la moitié du pas est implicite : quel est l'effet de l'autre sur $H$ ?",
            },
    }),
  ],
  hints: [
    {
      en: 'Write $x_{n+1}$ and $y_{n+1}$, square them and add: the cross terms cancel.',
      fr: 'Écrivez $x_{n+1}$ et $y_{n+1}$, puis ajoutez leurs carrés : les doubles produits se compensent.',
    },
    {
      en: 'An implicit Euler step is an explicit one taken backwards from its end. A trapezoidal step is an explicit step of length $h/2$, then an implicit one of length $h/2$.',
      fr: "Un pas d'Euler implicite est un pas explicite fait à rebours depuis l'arrivée. Un pas des trapèzes est un pas explicite de longueur $h/2$, suivi d'un pas implicite de longueur $h/2$.",
    },
  ],
  solution(scene) {
    const { c, m } = scene.p;
    const step = `$$\\begin{aligned} x_{n+1} &= x_n - ${c}h\\,y_n, \\\\ y_{n+1} &= y_n + ${c}h\\,x_n. \\end{aligned}$$`;
    const factor = `$1 + ${c ** 2}h^2$`;
    const distance = `$$\\left(1 + \\frac{4\\pi^2}{${m}^2}\\right)^{${m / 2}} \\approx ${scene.n(swollen(scene))}.$$`;
    return {
      en: `An explicit step gives ${step} In the sum of the squares the cross terms cancel, and $H$ is multiplied by ${factor}. With $${c}h = 2\\pi/${m}$, the distance $\\sqrt{H}$ after ${m} steps is ${distance} An implicit step is an explicit step of $-h$ from its end, so it divides $H$ by the same factor. A trapezoidal step is half a step of each kind: the two factors cancel, and the points stay exactly on the circle, whatever $h$.`,
      fr: `Un pas explicite donne ${step} Dans la somme des carrés, les doubles produits se compensent, et $H$ est multiplié par ${factor}. Avec $${c}h = 2\\pi/${m}$, la distance $\\sqrt{H}$ vaut après ${m} pas ${distance} Un pas implicite est un pas explicite de $-h$ depuis l'arrivée : il divise donc $H$ par le même facteur. Un pas des trapèzes enchaîne un demi-pas de chaque sorte : les deux facteurs se compensent, et les points restent exactement sur le cercle, quel que soit $h$.`,
    };
  },
});
