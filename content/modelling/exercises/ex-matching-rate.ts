import { iterate } from '../../../src/core';
import { exercise, number, timeWhen } from '../../../src/exercises';
import { cloud, figure, graph, plot, timeAxis, type Point, type Scene } from '../../../src/views';
import malthus from '../../models/malthus';

const factor = ({ p }: Scene): number => 1 + p.gain / 100;
const counts = (scene: Scene): number[] => iterate((size) => factor(scene) * size, scene.p.N0, scene.p.years);

/** The time that growth at rate 1 takes to multiply by the yearly factor is the rate that does so in one year. */
const rate = (scene: Scene): number =>
  timeWhen(scene, [1], (state) => state[0] - factor(scene), { parameters: { b: 1, d: 0 }, until: 5 });

export default exercise({
  title: { en: 'A percentage is not a rate', fr: "Un pourcentage n'est pas un taux" },
  level: 2,
  figure: figure({
    title: { en: 'The curve through the counts', fr: 'La courbe qui passe par les recensements' },
    caption: {
      en: 'The yearly counts, and two exponentials from the same start.',
      fr: 'Les recensements annuels, et deux exponentielles de même départ.',
    },
    model: malthus,
    until: ({ p }) => p.years + 0.2,
    timeLabel: { en: 'years', fr: 'années' },
    views: [
      plot({
        aspect: 2,
        x: timeAxis,
        y: { range: (scene) => [0, 1.3 * counts(scene).at(-1)!], label: '$N$' },
        marks: (scene) => [
          graph((t) => scene.p.N0 * Math.exp((factor(scene) - 1) * t), { colour: 1, dash: true, label: '$r = λ − 1$' }),
          graph((t) => scene.p.N0 * factor(scene) ** t, { colour: 0, label: '$r = \\text{ln} λ$' }),
          cloud(
            counts(scene).map((size, year): Point => [year, size]),
            { colour: 'ink', radius: 3.5 },
          ),
        ],
      }),
    ],
    says: () => ({
      en: 'Taking the percentage for the continuous rate makes the colony grow too fast.',
      fr: 'Prendre le pourcentage pour le taux continu fait croître la colonie trop vite.',
    }),
  }),
  values: (chance) => ({
    gain: chance.between(30, 80, 10),
    N0: chance.between(40, 90, 10),
    years: chance.between(4, 6),
  }),
  question: ({ p }) => ({
    en: `Imagine a colony of ${p.N0} voles, counted once a year. Each count is ${p.gain}% higher than the last.`,
    fr: `Imaginez une colonie de ${p.N0} campagnols, recensée une fois par an. Chaque recensement dépasse le précédent de ${p.gain} %.`,
  }),
  parts: [
    number({
      prompt: ({ p }) => ({
        en: `How many are there after ${p.years} years?`,
        fr: `Combien sont-ils au bout de ${p.years} ans ?`,
      }),
      answer: (scene) => counts(scene).at(-1)!,
      worked: (scene) => scene.p.N0 * factor(scene) ** scene.p.years,
      mistakes: ({ p }) => [
        [
          p.N0 * (1 + (p.years * p.gain) / 100),
          {
            en: 'That adds the same number each year. The percentage applies to the latest count.',
            fr: 'Vous ajoutez chaque année le même nombre. Or le pourcentage porte sur le dernier recensement.',
          },
        ],
        [
          p.N0 * Math.exp((p.years * p.gain) / 100),
          {
            en: 'That takes the percentage for a continuous rate. Go from one count to the next.',
            fr: "Vous prenez le pourcentage pour un taux continu. Passez d'un recensement au suivant.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: "For which $r$, per year, does a solution of $N' = rN$ pass through every count?",
        fr: "Pour quel $r$, par an, une solution de $N' = rN$ passe-t-elle par tous les recensements ?",
      },
      answer: rate,
      worked: (scene) => Math.log(factor(scene)),
      mistakes: (scene) => [
        [
          factor(scene) - 1,
          {
            en: 'In continuous time the newborns breed at once, so this rate would overshoot the counts.',
            fr: 'En temps continu, les nouveau-nés se reproduisent aussitôt : ce taux dépasserait les recensements.',
          },
        ],
        [
          factor(scene),
          { en: 'That is the yearly factor, not the rate.', fr: "C'est le facteur annuel, et non le taux." },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'On that curve, by what factor does the colony grow in six months?',
        fr: 'Sur cette courbe, par combien la colonie est-elle multipliée en six mois ?',
      },
      answer: (scene) => scene.solve([1], { parameters: { b: rate(scene), d: 0 } }).at(0.5)[0],
      worked: (scene) => Math.sqrt(factor(scene)),
      tolerance: 0.005,
      mistakes: ({ p }) => [
        [
          1 + p.gain / 200,
          {
            en: 'Apply your factor twice: it gives more than the yearly one.',
            fr: 'Appliquez deux fois votre facteur : vous dépassez le facteur annuel.',
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Adding 10% means multiplying by 1.1. What is the yearly factor $\\lambda$ here?',
      fr: "Ajouter 10 %, c'est multiplier par 1,1. Quel est ici le facteur annuel $\\lambda$ ?",
    },
    {
      en: "In a time $t$, a solution of $N' = rN$ is multiplied by $e^{rt}$.",
      fr: "En un temps $t$, une solution de $N' = rN$ est multipliée par $e^{rt}$.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const lambda = n(factor(scene));
    const count = `$${p.N0} \\times {${lambda}}^${p.years} \\approx ${n(counts(scene).at(-1)!)}$`;
    const r = `$r = \\ln ${lambda} \\approx ${n(Math.log(factor(scene)))}$`;
    const half = `$e^{r/2} = \\sqrt{${lambda}} \\approx ${n(Math.sqrt(factor(scene)), 4)}$`;
    return {
      en: `The yearly factor is $\\lambda = ${lambda}$, so after ${p.years} years there are ${count} voles.\n\nIn one year the continuous model multiplies by $e^r$. This must equal $\\lambda$, so ${r} a year, which is less than ${n(p.gain / 100)}. In six months the factor is ${half}.`,
      fr: `Le facteur annuel est $\\lambda = ${lambda}$ ; au bout de ${p.years} ans, il y a donc ${count} campagnols.\n\nEn un an, le modèle continu multiplie par $e^r$, qui doit valoir $\\lambda$ : ainsi ${r} par an, soit moins de ${n(p.gain / 100)}. En six mois, le facteur est ${half}.`,
    };
  },
});
