import type { ParameterValues } from '../../../src/core';
import { exercise, number, predict, sum } from '../../../src/exercises';
import { figure, phasePlane, type Scene } from '../../../src/views';
import linear from '../../models/linear';
import { analysed, displayed } from '../working';

const X0 = 2;
const NUDGE = 0.2;

/** The eigenvalues by the quadratic formula, the negative one first. */
const roots = ({ a, b, c, d }: ParameterValues): number[] =>
  [-1, 1].map((side) => (a + d + side * Math.sqrt((a - d) ** 2 + 4 * b * c)) / 2);

const slope = (p: ParameterValues, i: number): number => (roots(p)[i] - p.a) / p.b;

function fate(scene: Scene): 'plus' | 'minus' | 'zero' {
  const [x] = scene.solve(scene.starts[0], { until: 8 }).at(8);
  return Math.abs(x) < 1 ? 'zero' : x > 0 ? 'plus' : 'minus';
}

export default exercise({
  title: { en: 'Aim at the saddle', fr: 'Viser le col' },
  level: 2,
  figure: figure({
    title: linear.name,
    caption: {
      en: 'The four separatrices, and a start just above a stable one.',
      fr: 'Les quatre séparatrices, et un départ juste au-dessus d’une séparatrice stable.',
    },
    model: linear,
    starts: [[X0, 0]],
    window: [
      [-5, 5],
      [-5, 5],
    ],
    until: ({ p }) => Math.ceil(6 / roots(p)[1]),
    play: true,
    views: [phasePlane({ aspect: 1.4, nullclines: false, separatrices: true })],
    says: () => ({
      en: 'A near miss follows the stable line in, then leaves along the unstable one.',
      fr: 'Un tir presque juste longe la droite stable, puis repart le long de l’instable.',
    }),
  }),
  values(chance) {
    const entry = (): number => chance.between(-3, 3);
    const matrix = chance.until(
      () => ({ a: entry(), b: entry(), c: entry(), d: entry() }),
      (p) => {
        const [low, high] = roots(p);
        return (
          p.b * p.c !== 0 &&
          low < 0 &&
          high > 0 &&
          Number.isInteger(low) &&
          [0.5, 1, 1.5, 2].includes(Math.abs(slope(p, 0)))
        );
      },
    );
    return { ...matrix, starts: [[X0, X0 * slope(matrix, 0) + NUDGE]] };
  },
  question: (scene) => ({
    en: `The origin is a saddle of the system ${displayed(scene)} A solution starts with $x_0 = ${X0}$, and you may choose $y_0$.`,
    fr: `L'origine est un col du système ${displayed(scene)} Une solution part de $x_0 = ${X0}$, et vous avez le choix de $y_0$.`,
  }),
  parts: [
    number({
      prompt: { en: 'What is the negative eigenvalue?', fr: 'Quelle est la valeur propre négative ?' },
      answer: ({ p }) => analysed(p).eigenvalues[0].re,
      worked: ({ p }) => roots(p)[0],
      mistakes: ({ p }) => [
        [
          -roots(p)[1],
          {
            en: 'Mind the sign before the trace: $\\lambda^2 - (\\tr A)\\,\\lambda + \\det A = 0$.',
            fr: 'Attention au signe devant la trace : $\\lambda^2 - (\\tr A)\\,\\lambda + \\det A = 0$.',
          },
        ],
        [
          Math.min(p.a, p.d),
          {
            en: 'The diagonal gives the eigenvalues only when $b$ or $c$ is zero.',
            fr: 'La diagonale ne donne les valeurs propres que si $b$ ou $c$ est nul.',
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'Which $y_0$ makes the solution tend to the origin?',
        fr: "Pour quel $y_0$ la solution tend-elle vers l'origine ?",
      },
      answer({ p }) {
        const [x, y] = analysed(p).directions[0].vector;
        return (X0 * y) / x;
      },
      worked: ({ p }) => X0 * slope(p, 0),
      mistakes: ({ p }) => [
        [
          X0 * slope(p, 1),
          {
            en: 'That start is on the unstable eigendirection.',
            fr: 'Ce départ est sur la direction propre instable.',
          },
        ],
        [
          slope(p, 0),
          {
            en: `That is the slope of the stable eigendirection; now use $x_0 = ${X0}$.`,
            fr: `C'est la pente de la direction propre stable ; utilisez maintenant $x_0 = ${X0}$.`,
          },
        ],
        [
          (-X0 * p.a) / p.b,
          {
            en: "That start is on the nullcline $x' = 0$, which is not a trajectory.",
            fr: "Ce départ est sur l'isocline $x' = 0$, qui n'est pas une trajectoire.",
          },
        ],
      ],
    }),
    predict({
      prompt: {
        en: 'If $y_0$ is slightly larger than that, $x(t)$ tends to…',
        fr: 'Si $y_0$ est un peu plus grand, $x(t)$ tend vers…',
      },
      options: { minus: '$-\\infty$', zero: '0', plus: '$+\\infty$' },
      answer: fate,
      feedback: (chosen) =>
        chosen === 'zero'
          ? {
              en: 'The part along the unstable direction grows, however small it is.',
              fr: 'La part selon la direction instable grandit, si petite soit-elle.',
            }
          : {
              en: 'The trajectory cannot cross the stable line. Which half of the unstable line lies above it?',
              fr: 'La trajectoire ne peut franchir la droite stable. Quelle moitié de la droite instable est au-dessus ?',
            },
    }),
  ],
  hints: [
    {
      en: 'Only a start on the eigendirection of the negative eigenvalue tends to a saddle.',
      fr: 'Seul un départ sur la direction propre de la valeur propre négative tend vers un col.',
    },
    {
      en: 'The first row of $AV = \\lambda V$ gives the equation of each eigendirection. Draw both.',
      fr: "La première ligne de $AV = \\lambda V$ donne l'équation de chaque direction propre. Tracez les deux.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const { trace, determinant } = analysed(p);
    const equation = `$$${sum(scene, [
      [1, '\\lambda^2'],
      [-trace, '\\lambda'],
      [determinant, ''],
    ])} = 0,$$`;
    const row = `$${sum(scene, [
      [p.a, 'x'],
      [p.b, 'y'],
    ])} = \\lambda x$`;
    const [low, high] = roots(p).map((root) => `$${root}$`);
    const [stable, unstable] = [0, 1].map((i) => {
      const rise = (roots(p)[i] - p.a) * Math.sign(p.b);
      const run = rise % p.b ? Math.abs(p.b) : 1;
      return `$${sum(scene, [[run, 'y']])} = ${sum(scene, [[run * slope(p, i), 'x']])}$`;
    });
    const [y0, side, end] = [
      `$y_0 = ${n(X0 * slope(p, 0))}$`,
      p.b > 0 ? '$x > 0$' : '$x < 0$',
      p.b > 0 ? '$+\\infty$' : '$-\\infty$',
    ];
    return {
      en: `The characteristic equation is ${equation} with roots ${low} and ${high}. The first row of $AV = \\lambda V$ reads ${row}. It gives the stable line ${stable} and the unstable line ${unstable}. The start must be on the first: ${y0}.\n\nA solution that starts above that line stays above it, and leaves along the half of the unstable line that is on its side. This is the half with ${side}, so $x(t)$ tends to ${end}.`,
      fr: `L'équation caractéristique est ${equation} de racines ${low} et ${high}. La première ligne de $AV = \\lambda V$ s'écrit ${row}. Elle donne la droite stable ${stable} et la droite instable ${unstable}. Le départ doit être sur la première : ${y0}.\n\nUne solution partie au-dessus de cette droite reste au-dessus, et s'en va le long de la moitié de la droite instable qui est de son côté. C'est la moitié où ${side}, donc $x(t)$ tend vers ${end}.`,
    };
  },
});
