import { exercise, number, timeWhen } from '../../../src/exercises';
import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import sir from '../../models/sir';

const TOWN = 5000;
const START = [TOWN - 1, 1, 0];

/** What the survey finds. */
const spared = (scene: Scene): number =>
  scene.memo('spared', 0, () => Math.round(scene.solve(START, { until: 600 }).at(600)[0]));
const threshold = (scene: Scene): number => (TOWN - spared(scene)) / Math.log(START[0] / spared(scene));
const peak = (rho: number): number => TOWN - rho - rho * Math.log(START[0] / rho);

export default exercise({
  title: { en: 'After the wave', fr: 'Après la vague' },
  level: 2,
  figure: figure({
    title: sir.name,
    caption: {
      en: 'The same wave with $\\nu = 0.2$ a day. Another $\\nu$, for the same $\\rho$, would only stretch the time axis.',
      fr: "La même vague pour $\\nu = 0.2$ par jour. Un autre $\\nu$, à $\\rho$ égal, ne ferait qu'étirer l'axe du temps.",
    },
    model: sir,
    starts: [START],
    maxStarts: 1,
    window: START.map(() => [0, TOWN]),
    until: 120,
    timeLabel: { en: 'days', fr: 'jours' },
    play: true,
    views: [
      timeSeries({
        aspect: 2.2,
        show: ['S', { of: 'I', labelAt: 0.13 }],
        y: { label: { en: 'people', fr: 'habitants' } },
        marks: ({ p }) => hline(p.nu / p.beta, { label: '$\\rho$', labelAt: 0.05 }),
      }),
    ],
    says: () => ({
      en: 'One such wave, with $\\nu$ = 0.2 a day: $I$ peaks as $S$ passes $\\rho$, and $S$ goes on falling.',
      fr: 'Une telle vague, pour $\\nu$ = 0,2 par jour : $I$ culmine quand $S$ franchit $\\rho$, et $S$ continue de baisser.',
    }),
  }),
  values: (chance) => ({ nu: 0.2, beta: (0.2 * chance.between(1.7, 3.2, 0.1)) / START[0] }),
  question(scene) {
    const system = `$$S' = -\\beta SI, \\quad I' = \\beta SI - \\nu I,$$`;
    return {
      en: `Imagine that a single case starts an epidemic on an island of ${TOWN} people, none of them immune. It follows ${system} but nobody counts the sick, and $\\beta$ and $\\nu$ are unknown. When it is over, blood tests show that ${spared(scene)} people were never infected.`,
      fr: `Imaginons qu'un seul cas déclenche une épidémie sur une île de ${TOWN} habitants, dont aucun n'est immunisé. Elle suit ${system} mais personne ne compte les malades, et l'on ignore $\\beta$ et $\\nu$. Quand tout est fini, des prises de sang montrent que ${spared(scene)} habitants n'ont jamais été infectés.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'What was $R_0$?', fr: 'Que valait $R_0$ ?' },
      answer: (scene) => -scene.rates(START)[0] / scene.rates(START)[2],
      worked: (scene) => START[0] / threshold(scene),
      mistakes: (scene) => [
        [
          TOWN / spared(scene),
          {
            en: 'The epidemic does not stop at $S = \\rho$: that is only its peak.',
            fr: "L'épidémie ne s'arrête pas en $S = \\rho$ : ce n'est que son pic.",
          },
        ],
        [
          threshold(scene),
          { en: 'That is $\\rho$, and $R_0 = S_0/\\rho$.', fr: "C'est $\\rho$, et $R_0 = S_0/\\rho$." },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'How many people were ill at once, at the peak?',
        fr: 'Combien y avait-il de malades en même temps, au pic ?',
      },
      answer(scene) {
        const until = timeWhen(scene, START, (state) => scene.rates(Array.from(state))[1]);
        return scene.solve(START, { until }).at(until)[1];
      },
      worked: (scene) => peak(threshold(scene)),
      tolerance: 0.02,
      mistakes: (scene) => [
        [
          TOWN - threshold(scene),
          {
            en: 'That many had been infected by then, but some had already recovered.',
            fr: "C'est le nombre d'habitants contaminés jusque-là, mais certains étaient déjà guéris.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'With $\\rho = \\nu/\\beta$, the quantity $H = S + I - \\rho\\ln S$ is the same at the start and at the end, when $I = 0$. Solve for $\\rho$.',
      fr: 'Avec $\\rho = \\nu/\\beta$, la quantité $H = S + I - \\rho\\ln S$ est la même au départ et à la fin, où $I = 0$. Tirez-en $\\rho$.',
    },
    { en: 'Use $H$ again at the peak, where $S = \\rho$.', fr: 'Servez-vous encore de $H$ au pic, où $S = \\rho$.' },
  ],
  solution(scene) {
    const [{ n }, rho, left] = [scene, threshold(scene), spared(scene)];
    const first = `$$\\rho = \\frac{${TOWN} - ${left}}{\\ln(${START[0]}/${left})} \\approx ${n(rho)},$$`;
    const second = `$$I = ${TOWN} - \\rho - \\rho\\ln R_0 \\approx ${n(peak(rho))}.$$`;
    const R0 = `$R_0 = S_0/\\rho \\approx ${n(START[0] / rho)}$`;
    return {
      en: `Let $\\rho = \\nu/\\beta$. The first integral $H = S + I - \\rho\\ln S$ has the same value at the start, where $S = ${START[0]}$ and $I = 1$, and at the end, where $S = ${left}$ and $I = 0$. So ${first} and ${R0}. At the peak $S = \\rho$, and the same value of $H$ gives ${second} The tests say nothing of how long the epidemic lasted: only the ratio $\\nu/\\beta$ matters here.`,
      fr: `Posons $\\rho = \\nu/\\beta$. L'intégrale première $H = S + I - \\rho\\ln S$ a la même valeur au départ, où $S = ${START[0]}$ et $I = 1$, et à la fin, où $S = ${left}$ et $I = 0$. Donc ${first} et ${R0}. Au pic, $S = \\rho$, et la même valeur de $H$ donne ${second} Les prises de sang ne disent rien de la durée de l'épidémie : seul compte ici le rapport $\\nu/\\beta$.`,
    };
  },
});
