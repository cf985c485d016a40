import { exercise, limit, number } from '../../../src/exercises';
import { curve, figure, pathOf, plot, timeAxis, type Scene } from '../../../src/views';
import sir from '../../models/sir';

const TOWN = 10_000;
const CASES = 1;

/** The town once the coverage p has been given the vaccine. */
const vaccinated = ({ p }: Scene): number[] => [(1 - p.efficacy * p.p) * TOWN, CASES, p.efficacy * p.p * TOWN];
const spreads = (scene: Scene): boolean => scene.rates(vaccinated(scene))[1] > 0;
const R0 = ({ p }: Scene): number => p.infects * p.days;
const leastCoverage = (scene: Scene): number => (1 - 1 / R0(scene)) / scene.p.efficacy;

export default exercise({
  title: { en: 'The least coverage', fr: 'La plus petite couverture' },
  level: 1,
  figure: figure({
    title: sir.name,
    caption: {
      en: 'Just short of the threshold, the epidemic comes late and low, but it comes.',
      fr: "Juste avant le seuil, l'épidémie est tardive et basse, mais elle a lieu.",
    },
    model: sir,
    parameters: { p: { value: 0.1, range: [0, 1], step: 0.01, meaning: { en: 'coverage', fr: 'couverture' } } },
    until: 150,
    timeLabel: { en: 'days', fr: 'jours' },
    views: [
      plot({
        aspect: 2.2,
        x: timeAxis,
        y: { range: [0, 4200], label: { en: 'infected $I$', fr: 'infectés $I$' } },
        marks: (scene, window) =>
          curve(
            pathOf(scene.solve(vaccinated(scene)), window, ([, I], t) => [t, I]),
            { colour: 1, width: 2.25, series: true },
          ),
      }),
    ],
    says: (scene) =>
      spreads(scene)
        ? { en: 'The first case causes more than one other.', fr: "Le premier cas en provoque plus d'un autre." }
        : { en: 'The chain of infection dies out.', fr: "La chaîne de contamination s'éteint." },
  }),
  values(chance) {
    const drawn = chance.until(
      () => ({
        infects: chance.pick([0.25, 0.4, 0.5, 0.6, 0.75]),
        days: chance.between(3, 8),
        efficacy: chance.between(0.7, 0.9, 0.05),
      }),
      ({ infects, days, efficacy }) =>
        infects * days >= 1.8 && infects * days <= 4 && 1 - 1 / (infects * days) < 0.93 * efficacy,
    );
    return { ...drawn, beta: drawn.infects / TOWN, nu: 1 / drawn.days };
  },
  question({ p, n }) {
    const [system, efficacy] = [`$$S' = -\\beta SI, \\quad I' = \\beta SI - \\nu I.$$`, n(100 * p.efficacy)];
    return {
      en: `A new disease threatens a town of ${n(TOWN)} people, none of them immune: ${system} While everyone is susceptible, a case infects ${n(p.infects)} people a day, for ${p.days} days on average. Before a traveller brings the disease in, a fraction $p$ of the town is vaccinated. The vaccine makes ${efficacy}% of those who receive it immune, and does nothing for the others.`,
      fr: `Une maladie nouvelle menace une ville de ${n(TOWN)} habitants, dont aucun n'est immunisé : ${system} Tant que tous sont susceptibles, un malade contamine ${n(p.infects)} personne par jour, pendant ${p.days} jours en moyenne. Avant qu'un voyageur n'apporte la maladie, on vaccine une fraction $p$ de la ville. Le vaccin immunise ${efficacy} % de ceux qui le reçoivent, et reste sans effet sur les autres.`,
    };
  },
  parts: [
    number({
      prompt: { en: 'What is $R_0$ without vaccination?', fr: 'Que vaut $R_0$ sans vaccination ?' },
      answer(scene) {
        const [infections, , recoveries] = scene.rates([TOWN, CASES, 0]);
        return -infections / recoveries;
      },
      worked: R0,
      mistakes: ({ p }) => [
        [
          p.infects / p.days,
          {
            en: 'The length of the illness is $1/\\nu$, not $\\nu$: a longer illness infects more people.',
            fr: 'La durée de la maladie est $1/\\nu$, et non $\\nu$ : plus elle dure, plus on contamine.',
          },
        ],
      ],
    }),
    limit({
      prompt: {
        en: 'Set the least coverage $p$ that stops the epidemic, so that $I$ never rises.',
        fr: "Réglez la plus petite couverture $p$ qui empêche l'épidémie, c'est-à-dire pour laquelle $I$ ne croît jamais.",
      },
      slider: 'p',
      seek: 'least',
      holds: (tried) => !spreads(tried),
      beyond: (tried) =>
        (1 - tried.p.p) * R0(tried) <= 1.001
          ? {
              en: 'That would do with a perfect vaccine, but some of the vaccinated are still susceptible.',
              fr: 'Cela suffirait avec un vaccin parfait, mais certains vaccinés restent susceptibles.',
            }
          : {
              en: 'The first case still causes more than one other: $I$ rises, if perhaps too slowly to show.',
              fr: "Le premier cas en provoque encore plus d'un autre : $I$ croît, peut-être trop lentement pour que cela se voie.",
            },
      worked: leastCoverage,
    }),
  ],
  hints: [
    {
      en: '$R_0$ counts all the people whom one case infects, over the whole illness.',
      fr: "$R_0$ compte toutes les personnes qu'un cas contamine, sur toute la durée de sa maladie.",
    },
    {
      en: 'What fraction of the town is still susceptible after the campaign? It must not exceed $1/R_0$.',
      fr: 'Quelle fraction de la ville reste susceptible après la campagne ? Elle ne doit pas dépasser $1/R_0$.',
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [product, left] = [`$R_0 = ${n(p.infects)} \\times ${p.days} = ${n(R0(scene))}$`, `1 - ${n(p.efficacy)}\\,p`];
    const least = `$$p \\ge \\frac{1 - 1/R_0}{${n(p.efficacy)}} \\approx ${n(leastCoverage(scene))}.$$`;
    const perfect = n(1 - 1 / R0(scene));
    return {
      en: `One case infects ${product} people. The campaign leaves the fraction $${left}$ susceptible, so the first case infects only $(${left})R_0$. By the threshold theorem there is no epidemic when this is at most $1$, that is, when ${least} A perfect vaccine would need a coverage of only ${perfect}.`,
      fr: `Un cas en provoque ${product}. La campagne laisse une fraction $${left}$ de susceptibles : le premier cas n'en provoque plus que $(${left})R_0$. D'après le théorème du seuil, il n'y a pas d'épidémie quand ce nombre ne dépasse pas $1$, c'est-à-dire quand ${least} Avec un vaccin parfait, une couverture de ${perfect} suffirait.`,
    };
  },
});
