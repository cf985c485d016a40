import { exercise, formula, limit, number } from '../../../src/exercises';
import { courseModel, figure, hline, timeSeries, type Scene } from '../../../src/views';
import { equilibriaFor, extremum } from '../../phase-line/answers';

const aphids = courseModel({
  name: { en: 'Aphids in a greenhouse', fr: 'Des pucerons sous serre' },
  text: `
    N' = r N - B N^2/(A^2 + N^2)
    r = 0.2; A = 20; B = 10`,
  positive: true,
  variables: { N: { en: 'aphids', fr: 'pucerons' } },
  parameters: { B: { meaning: { en: 'ceiling', fr: 'plafond' }, range: [5, 60] } },
  behaviours: {
    en: 'With enough ladybirds there is a refuge, and a threshold above which the aphids escape.',
    fr: 'Avec assez de coccinelles, il existe un refuge, et un seuil au-delà duquel les pucerons leur échappent.',
  },
});

/** The refuge for −1, the threshold for 1. */
const root = ({ r, A, B }: Scene['p'], sign: number): number =>
  (B + sign * Math.sqrt(B ** 2 - 4 * (r * A) ** 2)) / (2 * r);
const cure = ({ p: { r, A }, starts: [[start]] }: Scene): number => (r * (A ** 2 + start ** 2)) / start;
const EQUATION = "$$N' = rN - \\frac{BN^2}{A^2 + N^2}.$$";

export default exercise({
  title: aphids.name,
  level: 3,
  figure: figure({
    title: aphids.name,
    caption: aphids.behaviours,
    model: aphids,
    parameters: { B: {} },
    starts: [[150]],
    maxStarts: 1,
    window: ({ p }) => [[0, 15 * p.A]],
    until: 30,
    timeLabel: { en: 'days', fr: 'jours' },
    views: [
      timeSeries({
        aspect: 2.2,
        equilibria: false,
        marks: ({ p, hidden }) =>
          !hidden && p.B >= 2 * p.r * p.A && hline(root(p, 1), { label: { en: 'threshold', fr: 'seuil' }, labelAt: 1 }),
      }),
    ],
    says: (scene) =>
      scene.starts.some((start) => scene.rates(start)[0] > 0)
        ? {
            en: 'The aphids breed faster than they are eaten.',
            fr: "Les pucerons se multiplient plus vite qu'ils ne sont mangés.",
          }
        : { en: 'The ladybirds keep up with the aphids.', fr: 'Les coccinelles contiennent les pucerons.' },
  }),
  values(chance) {
    const A = chance.pick([10, 20]);
    const [growth, ratio] = [chance.pick([4, 5]), chance.pick([2, 4])];
    return { r: growth / A, A, B: growth * (ratio + 1 / ratio), starts: [[A * chance.between(7, 10)]] };
  },
  question: ({ p, n }) => ({
    en: `An imaginary greenhouse has $N$ aphids per plant. They have all the food that they need, but ladybirds eat them. The ceiling $B$ on this predation is proportional to the number of ladybirds: ${EQUATION} For the numbers, take $r = ${n(p.r)}$ a day and $A = ${p.A}$.`,
    fr: `Dans une serre imaginaire, $N$ pucerons par plante ont de la nourriture à volonté, mais des coccinelles les mangent. Le plafond $B$ de cette prédation est proportionnel au nombre de coccinelles : ${EQUATION} Pour les applications numériques, prenez $r = ${n(p.r)}$ par jour et $A = ${p.A}$.`,
  }),
  parts: [
    formula({
      prompt: {
        en: 'In terms of $r$ and $A$, what must $B$ exceed for the aphids to have a stable level?',
        fr: 'En fonction de $r$ et $A$, quelle valeur $B$ doit-il dépasser pour que les pucerons aient un niveau stable ?',
      },
      over: { r: [0.2, 2], A: [2, 9] },
      answer: (values, scene) => extremum(scene, 'r (A^2 + N^2)/N', [1, 10], values).value,
      worked: '2 r A',
      mistakes: [
        [
          'r A',
          {
            en: 'At $N = A$ the ladybirds eat only half of their ceiling.',
            fr: 'En $N = A$, les coccinelles ne mangent que la moitié de leur plafond.',
          },
        ],
      ],
    }),
    number({
      prompt: ({ p, n }) => ({
        en: `With $B = ${n(p.B, 4)}$, above what density do the aphids escape control?`,
        fr: `Avec $B = ${n(p.B, 4)}$, au-delà de quelle densité les pucerons échappent-ils à tout contrôle ?`,
      }),
      answer: (scene) => equilibriaFor(scene, {}, [1, 200]).find(({ kind }) => kind === 'source')!.state[0],
      worked: ({ p }) => root(p, 1),
      mistakes: ({ p }) => [
        [
          root(p, -1),
          {
            en: 'That root is a sink, the refuge. The threshold is a source.',
            fr: 'Cette racine est un puits, le refuge. Le seuil est une source.',
          },
        ],
        [
          p.B / p.r,
          {
            en: 'That supposes the ladybirds fully sated. Keep $A^2$ in the denominator.',
            fr: 'Cela suppose les coccinelles tout à fait rassasiées. Gardez $A^2$ au dénominateur.',
          },
        ],
      ],
    }),
    limit({
      prompt: ({ starts: [[start]] }) => ({
        en: `The grower was away, and finds ${start} aphids per plant. Set the least $B$ that brings them back down.`,
        fr: `Après une absence, le maraîcher trouve ${start} pucerons par plante. Réglez le plus petit $B$ qui les fait redescendre.`,
      }),
      slider: 'B',
      seek: 'least',
      holds: (tried) => tried.rates(tried.starts[0])[0] < 0,
      beyond: {
        en: 'The aphids are still above the threshold, and go on multiplying.',
        fr: 'Les pucerons sont encore au-dessus du seuil, et continuent de se multiplier.',
      },
      worked: cure,
    }),
  ],
  hints: [
    {
      en: "Divide $N' = 0$ by $N$ and clear the denominator: a quadratic equation is left.",
      fr: "Divisez $N' = 0$ par $N$ et chassez le dénominateur : il reste une équation du second degré.",
    },
    {
      en: "$N'$ is negative only between the two roots of that equation. The outbreak ends only if the start lies there.",
      fr: "$N'$ n'est négative qu'entre les deux racines de cette équation. La pullulation ne cesse que si le départ s'y trouve.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const sign = '$$rN^2 - BN + rA^2.$$';
    const roots = '$$N_\\pm = \\frac{B \\pm \\sqrt{B^2 - 4r^2A^2}}{2r}.$$';
    const needed = `$$B > r\\,\\frac{A^2 + N_0^2}{N_0} \\approx ${n(cure(scene))}.$$`;
    const [refuge, threshold, least] = [root(p, -1), root(p, 1), 2 * p.r * p.A].map((value) => n(value));
    return {
      en: `For $N > 0$, $N'$ has the sign of ${sign} This has two roots if $B > 2rA$, namely ${roots} It is negative between them and positive outside. So for $B = ${n(p.B, 4)}$ the root $N_- = ${refuge}$ is a sink, the refuge, and $N_+ = ${threshold}$ is a source, the threshold.\n\nThe aphids fall from $N_0 = ${scene.starts[0][0]}$ if $N' < 0$ there, that is, if ${needed} They then go on down to the refuge. Any $B$ above ${least} would have held a small population: cure takes far more ladybirds than prevention.`,
      fr: `Pour $N > 0$, $N'$ a le signe de ${sign} Ce trinôme a deux racines si $B > 2rA$, à savoir ${roots} Il est négatif entre elles et positif à l'extérieur. Pour $B = ${n(p.B, 4)}$, la racine $N_- = ${refuge}$ est donc un puits, le refuge, et $N_+ = ${threshold}$ une source, le seuil.\n\nLes pucerons diminuent à partir de $N_0 = ${scene.starts[0][0]}$ si $N' < 0$ en ce point, c'est-à-dire si ${needed} Ils redescendent alors jusqu'au refuge. Tout $B$ supérieur à ${least} aurait contenu une petite population : guérir demande bien plus de coccinelles que prévenir.`,
    };
  },
});
