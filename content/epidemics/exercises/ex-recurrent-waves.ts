import { exercise, number, timeWhen } from '../../../src/exercises';
import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import model, { settledState } from '../../models/vaccination';

const CITY = 1e6;

const determinant = ({ p }: Scene): number => p.d * (p.nu + p.d) * (p.R0 - 1);
const frequency = (scene: Scene): number => Math.sqrt(determinant(scene) - (scene.p.d * scene.p.R0) ** 2 / 4);
const endemic = ({ p }: Scene): number => (p.d * CITY * (1 - 1 / p.R0)) / (p.nu + p.d);

export default exercise({
  title: { en: 'Waves that come back', fr: 'Des vagues qui reviennent' },
  level: 3,
  figure: figure({
    title: { en: 'A childhood disease', fr: 'Une maladie infantile' },
    caption: {
      en: 'Each wave uses up the susceptible, and the next must wait for births to replace them.',
      fr: 'Chaque vague épuise les susceptibles, et la suivante doit attendre que les naissances les remplacent.',
    },
    model,
    starts: [[1e5, 500, 9e5]],
    maxStarts: 1,
    window: (scene) => [
      [0, CITY],
      [0, 1.8 * endemic(scene)],
      [0, CITY],
    ],
    until: 15,
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    views: [
      timeSeries({
        aspect: 2.2,
        show: ['I'],
        marks: (scene) => hline(endemic(scene), { label: '$I^*$', labelAt: 0.97 }),
      }),
    ],
    says(scene) {
      const years = scene.n((2 * Math.PI) / frequency(scene), 2);
      return {
        en: `Small waves come about ${years} years apart, and die down slowly.`,
        fr: `Les petites vagues se suivent à environ ${years} ans d'intervalle, et s'amortissent lentement.`,
      };
    },
  }),
  values(chance) {
    const [life, nu, R0] = [chance.pick([50, 80]), chance.pick([20, 25, 30, 40, 50]), chance.pick([4, 5, 6, 8])];
    const parameters = { p: 0, N: CITY, d: 1 / life, nu, beta: (R0 * (nu + 1 / life)) / CITY };
    const [S, I, R] = settledState(parameters);
    return { ...parameters, R0, starts: [[S, 1.5 * I, R - 0.5 * I]] };
  },
  question({ p, n }) {
    const system = `$$\\begin{aligned} S' &= d(N - S) - \\beta SI, \\\\ I' &= \\beta SI - (\\nu + d)I. \\end{aligned}$$`;
    const [rates, R0] = [`$d = ${n(p.d)}$, $\\nu = ${p.nu}$`, `$R_0 = \\beta N/(\\nu + d) = ${p.R0}$`];
    return {
      en: `In an imaginary city of $N = 10^6$ people, nobody is vaccinated against a childhood disease that gives lifelong immunity: ${system} People are born and die at the rate $d$. With time in years, ${rates} and ${R0}.`,
      fr: `Dans une ville imaginaire de $N = 10^6$ habitants, personne n'est vacciné contre une maladie infantile qui immunise à vie : ${system} On naît et on meurt au taux $d$. Le temps étant en années, ${rates} et ${R0}.`,
    };
  },
  parts: [
    number({
      prompt: {
        en: 'How many people are ill at the endemic equilibrium?',
        fr: "Combien y a-t-il de malades à l'équilibre endémique ?",
      },
      answer: (scene) => scene.memo('endemic', 0, () => scene.solve(scene.starts[0], { until: 300 }).at(300)[1]),
      worked: endemic,
      mistakes: ({ p }) => [
        [
          CITY * (1 - 1 / p.R0),
          {
            en: 'Those are all the people who are not susceptible, and most of them are immune.',
            fr: 'Ce sont tous les habitants non susceptibles, et la plupart sont immunisés.',
          },
        ],
        [
          p.d * CITY * (1 - 1 / p.R0),
          {
            en: 'That is the number of new cases in a year. Each lasts far less than a year.',
            fr: "C'est le nombre de nouveaux cas par an. Chacun dure bien moins d'un an.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'After a small disturbance, $I$ oscillates about that value. How many years pass between two peaks?',
        fr: "Après une petite perturbation, $I$ oscille autour de cette valeur. Combien d'années séparent deux pics ?",
      },
      answer(scene) {
        const [S, I, R] = settledState(scene.p);
        return 2 * timeWhen(scene, [S, 1.001 * I, R], (state) => state[0] - S);
      },
      worked: (scene) => (2 * Math.PI) / frequency(scene),
      mistakes: (scene) => [
        [
          frequency(scene),
          {
            en: 'That is the imaginary part $\\omega$ of the eigenvalues. A whole turn takes $2\\pi/\\omega$.',
            fr: "C'est la partie imaginaire $\\omega$ des valeurs propres. Un tour complet dure $2\\pi/\\omega$.",
          },
        ],
        [
          Math.PI / frequency(scene),
          {
            en: 'That is half of it: the imaginary part of the eigenvalues is $\\frac{1}{2}\\sqrt{-\\Delta}$.',
            fr: "C'est la moitié : la partie imaginaire des valeurs propres est $\\frac{1}{2}\\sqrt{-\\Delta}$.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: "The equation $I' = 0$ gives $S^* = N/R_0$, and then $S' + I' = 0$ gives $I^*$.",
      fr: "L'équation $I' = 0$ donne $S^* = N/R_0$, puis $S' + I' = 0$ donne $I^*$.",
    },
    {
      en: 'Write the Jacobian there, using $\\beta S^* = \\nu + d$ and $\\beta I^* = d(R_0 - 1)$. With complex eigenvalues of imaginary part $\\omega$, a disturbance turns like $\\cos\\omega t$.',
      fr: 'Écrivez-y la jacobienne, sachant que $\\beta S^* = \\nu + d$ et $\\beta I^* = d(R_0 - 1)$. Pour des valeurs propres complexes de partie imaginaire $\\omega$, une perturbation tourne comme $\\cos\\omega t$.',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const cases = `$$I^* = \\frac{d(N - S^*)}{\\nu + d} \\approx ${n(endemic(scene))}.$$`;
    const jacobian = `$$J = \\begin{pmatrix} -dR_0 & -(\\nu + d) \\\\ d(R_0 - 1) & 0 \\end{pmatrix},$$`;
    const [trace, det] = [`$\\tr J = ${n(-p.d * p.R0)}$`, `$\\det J \\approx ${n(determinant(scene))}$`];
    const omega = `$\\omega = \\frac{1}{2}\\sqrt{-\\Delta} \\approx ${n(frequency(scene))}$`;
    const period = `$2\\pi/\\omega \\approx ${n((2 * Math.PI) / frequency(scene))}$`;
    return {
      en: `The equation $I' = 0$ gives $S^* = N/R_0$, and adding the two equations gives ${cases} Since $\\beta S^* = \\nu + d$ and $\\beta I^* = d(R_0 - 1)$, the Jacobian there is ${jacobian} with ${trace} and ${det}. So $\\Delta = \\tr^2 - 4\\det$ is negative: a stable focus, whose eigenvalues have the imaginary part ${omega}. The peaks are ${period} years apart. Nothing outside sets this rhythm: it comes from a short illness and a slow renewal of the susceptible.`,
      fr: `L'équation $I' = 0$ donne $S^* = N/R_0$, et la somme des deux équations donne ${cases} Comme $\\beta S^* = \\nu + d$ et $\\beta I^* = d(R_0 - 1)$, la jacobienne y vaut ${jacobian} avec ${trace} et ${det}. Donc $\\Delta = \\tr^2 - 4\\det$ est négatif : c'est un foyer stable, dont les valeurs propres ont pour partie imaginaire ${omega}. Les pics sont espacés de ${period} ans. Rien d'extérieur n'impose ce rythme : il naît d'une maladie brève et d'un lent renouvellement des susceptibles.`,
    };
  },
});
