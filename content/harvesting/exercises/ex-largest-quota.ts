import { exercise, limit } from '../../../src/exercises';
import { figure, timeSeries } from '../../../src/views';
import harvestQuota, { largestQuota } from '../../models/harvest-quota';

export default exercise({
  title: { en: 'The largest quota', fr: 'Le plus grand quota' },
  level: 1,
  figure: figure({
    title: harvestQuota.name,
    caption: harvestQuota.behaviours,
    model: harvestQuota,
    parameters: { Q: { value: 4, range: [1, 40] } },
    starts: [[100]],
    maxStarts: 1,
    window: [[0, 150]],
    until: 60,
    timeLabel: { en: 'years', fr: 'années' },
    views: [timeSeries({ aspect: 2.2, equilibria: false })],
    says: ({ equilibria }) =>
      equilibria.length
        ? { en: 'Growth can match the quota.', fr: 'La croissance peut compenser le quota.' }
        : { en: 'No stock grows as fast as it is fished.', fr: "Aucun stock ne croît aussi vite qu'on le pêche." },
  }),
  values(chance) {
    const K = chance.between(80, 140, 20);
    return { r: chance.between(0.5, 1, 0.1), K, starts: [[K]] };
  },
  question: ({ p, n }) => ({
    en: `An untouched stock of ${p.K} thousand tonnes is opened to fishing: $N' = rN(1 - N/K) - Q$, with $r = ${n(p.r)}$ a year and $K = ${p.K}$.`,
    fr: `On ouvre à la pêche un stock vierge de ${p.K} milliers de tonnes : $N' = rN(1 - N/K) - Q$, avec $r = ${n(p.r)}$ par an et $K = ${p.K}$.`,
  }),
  parts: [
    limit({
      prompt: {
        en: 'Set the largest quota that the stock survives for ever.',
        fr: 'Réglez le plus grand quota auquel le stock survit indéfiniment.',
      },
      slider: 'Q',
      seek: 'largest',
      holds: ({ equilibria }) => equilibria.length > 0,
      beyond: {
        en: 'The stock collapses, though perhaps after the end of the plot: it has no equilibrium left.',
        fr: "Le stock s'effondre, peut-être après la fin du graphique : il n'a plus d'équilibre.",
      },
      worked: ({ p }) => largestQuota(p),
    }),
  ],
  hints: [
    {
      en: 'The quota cannot exceed the fastest growth that the stock can manage.',
      fr: 'Le quota ne peut dépasser la croissance la plus rapide dont le stock est capable.',
    },
    {
      en: 'The graph of $rN(1 - N/K)$ is a parabola, whose top is halfway between its roots.',
      fr: 'Le graphe de $rN(1 - N/K)$ est une parabole, dont le sommet est à mi-chemin des racines.',
    },
  ],
  solution: ({ p, n }) => ({
    en: `Growth peaks at $N = K/2$, where it is $rK/4 = ${n(largestQuota(p))}$ thousand tonnes a year. Up to that quota there is an equilibrium, on which a stock that starts at $K$ settles. Above it, $N' < 0$ everywhere.`,
    fr: `La croissance culmine en $N = K/2$, où elle vaut $rK/4 = ${n(largestQuota(p))}$ milliers de tonnes par an. Jusqu'à ce quota, il existe un équilibre, où se fixe un stock parti de $K$. Au-delà, $N' < 0$ partout.`,
  }),
});
