import { signChange } from '../../../src/core';
import { exercise, formula, number } from '../../../src/exercises';
import { courseModel, figure, phasePlane, timeSeries, type Scene } from '../../../src/views';
import { analysed } from '../working';

const hormone = courseModel({
  name: { en: 'A sugar and its hormone', fr: 'Un sucre et son hormone' },
  text: `
    x' = -p x - q y
    y' = k x - s y
    p = 0.1, q = 1, k = 1, s = 0.4`,
  variables: { x: { en: 'sugar', fr: 'sucre' }, y: 'hormone' },
  parameters: {},
  behaviours: {
    en: 'The departures from the resting levels, after a meal.',
    fr: 'Les écarts aux niveaux de repos, après un repas.',
  },
});

const alpha = ({ p: { p, s } }: Scene): number => -(p + s) / 2;
const beta = ({ p: { p, q, k, s } }: Scene): number => Math.sqrt(q * k - (p - s) ** 2 / 4);
const period = (scene: Scene): number => (2 * Math.PI) / beta(scene);
const factor = (scene: Scene): number => Math.exp(alpha(scene) * period(scene));

/** The successive peaks of the sugar, found by the solver. */
function peaks(scene: Scene): { time: number; state: number[] }[] {
  const when = (_t: number, state: ArrayLike<number>): number => scene.rates(Array.from(state))[0];
  return scene.solve(scene.starts[0], { until: 25, events: [{ when, direction: -1, terminal: false }] }).crossings;
}

export default exercise({
  title: { en: 'A hormone that overcorrects', fr: 'Une hormone qui corrige trop' },
  level: 3,
  figure: figure({
    title: hormone.name,
    caption: hormone.behaviours,
    model: hormone,
    starts: [[1, 0]],
    maxStarts: 1,
    window: [
      [-0.7, 1.1],
      [-0.9, 1.6],
    ],
    until: 20,
    timeLabel: { en: 'hours', fr: 'heures' },
    play: true,
    views: [
      phasePlane({ half: true, nullclines: false }),
      timeSeries({ half: true, show: ['x', 'y'].map((of) => ({ of, labelAt: 0.14 })) }),
    ],
    says: () => ({
      en: 'The hormone outlasts the excess of sugar, and drives the sugar below its resting level.',
      fr: 'L’hormone persiste après l’excès de sucre, et fait passer le sucre sous son niveau de repos.',
    }),
  }),
  values: (chance) => ({
    p: chance.pick([0.1, 0.2]),
    q: chance.pick([0.5, 1]),
    k: chance.pick([1, 1.5, 2]),
    s: chance.between(0.3, 0.5, 0.1),
  }),
  question({ p: { p, q, k, s }, n }) {
    const system = "$$\\begin{aligned} x' &= -px - qy, \\\\ y' &= kx - sy. \\end{aligned}$$";
    return {
      en: `In an imaginary animal, sugar releases a hormone that removes sugar. Their departures $x$ and $y$ from the resting levels obey ${system} The four rates are positive, and time is in hours. In the last two questions, $p = ${n(p)}$, $q = ${n(q)}$, $k = ${n(k)}$ and $s = ${n(s)}$.`,
      fr: `Chez un animal imaginaire, le sucre libère une hormone qui fait baisser le sucre. Leurs écarts $x$ et $y$ aux niveaux de repos vérifient ${system} Les quatre taux sont strictement positifs, et le temps est en heures. Dans les deux dernières questions, $p = ${n(p)}$, $q = ${n(q)}$, $k = ${n(k)}$ et $s = ${n(s)}$.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $p$, $q$ and $s$, above what value of $k$ do the levels oscillate?',
        fr: 'En fonction de $p$, $q$ et $s$, au-delà de quelle valeur de $k$ les niveaux oscillent-ils ?',
      },
      over: { p: [0.1, 1], q: [0.5, 2], s: [1.5, 3] },
      answer({ p, q, s }) {
        const discriminant = (share: number): number => analysed({ a: -p, b: -q, c: 10 * share, d: -s }).discriminant;
        return 10 * signChange(discriminant, discriminant(0), discriminant(1));
      },
      worked: '(p - s)^2/(4 q)',
      mistakes: [
        [
          '(p + s)^2/(4 q)',
          { en: 'The determinant also holds the product $ps$.', fr: 'Le déterminant contient aussi le produit $ps$.' },
        ],
        [
          '-p s/q',
          {
            en: 'That is where the determinant vanishes. Oscillations depend on $\\Delta$.',
            fr: "C'est là que le déterminant s'annule. Les oscillations dépendent de $\\Delta$.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'How many hours pass between two successive peaks of sugar?',
        fr: "Combien d'heures séparent deux pics de sucre successifs ?",
      },
      answer(scene) {
        const [first, second] = peaks(scene);
        return second.time - first.time;
      },
      worked: period,
      mistakes: (scene) => [
        [
          period(scene) / 2,
          {
            en: 'Remember to divide by 2 in $\\beta = \\sqrt{-\\Delta}/2$.',
            fr: "N'oubliez pas la division par 2 dans $\\beta = \\sqrt{-\\Delta}/2$.",
          },
        ],
        [
          beta(scene),
          {
            en: 'That is $\\beta$, in radians an hour. How long is a whole turn?',
            fr: "C'est $\\beta$, en radians par heure. Combien dure un tour entier ?",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'By what factor is $x$ multiplied from one peak to the next?',
        fr: "Par quel facteur $x$ est-il multiplié d'un pic au suivant ?",
      },
      answer(scene) {
        const [first, second] = peaks(scene);
        return second.state[0] / first.state[0];
      },
      worked: factor,
      tolerance: 0.03,
      mistakes: (scene) => [
        [
          factor(scene) ** 2,
          { en: 'The real part is half of the trace.', fr: 'La partie réelle est la moitié de la trace.' },
        ],
        [
          Math.exp(alpha(scene)),
          {
            en: 'That is the factor for one hour, not one period.',
            fr: "C'est le facteur pour une heure, et non pour une période.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Oscillations mean complex eigenvalues. Compute $\\Delta = \\tr^2 - 4\\det$, and simplify it.',
      fr: 'Osciller, c’est avoir des valeurs propres complexes. Calculez $\\Delta = \\tr^2 - 4\\det$, et simplifiez.',
    },
    {
      en: 'With the eigenvalues $\\alpha \\pm i\\beta$, a turn takes $T = 2\\pi/\\beta$ and multiplies the state by $e^{\\alpha T}$.',
      fr: "Avec les valeurs propres $\\alpha \\pm i\\beta$, un tour dure $T = 2\\pi/\\beta$ et multiplie l'état par $e^{\\alpha T}$.",
    },
  ],
  solution(scene) {
    const { n } = scene;
    const delta = '$$\\begin{aligned} \\Delta &= (p + s)^2 - 4(ps + qk) \\\\ &= (p - s)^2 - 4qk \\end{aligned}$$';
    const parts = [
      `$\\Delta = ${n(-4 * beta(scene) ** 2)}$`,
      `$\\alpha = \\tr/2 = ${n(alpha(scene))}$`,
      `$\\beta = \\sqrt{-\\Delta}/2 \\approx ${n(beta(scene))}$`,
    ];
    const [T, shrink] = [
      `$T = 2\\pi/\\beta \\approx ${n(period(scene))}$`,
      `$e^{\\alpha T} \\approx ${n(factor(scene))}$`,
    ];
    return {
      en: `The trace $-(p + s)$ is negative and the determinant $ps + qk$ positive, so the resting state is always asymptotically stable. The discriminant ${delta} is negative when $k > (p - s)^2/(4q)$: a strong response turns the node into a focus.\n\nHere ${parts[0]}, so ${parts[1]} and ${parts[2]}. The peaks are ${T} hours apart, and each is ${shrink} times the last. Raising $k$ further would quicken the oscillations, but not their decay, since $\\alpha$ does not depend on $k$.`,
      fr: `La trace $-(p + s)$ est négative et le déterminant $ps + qk$ positif : le repos est toujours asymptotiquement stable. Le discriminant ${delta} est négatif quand $k > (p - s)^2/(4q)$ : une réponse forte change le nœud en foyer.\n\nIci ${parts[0]}, donc ${parts[1]} et ${parts[2]}. Les pics sont séparés de ${T} heures, et chacun vaut ${shrink} fois le précédent. Augmenter encore $k$ accélérerait les oscillations, mais pas leur amortissement, car $\\alpha$ ne dépend pas de $k$.`,
    };
  },
});
