import { exercise, number, timeWhen } from '../../../src/exercises';
import { courseModel, figure, hline, timeSeries, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'The growth of an error', fr: 'La croissance d’une erreur' },
  text: `E' = lambda E`,
  positive: true,
  variables: { E: { en: 'error (%)', fr: 'erreur (%)' } },
  parameters: {},
  behaviours: { en: 'A straight line on a logarithmic axis.', fr: 'Une droite sur un axe logarithmique.' },
});

const USELESS = 20;
const horizon = ({ p, starts }: Scene): number => Math.log(USELESS / starts[0][0]) / p.lambda;
const timed = (scene: Scene): number => timeWhen(scene, scene.starts[0], (state) => state[0] - USELESS);

export default exercise({
  title: { en: 'The price of a forecast', fr: 'Le prix d’une prévision' },
  level: 2,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    window: [[0, 100]],
    until: ({ p }) => Math.ceil(12 / p.lambda),
    timeLabel: { en: 'weeks', fr: 'semaines' },
    views: [
      timeSeries({
        aspect: 2,
        equilibria: false,
        handles: false,
        y: { range: [1e-3, 100], log: true, label: model.variables.E },
        marks: () => hline(USELESS, { label: { en: 'useless', fr: 'inutilisable' }, labelAt: 0 }),
      }),
    ],
    says: () => ({
      en: 'Dividing the first error only lowers the line: it climbs just as fast.',
      fr: 'Diviser l’erreur initiale ne fait qu’abaisser la droite : elle monte tout aussi vite.',
    }),
  }),
  values(chance) {
    const error = chance.pick([0.2, 0.4, 0.5, 1]);
    return { lambda: chance.between(0.2, 0.6, 0.05), starts: [[error], [error ** 2 / USELESS]] };
  },
  question: ({ p, n, starts: [[error]] }) => ({
    en: `Imagine a culture of three species whose numbers vary chaotically. The error of a forecast grows like $\\delta e^{\\lambda t}$, with $\\lambda = ${n(p.lambda)}$ a week. The first count has an error $\\delta$ of ${n(error)}%, and the forecast is useless once the error reaches ${USELESS}%.`,
    fr: `Imaginons une culture de trois espèces dont les effectifs varient de façon chaotique. L’erreur d’une prévision croît comme $\\delta e^{\\lambda t}$, avec $\\lambda = ${n(p.lambda)}$ par semaine. Le comptage initial a une erreur $\\delta$ de ${n(error)} %, et la prévision est inutilisable dès que l’erreur atteint ${USELESS} %.`,
  }),
  parts: [
    number({
      prompt: {
        en: 'For how many weeks is the forecast of use?',
        fr: 'Pendant combien de semaines la prévision sert-elle ?',
      },
      answer: timed,
      worked: horizon,
      mistakes: (scene) => [
        [
          horizon(scene) / Math.LN10,
          {
            en: 'Use the natural logarithm, not that to base 10.',
            fr: 'Prenez le logarithme népérien, et non le décimal.',
          },
        ],
        [horizon(scene) * scene.p.lambda ** 2, { en: 'Divide by $\\lambda$.', fr: 'Il faut diviser par $\\lambda$.' }],
      ],
    }),
    number({
      prompt: {
        en: 'By what factor must $\\delta$ be divided to make the forecast last twice as long?',
        fr: 'Par combien faut-il diviser $\\delta$ pour que la prévision serve deux fois plus longtemps ?',
      },
      answer(scene) {
        const until = -2 * timed(scene);
        return scene.starts[0][0] / scene.solve([USELESS], { until }).at(until)[0];
      },
      worked: ({ starts }) => USELESS / starts[0][0],
      mistakes: ({ starts }) => [
        [
          2,
          {
            en: 'That would do if the error grew in proportion to time, as for two planets. Here it is exponential.',
            fr: 'Cela suffirait si l’erreur croissait proportionnellement au temps, comme pour deux planètes. Ici, elle est exponentielle.',
          },
        ],
        [
          (USELESS / starts[0][0]) ** 2,
          {
            en: 'That is the growth over the whole doubled time. The present count already pays for half of that time.',
            fr: 'C’est la croissance sur toute la durée doublée. Le comptage actuel couvre déjà la moitié de cette durée.',
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: `Solve $\\delta e^{\\lambda T} = ${USELESS}$ for $T$.`,
      fr: `Tirez $T$ de $\\delta e^{\\lambda T} = ${USELESS}$.`,
    },
    {
      en: 'By what factor is any error multiplied during a further time $T$?',
      fr: 'Par combien une erreur est-elle multipliée pendant une durée $T$ de plus ?',
    },
  ],
  solution(scene) {
    const { n, p } = scene;
    const factor = n(USELESS / scene.starts[0][0]);
    const time = `$$T = \\frac{\\ln ${factor}}{${n(p.lambda)}} \\approx ${n(horizon(scene))}.$$`;
    return {
      en: `The error has to be multiplied by ${factor}, which takes, in weeks, ${time} Each further time $T$ multiplies it by ${factor} again. So a forecast twice as long needs a count ${factor} times more precise, whatever $\\lambda$ is. Halving $\\delta$ would gain only $(\\ln 2)/\\lambda \\approx ${n(Math.LN2 / p.lambda)}$ weeks.`,
      fr: `L’erreur doit être multipliée par ${factor}, ce qui prend, en semaines, ${time} Chaque durée $T$ de plus la multiplie encore par ${factor}. Une prévision deux fois plus longue exige donc un comptage ${factor} fois plus précis, quel que soit $\\lambda$. Diviser $\\delta$ par deux ne ferait gagner, en semaines, que $(\\ln 2)/\\lambda \\approx ${n(Math.LN2 / p.lambda)}$.`,
    };
  },
});
