import { exercise, formula, limit, number } from '../../../src/exercises';
import { courseModel, figure, plot, timeAxis, trajectory, vline, type Scene } from '../../../src/views';

const fadingGrowth = courseModel({
  name: { en: 'Growth against the clock', fr: 'Une croissance contre la montre' },
  text: `y' = y^2 exp(-a t)`,
  variables: { y: '' },
  parameters: {},
  behaviours: {
    en: 'The solution from $y_0$, on a logarithmic scale.',
    fr: 'La solution issue de $y_0$, en échelle logarithmique.',
  },
});

/** When the solution blows up. A later horizon would let rounding tip over the start that is on the limit. */
function existence(scene: Scene, start = scene.p.y0): number {
  const { status, end } = scene.solve([start], { until: 12 / scene.p.a });
  return status === 'done' ? Infinity : end;
}

const blowUpTime = ({ p }: Scene): number => -Math.log(1 - p.a / p.large) / p.a;

export default exercise({
  title: { en: 'A race to infinity', fr: "Une course vers l'infini" },
  level: 3,
  figure: figure({
    title: fadingGrowth.name,
    caption: fadingGrowth.behaviours,
    model: fadingGrowth,
    parameters: { y0: { value: 0.5, range: [0.2, 5], step: 0.02, meaning: { en: 'start', fr: 'départ' } } },
    until: ({ p }) => 4 / p.a,
    views: [
      plot({
        aspect: 2.2,
        x: timeAxis,
        y: { range: [0.1, 1000], log: true, label: '$y$' },
        marks: (scene, window) => [
          trajectory(scene, scene.solve([scene.p.y0]), window, ([y], t) => [t, y], { colour: 0 }),
          !scene.hidden && existence(scene) < scene.until && vline(existence(scene), { label: '$T$' }),
        ],
      }),
    ],
    says(scene) {
      const T = existence(scene);
      return T < Infinity
        ? { en: `The solution blows up at $T$ = ${scene.n(T)}.`, fr: `La solution explose en $T$ = ${scene.n(T)}.` }
        : { en: 'The solution lasts for ever.', fr: 'La solution dure indéfiniment.' };
    },
  }),
  values: (chance) => ({ a: chance.between(2, 4), large: chance.between(6, 9) }),
  question({ p }) {
    const problem = `$$y' = y^2 e^{-${p.a}t}, \\quad y(0) = y_0 > 0.$$`;
    return {
      en: `Imagine a population whose births follow the number of encounters, $y^2$, in a season that grows less and less favourable: ${problem}`,
      fr: `Imaginez une population dont les naissances suivent le nombre de rencontres, $y^2$, pendant une saison de moins en moins favorable : ${problem}`,
    };
  },
  parts: [
    formula({
      prompt: { en: 'Give $y$ in terms of $t$ and $y_0$.', fr: 'Exprimez $y$ en fonction de $t$ et de $y_0$.' },
      over: { t: [0.1, 1], y0: [0.3, 1.5] },
      answer: ({ t, y0 }, scene) => scene.solve([y0], { until: t }).at(t)[0],
      worked: ({ p }) => `1/(1/y0 - (1 - exp(-${p.a} t))/${p.a})`,
      mistakes: ({ p }) => [
        [
          `1/(1/y0 + exp(-${p.a} t)/${p.a})`,
          {
            en: 'Try $t = 0$: the exponential does not vanish there, so the constant is not $-1/y_0$.',
            fr: "Essayez $t = 0$ : l'exponentielle n'y est pas nulle, et la constante n'est donc pas $-1/y_0$.",
          },
        ],
        [
          `1/(1/y0 + (1 - exp(-${p.a} t))/${p.a})`,
          {
            en: 'Your solution falls, yet its slope is positive: a sign is wrong.',
            fr: 'Votre solution décroît, alors que sa pente est positive : un signe est faux.',
          },
        ],
        [
          `1/(1/y0 - 1 + exp(-${p.a} t))`,
          {
            en: 'Differentiate your antiderivative of the exponential: a factor is missing.',
            fr: "Dérivez votre primitive de l'exponentielle : il manque un facteur.",
          },
        ],
      ],
    }),
    number({
      prompt: ({ p }) => ({
        en: `What is the existence time $T$ when $y_0 = ${p.large}$?`,
        fr: `Quel est le temps d'existence $T$ pour $y_0 = ${p.large}$ ?`,
      }),
      answer: (scene) => scene.memo('existence', [scene.p.a, scene.p.large], () => existence(scene, scene.p.large)),
      worked: blowUpTime,
      mistakes: ({ p }) => [
        [
          1 / p.large,
          {
            en: "That is the time for $y' = y^2$; the exponential delays it.",
            fr: "C'est le temps pour $y' = y^2$ ; l'exponentielle le retarde.",
          },
        ],
      ],
    }),
    limit({
      prompt: {
        en: 'Set the largest start whose solution is global in the future.',
        fr: 'Réglez le plus grand départ dont la solution soit globale dans le futur.',
      },
      slider: 'y0',
      seek: 'largest',
      holds: (tried) => existence(tried) === Infinity,
      beyond: {
        en: 'This solution blows up, though perhaps after the end of the plot.',
        fr: 'Cette solution explose, peut-être après la fin du graphique.',
      },
      worked: ({ p }) => p.a,
    }),
  ],
  hints: [
    {
      en: "The equation is separable, and $y'/y^2$ is the derivative of $-1/y$. Integrate from 0 to $t$.",
      fr: "L'équation est à variables séparables, et $y'/y^2$ est la dérivée de $-1/y$. Intégrez de 0 à $t$.",
    },
    {
      en: 'The solution blows up when $1/y$ reaches 0. What is the limit of your expression for $1/y$?',
      fr: 'La solution explose quand $1/y$ atteint 0. Quelle est la limite de votre expression de $1/y$ ?',
    },
  ],
  solution(scene) {
    const { a, large } = scene.p;
    const inverse = `$$\\frac{1}{y(t)} = \\frac{1}{y_0} - \\frac{1 - e^{-${a}t}}{${a}},$$`;
    const time = `$$T = -\\frac{1}{${a}}\\ln\\left(1 - \\frac{${a}}{y_0}\\right),$$`;
    const T = scene.n(blowUpTime(scene));
    return {
      en: `The solution never meets the solution 0, so we may divide by $y^2$. Integrating from 0 to $t$ gives ${inverse} and $y$ is the reciprocal of this. The right-hand side falls towards $1/y_0 - 1/${a}$. If $y_0 > ${a}$ it vanishes on the way, at ${time} which is about ${T} for $y_0 = ${large}$.\n\nIf $y_0 \\leq ${a}$ it stays positive, and the solution is global in the future. The largest such start gives $y = ${a}e^{${a}t}$, which is global without being bounded.`,
      fr: `La solution ne rencontre jamais la solution nulle ; on peut donc diviser par $y^2$. En intégrant de 0 à $t$, on obtient ${inverse} dont $y$ est l'inverse. Le membre de droite décroît vers $1/y_0 - 1/${a}$. Si $y_0 > ${a}$, il s'annule en chemin, en ${time} soit environ ${T} pour $y_0 = ${large}$.\n\nSi $y_0 \\leq ${a}$, il reste strictement positif, et la solution est globale dans le futur. Le plus grand de ces départs donne $y = ${a}e^{${a}t}$, globale sans être bornée.`,
    };
  },
});
