import { exercise, formula, predict } from '../../../src/exercises';
import { courseModel, figure, phaseLine, timeSeries, type CourseModel, type Scene } from '../../../src/views';

const NAME = { en: 'When linearisation is silent', fr: 'Quand la linéarisation est muette' };
const BEHAVIOURS = {
  en: 'The equilibrium 0 changes its type as $a$ passes $k$.',
  fr: "L'équilibre 0 change de nature quand $a$ franchit $k$.",
};

/** Each g has slope k at 0. `next` is the first term of g(x) − kx. */
const SHAPES: Record<string, { text: string; tex: string; next: string; bounded: boolean }> = {
  sine: { text: 'sin(k x)', tex: '\\sin(kx)', next: '-(kx)^3/6', bounded: true },
  convex: { text: 'exp(k x) - 1', tex: 'e^{kx} - 1', next: '(kx)^2/2', bounded: false },
  concave: { text: '1 - exp(-k x)', tex: '1 - e^{-kx}', next: '-(kx)^2/2', bounded: true },
  cosine: { text: 'k x (2 - cos(x))', tex: 'kx(2 - \\cos x)', next: 'kx^3/2', bounded: false },
};

const MODELS: Record<string, CourseModel> = Object.fromEntries(
  Object.entries(SHAPES).map(([shape, { text }]) => [
    shape,
    courseModel({
      name: NAME,
      text: `x' = ${text} - a x; a = 2; k = 2`,
      variables: { x: '' },
      parameters: { a: { meaning: 'coefficient', range: [1, 5] } },
      behaviours: BEHAVIOURS,
    }),
  ]),
);

const TYPES = {
  sink: { en: 'A sink', fr: 'Un puits' },
  source: { en: 'A source', fr: 'Une source' },
  positive: { en: 'A positive shunt', fr: 'Un shunt positif' },
  negative: { en: 'A negative shunt', fr: 'Un shunt négatif' },
};

function typeAtZero(scene: Scene): keyof typeof TYPES {
  const [left, right] = [-0.01, 0.01].map((x) => scene.rates([x])[0] > 0);
  if (left === right) return left ? 'positive' : 'negative';
  return left ? 'sink' : 'source';
}

const written = ({ choices, p }: Scene, part: 'tex' | 'next'): string =>
  SHAPES[choices.shape][part].replace('k', String(p.k));

export default exercise({
  title: NAME,
  level: 3,
  figure: figure({
    title: NAME,
    caption: BEHAVIOURS,
    model: ({ shape }) => MODELS[shape],
    parameters: { a: { stops: ({ p }) => [p.k] } },
    choices: {
      shape: {
        label: { en: 'Equation', fr: 'Équation' },
        options: { sine: 'sin', convex: '$e^{kx}$', concave: '$e^{−kx}$', cosine: 'cos' },
      },
    },
    starts: [[-0.3], [0.3]],
    window: [[-0.8, 0.8]],
    until: 6,
    views: [phaseLine({ aspect: 2.6, y: { range: [-0.7, 0.7] } }), timeSeries({ aspect: 2.6 })],
    says: ({ p, n }) => ({
      en: `At 0, $λ$ = ${n(p.k - p.a)}. Move $a$ to either side of $k$ = ${p.k}.`,
      fr: `En 0, $λ$ = ${n(p.k - p.a)}. Déplacez $a$ de part et d'autre de $k$ = ${p.k}.`,
    }),
  }),
  values(chance) {
    const k = chance.between(2, 4);
    return { shape: chance.pick(Object.keys(SHAPES)), k, a: k };
  },
  question: (scene) => ({
    en: `Whatever the number $a > 0$, the equation $$x' = f(x) = ${written(scene, 'tex')} - ax$$ has the equilibrium $0$.`,
    fr: `Quel que soit le nombre $a > 0$, l'équation $$x' = f(x) = ${written(scene, 'tex')} - ax$$ admet l'équilibre $0$.`,
  }),
  parts: [
    formula({
      prompt: {
        en: "In terms of $a$, what is $\\lambda = f'(0)$?",
        fr: "En fonction de $a$, que vaut $\\lambda = f'(0)$ ?",
      },
      over: { a: [0.5, 6] },
      answer: (values, { system, p, choices }) =>
        system
          .formula(`${SHAPES[choices.shape].text} - a x`)
          .derivative('x')
          .compile({ ...p, ...values })(0, [0]),
      worked: ({ p }) => `${p.k} - a`,
      mistakes: ({ p }) => [
        [
          '1 - a',
          { en: `Differentiating brings out a factor ${p.k}.`, fr: `La dérivation fait apparaître un facteur ${p.k}.` },
        ],
        [
          '-a',
          {
            en: 'The rest of $f$ vanishes at 0, but its derivative does not.',
            fr: "Le reste de $f$ s'annule en 0, mais pas sa dérivée.",
          },
        ],
      ],
    }),
    predict({
      prompt: {
        en: 'For the value of $a$ that makes $\\lambda$ vanish, of what type is the equilibrium $0$?',
        fr: "Pour la valeur de $a$ qui annule $\\lambda$, quelle est la nature de l'équilibre $0$ ?",
      },
      options: TYPES,
      answer: typeAtZero,
      feedback: (chosen, scene) =>
        (chosen === 'sink' || chosen === 'source') === ['sink', 'source'].includes(typeAtZero(scene))
          ? {
              en: 'Both your arrows are the wrong way round. Check the sign of $f$ just right of 0.',
              fr: "Vos deux flèches sont à l'envers. Vérifiez le signe de $f$ juste à droite de 0.",
            }
          : {
              en: 'Does $f$ change sign at 0? See whether its first nonzero term is an even or an odd power.',
              fr: '$f$ change-t-elle de signe en 0 ? Regardez si son premier terme non nul est de degré pair ou impair.',
            },
    }),
    predict({
      prompt: {
        en: 'Now lower $a$ slightly. Where does a solution that starts just above $0$ go?',
        fr: 'Diminuez maintenant un peu $a$. Vers quoi tend une solution partie juste au-dessus de $0$ ?',
      },
      options: {
        zero: '$0$',
        other: { en: 'A positive equilibrium', fr: 'Un équilibre strictement positif' },
        infinity: '$+\\infty$',
      },
      answer(scene) {
        const events = [{ when: (_t: number, x: ArrayLike<number>) => x[0] - 2 }];
        const path = scene.solve([0.001], { parameters: { a: 0.9 * scene.p.k }, until: 100, events });
        if (path.status === 'event') return 'infinity';
        return path.at(path.end)[0] > 0.001 ? 'other' : 'zero';
      },
      feedback: (chosen) =>
        ({
          zero: { en: 'What is the sign of $\\lambda$ now?', fr: 'Quel est maintenant le signe de $\\lambda$ ?' },
          other: { en: 'Can $f$ vanish for $x > 0$?', fr: "$f$ peut-elle s'annuler pour $x > 0$ ?" },
          infinity: {
            en: 'Leaving a source is not going to infinity. What is the sign of $f$ for large $x$?',
            fr: "Quitter une source n'est pas tendre vers l'infini. Quel est le signe de $f$ pour $x$ grand ?",
          },
        })[chosen],
    }),
  ],
  hints: [
    {
      en: 'Near 0, $e^z \\approx 1 + z + z^2/2$, $\\sin z \\approx z - z^3/6$ and $\\cos z \\approx 1 - z^2/2$.',
      fr: 'Près de 0, $e^z \\approx 1 + z + z^2/2$, $\\sin z \\approx z - z^3/6$ et $\\cos z \\approx 1 - z^2/2$.',
    },
    {
      en: 'Linearisation says nothing far from 0. For the last question, study the sign of $f$ for all $x > 0$.',
      fr: 'La linéarisation ne dit rien loin de 0. Pour la dernière question, étudiez le signe de $f$ pour tout $x > 0$.',
    },
  ],
  solution(scene) {
    const { k } = scene.p;
    const [g, next] = [written(scene, 'tex'), written(scene, 'next')];
    const series = `$$f(x) = (${k} - a)\\,x ${next[0] === '-' ? '' : '+'} ${next} + \\cdots$$`;
    const [left, right] = [-0.01, 0.01].map((x) => (scene.rates([x])[0] > 0 ? '$f > 0$' : '$f < 0$'));
    const type = TYPES[typeAtZero(scene)][scene.lang].toLowerCase();
    const { bounded } = SHAPES[scene.choices.shape];
    return {
      en: `Taylor's formula gives ${series} So $\\lambda = ${k} - a$. For $a = ${k}$ the second term decides: ${left} just left of 0 and ${right} just right of it, which makes ${type}.\n\nFor $a < ${k}$, the origin is a source and the solution rises. ${bounded ? `But $${g} \\le 1$, so $f < 0$ for $x > 1/a$. Hence $f$ vanishes on the way, and the solution tends to the first positive equilibrium.` : `For $x > 0$ we have $${g} \\ge ${k}x$, so $f > 0$. No equilibrium stops the solution, and it tends to $+\\infty$.`}`,
      fr: `La formule de Taylor donne ${series} Donc $\\lambda = ${k} - a$. Pour $a = ${k}$, c'est le second terme qui décide : ${left} juste à gauche de 0 et ${right} juste à droite, ce qui donne ${type}.\n\nPour $a < ${k}$, l'origine est une source et la solution monte. ${bounded ? `Mais $${g} \\le 1$, donc $f < 0$ pour $x > 1/a$. Ainsi $f$ s'annule avant, et la solution tend vers le premier équilibre strictement positif.` : `Pour $x > 0$, on a $${g} \\ge ${k}x$, donc $f > 0$. Aucun équilibre n'arrête la solution, qui tend vers $+\\infty$.`}`,
    };
  },
});
