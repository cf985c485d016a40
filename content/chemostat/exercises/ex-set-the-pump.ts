import { exercise, number, predict } from '../../../src/exercises';
import { figure, timeSeries, type Scene } from '../../../src/views';
import chemostat, { cultureAt } from '../../models/chemostat';

const lasts = (scene: Scene): boolean => scene.solve(scene.starts[0], { until: 300 }).at(300)[1] > 0.01;
const largestFlow = ({ p }: Scene): number => p.alpha * p.S_in * p.V;

export default exercise({
  title: { en: 'Setting the pump', fr: 'Régler la pompe' },
  level: 1,
  figure: figure({
    title: chemostat.name,
    caption: chemostat.behaviours,
    model: chemostat,
    parameters: { D: {} },
    starts: [[4, 0.5]],
    maxStarts: 1,
    window: ({ p }) => [
      [0, 1.1 * p.S_in],
      [0, p.S_in],
    ],
    until: 30,
    timeLabel: { en: 'hours', fr: 'heures' },
    play: true,
    views: [timeSeries({ aspect: 2.2, y: { label: 'g/L' } })],
    says: ({ p }) =>
      p.D < p.alpha * p.S_in
        ? { en: 'The cells make up for those that leave.', fr: 'Les cellules remplacent celles qui partent.' }
        : { en: 'The culture is washed out.', fr: 'La culture est lessivée.' },
  }),
  values(chance) {
    const [alpha, S_in, V] = [chance.between(0.1, 0.2, 0.05), chance.between(3, 5), chance.pick([4, 5, 8, 10])];
    const [least, most] = chance.pick([
      [0.3, 0.7],
      [1.25, 1.6],
    ]);
    const F = chance.until(
      () => chance.between(0.5, 16, 0.5),
      (flow) => flow >= least * alpha * S_in * V && flow <= most * alpha * S_in * V,
    );
    return { alpha, S_in, V, F, D: F / V, starts: [[S_in, 0.5]] };
  },
  question({ p, n }) {
    const system = `$$\\begin{aligned} S' &= D(S_{\\mathrm{in}} - S) - \\alpha kSN, \\\\ N' &= (\\alpha S - D)N, \\end{aligned}$$`;
    return {
      en: `A vessel holds ${p.V} L of a yeast culture. One pump brings in ${n(p.F)} L of feed an hour, and another draws off as much. In hours and grams per litre, the substrate $S$ and the biomass $N$ obey ${system} with $S_{\\mathrm{in}} = ${p.S_in}$, $\\alpha = ${n(p.alpha)}$ and $k = ${p.k}$.`,
      fr: `Une cuve contient ${p.V} L d'une culture de levure. Une pompe y apporte ${n(p.F)} L de milieu par heure, et une autre en soutire autant. En heures et en grammes par litre, le substrat $S$ et la biomasse $N$ vérifient ${system} avec $S_{\\mathrm{in}} = ${p.S_in}$, $\\alpha = ${n(p.alpha)}$ et $k = ${p.k}$.`,
    };
  },
  parts: [
    predict({
      prompt: { en: 'What becomes of the yeast?', fr: 'Que devient la levure ?' },
      options: {
        lost: { en: 'It is washed out.', fr: 'Elle est lessivée.' },
        steady: { en: 'It settles at a positive level.', fr: 'Elle se fixe à un niveau non nul.' },
        endless: { en: 'It grows without limit.', fr: 'Elle croît sans limite.' },
      },
      answer: (scene) => (lasts(scene) ? 'steady' : 'lost'),
      feedback: (chosen) =>
        chosen === 'endless'
          ? {
              en: 'The total $S + kN$ tends to $S_{\\mathrm{in}}$, which bounds the biomass.',
              fr: 'Le total $S + kN$ tend vers $S_{\\mathrm{in}}$, ce qui borne la biomasse.',
            }
          : {
              en: 'Compare two rates: growth in pure feed, and dilution. The flow is not yet a rate.',
              fr: "Comparez deux taux : la croissance dans le milieu pur, et la dilution. Le débit n'est pas encore un taux.",
            },
    }),
    number({
      prompt: {
        en: 'From what flow onward, in L/h, is the culture lost?',
        fr: 'À partir de quel débit, en L/h, la culture est-elle perdue ?',
      },
      // The pump can be sped up by as much as the cells' net growth rate in pure feed.
      answer: (scene) => scene.p.F + scene.p.V * scene.rates([scene.p.S_in, 1])[1],
      worked: largestFlow,
      mistakes: (scene) => [
        [
          scene.p.alpha * scene.p.S_in,
          {
            en: 'That is the critical dilution rate. Turn it into litres an hour.',
            fr: "C'est le taux de dilution critique. Convertissez-le en litres par heure.",
          },
        ],
        [
          largestFlow(scene) / 2,
          {
            en: 'That flow gives the best harvest, and the culture survives it. The cost $k$ plays no part in the threshold.',
            fr: "Ce débit donne la meilleure récolte, et la culture y survit. Le coût $k$ n'intervient pas dans le seuil.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'The dilution rate is the flow divided by the volume.',
      fr: 'Le taux de dilution est le débit divisé par le volume.',
    },
    {
      en: "When the cells are few, $S$ is close to $S_{\\mathrm{in}}$. What is the sign of $N'$ then?",
      fr: "Quand les cellules sont rares, $S$ est proche de $S_{\\mathrm{in}}$. Quel est alors le signe de $N'$ ?",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [rate, growth] = [
      `$D = ${n(p.F)}/${p.V} = ${n(p.D, 5)}$`,
      `$\\alpha S_{\\mathrm{in}} = ${n(p.alpha * p.S_in)}$`,
    ];
    const flow = `$\\alpha S_{\\mathrm{in}} V = ${n(largestFlow(scene))}$ L/h`;
    const level = `$N^* = (S_{\\mathrm{in}} - D/\\alpha)/k \\approx ${n(cultureAt(p)[1])}$ g/L`;
    const [en, fr] =
      p.F < largestFlow(scene)
        ? [
            `Growth wins, and the biomass settles at ${level}.`,
            `La croissance l'emporte, et la biomasse se fixe à ${level}.`,
          ]
        : ['The pump wins, and the yeast is washed out.', "La pompe l'emporte, et la levure est lessivée."];
    return {
      en: `The dilution rate is ${rate} an hour, and in pure feed the cells grow at the rate ${growth}. ${en}\n\nThe two rates are equal for the flow ${flow}.`,
      fr: `Le taux de dilution vaut ${rate} par heure, et dans le milieu pur les cellules croissent au taux ${growth}. ${fr}\n\nLes deux taux sont égaux pour le débit ${flow}.`,
    };
  },
});
