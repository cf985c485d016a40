import { exercise, number, predict, timeWhen } from '../../../src/exercises';
import { dot, figure, hline, timeSeries, type Scene } from '../../../src/views';
import gompertz, { gompertzTime } from '../../models/gompertz';

/** When the volume has been multiplied by a factor. NaN if it never is. */
const reaches = (scene: Scene, factor: number): number =>
  timeWhen(scene, scene.starts[0], (state) => state[0] - factor * scene.starts[0][0], { until: 100 });

const worked = ({ p, starts: [[start]] }: Scene, factor: number): number =>
  gompertzTime((factor * start) / p.K, p.r, p.K, start);

const perHead = ({ p, starts: [[start]] }: Scene): number => p.r * Math.log(p.K / start);

export default exercise({
  title: { en: 'A tumour that slows down', fr: 'Une tumeur qui ralentit' },
  level: 2,
  figure: figure({
    title: gompertz.name,
    caption: { en: 'A dot marks each doubling of the volume.', fr: 'Un point marque chaque doublement du volume.' },
    model: gompertz,
    starts: [[60]],
    maxStarts: 1,
    window: ({ p }) => [[0, 1.15 * p.K]],
    until: ({ p }) => 5 / p.r,
    timeLabel: { en: 'weeks', fr: 'semaines' },
    play: true,
    readout: false,
    views: [
      timeSeries({
        aspect: 2,
        equilibria: false,
        y: { label: 'volume $N$' },
        marks: (scene) => [
          hline(scene.p.K, { dash: false, label: '$K$', labelAt: 0.05 }),
          [2, 4, 8, 16].map((factor) => {
            const size = factor * scene.starts[0][0];
            return (
              size < scene.p.K && dot([worked(scene, factor), size], { colour: 1, radius: 3.5, label: `× ${factor}` })
            );
          }),
        ],
      }),
    ],
    says: () => ({
      en: 'Each doubling takes longer than the last, until there is no room for another.',
      fr: 'Chaque doublement est plus long que le précédent, jusqu’à ce que la place manque.',
    }),
  }),
  values(chance) {
    const K = chance.between(600, 1500, 300);
    return { r: chance.pick([0.1, 0.2, 0.25]), K, starts: [[K / chance.pick([3, 10, 15, 20])]] };
  },
  question: ({ p, starts: [[start]], n }) => ({
    en: `The volume of an imaginary tumour follows Gompertz's law, $N' = rN\\ln(K/N)$, with $r = ${n(p.r)}$ a week and $K = ${p.K}$ mm³. Today it is ${start} mm³.`,
    fr: `Le volume d'une tumeur imaginaire suit la loi de Gompertz, $N' = rN\\ln(K/N)$, avec $r = ${n(p.r)}$ par semaine et $K = ${p.K}$ mm³. Il est aujourd'hui de ${start} mm³.`,
  }),
  parts: [
    number({
      prompt: {
        en: 'After how many weeks will it have doubled?',
        fr: 'Au bout de combien de semaines aura-t-il doublé ?',
      },
      answer: (scene) => reaches(scene, 2),
      worked: (scene) => worked(scene, 2),
      mistakes: (scene) => [
        [
          Math.LN2 / scene.p.r,
          {
            en: "That is for Malthus. Here the relative growth $N'/N$ is not $r$.",
            fr: "Cela vaut pour Malthus. Ici, l'accroissement relatif $N'/N$ n'est pas $r$.",
          },
        ],
        [
          Math.LN2 / perHead(scene),
          {
            en: 'That keeps the relative growth at today’s value, but it falls as the tumour grows.',
            fr: "C'est figer l'accroissement relatif à sa valeur du jour ; or il baisse quand la tumeur grossit.",
          },
        ],
      ],
    }),
    predict({
      prompt: { en: 'The doubling after that one…', fr: 'Le doublement suivant…' },
      options: {
        shorter: { en: 'takes less time', fr: 'est plus court' },
        same: { en: 'takes the same time', fr: 'dure autant' },
        longer: { en: 'takes longer', fr: 'est plus long' },
        never: { en: 'never happens', fr: "n'a jamais lieu" },
      },
      answer(scene) {
        const extra = reaches(scene, 4) - 2 * reaches(scene, 2);
        if (Number.isNaN(extra)) return 'never';
        return Math.abs(extra) < 1e-6 ? 'same' : extra > 0 ? 'longer' : 'shorter';
      },
      feedback: (chosen) =>
        chosen === 'shorter' || chosen === 'same'
          ? {
              en: "Doubling depends on $N'/N$, not on $N'$. How does it change with $N$?",
              fr: "Le doublement dépend de $N'/N$, et non de $N'$. Comment ce rapport varie-t-il avec $N$ ?",
            }
          : { en: 'Compare the volume to be reached with $K$.', fr: 'Comparez à $K$ le volume à atteindre.' },
    }),
  ],
  hints: [
    { en: "Put $u = \\ln(K/N)$, and compute $u'$.", fr: "Posez $u = \\ln(K/N)$, et calculez $u'$." },
    {
      en: 'Since $u = u_0e^{-rt}$, you need only the values of $u$ before and after the doubling.',
      fr: 'Puisque $u = u_0e^{-rt}$, il suffit de connaître $u$ avant et après le doublement.',
    },
  ],
  solution(scene) {
    const {
      p,
      starts: [[start]],
      n,
    } = scene;
    const room = p.K / start;
    const time = `$$t = \\frac{1}{r}\\ln\\frac{\\ln ${n(room)}}{\\ln ${n(room / 2)}} \\approx ${n(worked(scene, 2))}.$$`;
    const next = n(worked(scene, 4) - worked(scene, 2));
    return {
      en: `The quantity $u = \\ln(K/N)$ obeys $u' = -ru$, so it falls from $u_0$ to $u$ in the time $\\ln(u_0/u)/r$. During the first doubling $K/N$ goes from ${n(room)} to ${n(room / 2)}, which takes, in weeks, ${time} ${room > 4 ? `The same formula gives ${next} weeks for the next. It is longer, because $N'/N$ falls as $N$ rises.` : `Another would lead to ${4 * start} mm³, beyond $K$, which no solution crosses.`}`,
      fr: `La quantité $u = \\ln(K/N)$ vérifie $u' = -ru$ : elle passe de $u_0$ à $u$ en un temps $\\ln(u_0/u)/r$. Pendant le premier doublement, $K/N$ passe de ${n(room)} à ${n(room / 2)}, ce qui demande, en semaines, ${time} ${room > 4 ? `La même formule donne ${next} semaines pour le suivant. Il est plus long, car $N'/N$ baisse quand $N$ monte.` : `Un second mènerait à ${4 * start} mm³, au-delà de $K$, qu'aucune solution ne franchit.`}`,
    };
  },
});
