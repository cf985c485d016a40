import { exercise, number, timeWhen } from '../../../src/exercises';
import { cloud, figure, timeSeries, type Point, type Scene } from '../../../src/views';
import malthus, { doublingTime } from '../../models/malthus';

const rate = ({ p }: Scene): number => Math.log(p.factor) / p.gap;
const count = ({ p, starts: [[start]] }: Scene, gaps: number): number => start * p.factor ** gaps;

export default exercise({
  title: { en: 'Two counts of a culture', fr: 'Deux comptages d’une culture' },
  level: 1,
  figure: figure({
    title: malthus.name,
    caption: {
      en: 'The two counts, and the same factor applied twice more.',
      fr: 'Les deux comptages, puis le même facteur appliqué deux fois encore.',
    },
    model: malthus,
    starts: [[20]],
    maxStarts: 1,
    window: (scene) => [[0, 1.3 * count(scene, 3)]],
    until: ({ p }) => 3.1 * p.gap,
    timeLabel: { en: 'hours', fr: 'heures' },
    play: true,
    views: [
      timeSeries({
        aspect: 2,
        equilibria: false,
        handles: false,
        marks: (scene) =>
          cloud(
            [0, 1, 2, 3].map((i): Point => [i * scene.p.gap, count(scene, i)]),
            { colour: 1, radius: 3.5 },
          ),
      }),
    ],
    says: ({ p }) => ({
      en: `Every ${p.gap} hours, the culture is multiplied by ${p.factor}.`,
      fr: `Toutes les ${p.gap} heures, la culture est multipliée par ${p.factor}.`,
    }),
  }),
  values(chance) {
    const [factor, gap] = [chance.pick([3, 5, 6]), chance.between(4, 8)];
    return { factor, gap, b: Math.log(factor) / gap, d: 0, starts: [[chance.between(20, 40, 10)]] };
  },
  question: (scene) => ({
    en: `Imagine a yeast culture that follows $N' = rN$. A sample holds ${count(scene, 0)} cells at first. After ${scene.p.gap} hours, the same volume holds ${count(scene, 1)}.`,
    fr: `Imaginez une culture de levures qui suit $N' = rN$. Un échantillon contient ${count(scene, 0)} cellules au départ. Au bout de ${scene.p.gap} heures, le même volume en contient ${count(scene, 1)}.`,
  }),
  parts: [
    number({
      prompt: { en: 'What is $r$, per hour?', fr: 'Que vaut $r$, par heure ?' },
      answer: (scene) => scene.rates([1])[0],
      worked: rate,
      mistakes: ({ p }) => [
        [
          (p.factor - 1) / p.gap,
          {
            en: 'That credits all the growth to the first cells, but their daughters divide too.',
            fr: "C'est attribuer toute la croissance aux premières cellules ; or leurs filles se divisent aussi.",
          },
        ],
        [
          Math.log10(p.factor) / p.gap,
          { en: 'Use the natural logarithm, ln.', fr: 'Prenez le logarithme népérien, ln.' },
        ],
        [Math.log(p.factor), { en: 'That is $rt$: divide by the time.', fr: "C'est $rt$ : divisez par la durée." }],
      ],
    }),
    number({
      prompt: { en: 'What is the doubling time, in hours?', fr: 'Quel est le temps de doublement, en heures ?' },
      answer: (scene) => timeWhen(scene, [1], (state) => state[0] - 2),
      worked: (scene) => doublingTime(rate(scene)),
      mistakes: (scene) => [
        [
          1 / rate(scene),
          {
            en: 'In the time $1/r$ the culture is multiplied by $e$, not by 2.',
            fr: 'En un temps $1/r$, la culture est multipliée par $e$, et non par 2.',
          },
        ],
      ],
    }),
    number({
      prompt: ({ p }) => ({
        en: `How many cells will a sample hold ${3 * p.gap} hours after the first count?`,
        fr: `Combien de cellules un échantillon contiendra-t-il ${3 * p.gap} heures après le premier comptage ?`,
      }),
      answer: ({ p, solutions }) => solutions[0].at(3 * p.gap)[0],
      worked: (scene) => count(scene, 3),
      tolerance: 0.02,
      mistakes: (scene) => [
        [
          3 * count(scene, 1) - 2 * count(scene, 0),
          {
            en: 'Equal times multiply by equal factors; they do not add equal numbers.',
            fr: "Des durées égales multiplient par un même facteur ; elles n'ajoutent pas un même nombre.",
          },
        ],
      ],
    }),
  ],
  hints: [
    { en: 'Put both counts into $N(t) = N_0e^{rt}$.', fr: 'Reportez les deux comptages dans $N(t) = N_0e^{rt}$.' },
    { en: 'Taking logarithms gives $rt = \\ln(N/N_0)$.', fr: 'En passant au logarithme, $rt = \\ln(N/N_0)$.' },
  ],
  solution(scene) {
    const {
      p: { factor, gap },
      n,
    } = scene;
    const r = `$$r = \\frac{\\ln ${factor}}{${gap}} \\approx ${n(rate(scene))}.$$`;
    const doubling = `$(\\ln 2)/r \\approx ${n(doublingTime(rate(scene)))}$`;
    const last = `$${count(scene, 0)} \\times ${factor}^3 = ${count(scene, 3)}$`;
    return {
      en: `The counts give $e^{${gap}r} = ${factor}$, so ${r} The doubling time is ${doubling} hours. Three spans of ${gap} hours multiply by ${factor} three times, which makes ${last} cells, provided that the sugar lasts.`,
      fr: `Les comptages donnent $e^{${gap}r} = ${factor}$, donc ${r} Le temps de doublement vaut ${doubling} heures. Trois périodes de ${gap} heures multiplient trois fois par ${factor}, ce qui fait ${last} cellules, pourvu que le sucre ne manque pas.`,
    };
  },
});
