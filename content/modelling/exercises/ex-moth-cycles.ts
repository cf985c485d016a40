import { findEquilibria, iterate, type Equilibrium } from '../../../src/core';
import { exercise, formula, limit } from '../../../src/exercises';
import { cloud, courseModel, curve, figure, plot, timeAxis, type Point, type Scene } from '../../../src/views';

/** The change from one year to the next, g(N) − N, whose zeros are the constant sequences. */
const moths = courseModel({
  name: { en: 'Moths, year by year', fr: 'Les papillons, année par année' },
  text: `N' = lambda N/(1 + N^k) - N`,
  variables: { N: '' },
  parameters: {},
  behaviours: {
    en: 'The first forty years from $N_0 = 0.5$. Near the limit, they are too few to tell whether the zigzag dies.',
    fr: "Les quarante premières années, depuis $N_0 = 0{,}5$. Près de la limite, elles ne suffisent pas à dire si le zigzag s'éteint.",
  },
});

const YEARS = 40;

const steadyState = (scene: Scene, lambda = scene.p.lambda): Equilibrium =>
  findEquilibria(scene.system, { box: [[0.2, 2]], parameters: { ...scene.p, lambda } }).points[0];

const multiplier = (scene: Scene, lambda?: number): number => 1 + steadyState(scene, lambda).jacobian[0][0];

const threshold = ({ p }: Scene): number => p.k / (p.k - 2);

export default exercise({
  title: { en: 'When moths boom and bust', fr: 'Les pullulations d’un papillon' },
  level: 3,
  figure: figure({
    title: moths.name,
    caption: moths.behaviours,
    model: moths,
    parameters: {
      lambda: {
        value: 1.2,
        range: [1.1, 3.5],
        step: 0.01,
        limits: [1.1, 3.5],
        meaning: { en: 'fecundity', fr: 'fécondité' },
      },
    },
    until: YEARS,
    timeLabel: { en: 'years', fr: 'années' },
    views: [
      plot({
        aspect: 2.2,
        x: timeAxis,
        y: { range: [0, 2.4], label: '$N$' },
        marks(scene) {
          const sizes = iterate((N) => N + scene.rates([N])[0], 0.5, YEARS).map((N, year): Point => [year, N]);
          return [curve(sizes, { colour: 0, width: 1 }), cloud(sizes, { colour: 0, radius: 2.5 })];
        },
      }),
    ],
    says(scene) {
      const factor = scene.n(multiplier(scene));
      return {
        en: `Each year a small excess over the steady level is multiplied by ${factor}.`,
        fr: `Chaque année, un petit écart au niveau constant est multiplié par ${factor}.`,
      };
    },
  }),
  values: (chance) => ({ k: chance.between(3, 6) }),
  question({ p }) {
    const rule = `$$N_{n+1} = g(N_n) = \\frac{\\lambda N_n}{1 + N_n^${p.k}},$$`;
    return {
      en: `Imagine a moth with one generation a year, whose caterpillars compete for leaves. Its density follows ${rule} where $\\lambda > 1$ is the yearly factor when there is no crowding.`,
      fr: `Imaginez un papillon à une génération par an, dont les chenilles se disputent les feuilles. Sa densité suit ${rule} où $\\lambda > 1$ est le facteur annuel en l'absence de compétition.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $\\lambda$, which positive density $N^*$ is the same every year?',
        fr: 'En fonction de $\\lambda$, quelle densité $N^* > 0$ se répète chaque année ?',
      },
      over: { lambda: [1.2, 3.4] },
      answer: ({ lambda }, scene) =>
        scene.memo(`level ${lambda}`, scene.p.k, () => steadyState(scene, lambda).state[0]),
      worked: ({ p }) => `(lambda - 1)^(1/${p.k})`,
      mistakes: ({ p }) => [
        ['lambda - 1', { en: `That is $N^${p.k}$: one step is left.`, fr: `C'est $N^${p.k}$ : il reste une étape.` }],
      ],
    }),
    formula({
      prompt: {
        en: "Each year a small excess over $N^*$ is multiplied by about $g'(N^*)$. Give this factor in terms of $\\lambda$.",
        fr: "Chaque année, un petit écart à $N^*$ est multiplié par $g'(N^*)$ environ. Exprimez ce facteur en fonction de $\\lambda$.",
      },
      over: { lambda: [1.2, 3.4] },
      answer: ({ lambda }, scene) => scene.memo(`slope ${lambda}`, scene.p.k, () => multiplier(scene, lambda)),
      worked: ({ p }) => `1 - ${p.k} + ${p.k}/lambda`,
      mistakes: ({ p }) => [
        [
          'lambda',
          { en: 'That is the slope of $g$ at 0, not at $N^*$.', fr: "C'est la pente de $g$ en 0, et non en $N^*$." },
        ],
        ['1', { en: 'The denominator depends on $N$ too.', fr: 'Le dénominateur dépend lui aussi de $N$.' }],
        [
          `1 + ${p.k} - ${p.k}/lambda`,
          {
            en: 'Check the sign in the derivative of a quotient.',
            fr: "Vérifiez le signe dans la dérivée d'un quotient.",
          },
        ],
      ],
    }),
    limit({
      prompt: {
        en: 'Set the value of $\\lambda$ up to which small excesses die away.',
        fr: "Réglez la valeur de $\\lambda$ jusqu'à laquelle les petits écarts s'amortissent.",
      },
      slider: 'lambda',
      seek: 'largest',
      holds: (tried) => Math.abs(multiplier(tried)) < 1,
      beyond: {
        en: 'With this $\\lambda$, a small excess changes sign and grows each year: the zigzag never dies.',
        fr: "Avec ce $\\lambda$, un petit écart change de signe et grandit chaque année : le zigzag ne s'éteint jamais.",
      },
      worked: threshold,
    }),
  ],
  hints: ({ p }) => [
    { en: 'Solve $g(N) = N$, dividing by $N$ first.', fr: 'Résolvez $g(N) = N$, en divisant d’abord par $N$.' },
    {
      en: `Differentiate the quotient, then replace $1 + N^${p.k}$ by $\\lambda$ wherever you can.`,
      fr: `Dérivez le quotient, puis remplacez $1 + N^${p.k}$ par $\\lambda$ partout où c'est possible.`,
    },
    {
      en: 'A geometric sequence tends to 0 when its ratio lies strictly between $-1$ and 1.',
      fr: 'Une suite géométrique tend vers 0 quand sa raison est strictement comprise entre $-1$ et 1.',
    },
  ],
  solution(scene) {
    const { k } = scene.p;
    const level = `$N^* = (\\lambda - 1)^{1/${k}}$`;
    const slope = `$$g'(N) = \\lambda\\,\\frac{1 - ${k - 1}N^${k}}{(1 + N^${k})^2},$$`;
    const factor = `$$g'(N^*) = \\frac{1 - ${k - 1}(\\lambda - 1)}{\\lambda} = \\frac{${k}}{\\lambda} - ${k - 1}.$$`;
    const bound = `$\\lambda ${k === 5 ? '= 5/3 \\approx' : '='} ${scene.n(threshold(scene))}$`;
    return {
      en: `For $N > 0$, $g(N) = N$ means $1 + N^${k} = \\lambda$, so ${level}. Next, ${slope} and therefore ${factor} This factor falls from 1 as $\\lambda$ rises from 1, and reaches $-1$ at ${bound}. Beyond that, the moths overcorrect: a crowded year brings a lean one, and the density no longer settles.`,
      fr: `Pour $N > 0$, $g(N) = N$ équivaut à $1 + N^${k} = \\lambda$, d'où ${level}. Ensuite, ${slope} et donc ${factor} Ce facteur décroît depuis 1 quand $\\lambda$ croît depuis 1, et atteint $-1$ pour ${bound}. Au-delà, la population se corrige trop fort : une année d'abondance amène une année maigre, et la densité ne se stabilise plus.`,
    };
  },
});
