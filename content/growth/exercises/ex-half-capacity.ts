import { exercise, formula, number, timeWhen } from '../../../src/exercises';
import { figure, hline, timeSeries } from '../../../src/views';
import logistic, { inflexionTime } from '../../models/logistic';

export default exercise({
  title: { en: 'When growth is fastest', fr: 'Le moment où la croissance culmine' },
  level: 2,
  figure: figure({
    title: logistic.name,
    caption: logistic.behaviours,
    model: logistic,
    starts: [[20]],
    maxStarts: 1,
    window: ({ p }) => [[0, 1.1 * p.K]],
    until: ({ p }) => Math.ceil(9 / p.r),
    timeLabel: { en: 'years', fr: 'années' },
    play: true,
    views: [timeSeries({ aspect: 2, marks: ({ p }) => hline(p.K / 2, { label: '$K/2$' }) })],
    says: () => ({
      en: 'The curve is steepest as it passes $K/2$.',
      fr: 'La courbe est la plus raide au passage de $K/2$.',
    }),
  }),
  values: (chance) => ({
    r: chance.between(0.2, 0.8, 0.1),
    K: chance.between(400, 900, 100),
    starts: [[chance.between(10, 50, 10)]],
  }),
  question: ({ p, starts: [[start]], n }) => ({
    en: `Imagine ${start} deer released on an island. The herd follows $N' = rN(1 - N/K)$, with $r = ${n(p.r)}$ a year and $K = ${p.K}$.`,
    fr: `On lâche ${start} cerfs sur une île. La harde suit $N' = rN(1 - N/K)$, avec $r = ${n(p.r)}$ par an et $K = ${p.K}$.`,
  }),
  parts: [
    formula({
      prompt: {
        en: "In terms of $r$ and $K$, what is the largest value of its absolute growth $N'$?",
        fr: "En fonction de $r$ et $K$, quel est le maximum de son accroissement absolu $N'$ ?",
      },
      over: { r: [0.2, 2], K: [2, 9] },
      answer(values, scene) {
        const rate = scene.system.formula('r N (1 - N/K)');
        const slope = rate.derivative('N').compile(values);
        const peak = scene.solve([0.01], { parameters: values, until: 100, events: [{ when: slope }] });
        return rate.compile(values)(0, peak.at(peak.end));
      },
      worked: 'r K/4',
      mistakes: [
        [
          'K/2',
          {
            en: 'That is the size at which growth peaks; now find the rate there.',
            fr: "C'est l'effectif où la croissance culmine ; calculez-y la vitesse.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'After how many years does it grow fastest?',
        fr: "Au bout de combien d'années croît-elle le plus vite ?",
      },
      answer: (scene) => timeWhen(scene, scene.starts[0], (state) => state[0] - scene.p.K / 2),
      worked: ({ p, starts: [[start]] }) => inflexionTime(p.r, p.K, start),
      mistakes: ({ p, starts: [[start]] }) => [
        [
          Math.log(p.K / 2 / start) / p.r,
          {
            en: 'That is exponential growth: crowding slows the herd before $K/2$.',
            fr: "C'est la croissance exponentielle : la densité freine la harde dès avant $K/2$.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'The graph of $rN(1 - N/K)$ is a parabola. Where is its top?',
      fr: 'Le graphe de $rN(1 - N/K)$ est une parabole. Où est son sommet ?',
    },
    {
      en: 'Write the solution as $K/N - 1 = (K/N_0 - 1)e^{-rt}$.',
      fr: 'Écrivez la solution sous la forme $K/N - 1 = (K/N_0 - 1)e^{-rt}$.',
    },
  ],
  solution({ p, starts: [[start]], n }) {
    const time = `$$t = \\frac{1}{r}\\ln\\frac{K - N_0}{N_0} \\approx ${n(inflexionTime(p.r, p.K, start))}.$$`;
    return {
      en: `The parabola $rN(1 - N/K)$ peaks midway between its roots, at $N = K/2$, where its height is $rK/4$. There $K/N - 1 = 1$, so $(K/N_0 - 1)e^{-rt} = 1$ and, in years, ${time}`,
      fr: `La parabole $rN(1 - N/K)$ culmine au milieu de ses racines, en $N = K/2$, où elle vaut $rK/4$. On a alors $K/N - 1 = 1$, donc $(K/N_0 - 1)e^{-rt} = 1$ et, en années, ${time}`,
    };
  },
});
