import { area, curve, figure, graph, plot, timeAxis, type Marks, type Point, type Scene } from '../../../src/views';
import model from '../../models/smallpox';

const natural = ({ p: { a, b, m } }: Scene): number => (1 - b) / m + b / (a + m);
const inoculated = ({ p: { q, m } }: Scene): number => (1 - q) / m;
const survivors = ({ p: { q, m } }: Scene, age: number): number => (1 - q) * Math.exp(-m * age);

function survivalMarks(scene: Scene): Marks {
  const cohort = scene.solve([1, 1]);
  const ages = Array.from({ length: 121 }, (_, i) => (scene.until * i) / 120);
  const [spared, without] = [0, 1].map((i) => ages.map((age): Point => [age, cohort.at(age)[i]]));
  const band = (pick: typeof Math.max): Point[][] => [
    [...without.map(([age, N]): Point => [age, pick(N, survivors(scene, age))]), ...without.toReversed()],
  ];
  return [
    area(band(Math.max), { colour: 2, opacity: 0.3 }),
    area(band(Math.min), { colour: 1, opacity: 0.4 }),
    curve(spared, {
      colour: 0,
      width: 1.5,
      dash: true,
      series: true,
      label: { en: 'never infected, $S$', fr: 'jamais infectés, $S$' },
      labelAt: 0.8,
    }),
    curve(without, {
      colour: 1,
      series: true,
      label: { en: 'not inoculated, $N$', fr: 'non inoculés, $N$' },
      labelAt: 0.6,
    }),
    graph((age) => survivors(scene, age), {
      colour: 2,
      series: true,
      label: { en: 'inoculated', fr: 'inoculés' },
      labelAt: 0.4,
    }),
  ];
}

export default figure({
  title: { en: 'What inoculation gains', fr: "Ce que fait gagner l'inoculation" },
  caption: {
    en: 'Where the inoculated are above, the area between the two curves is years of life gained; where they are below, years lost. Raise the risk $q$ until the two balance.',
    fr: "Là où les inoculés sont au-dessus, l'aire entre les deux courbes compte des années de vie gagnées ; là où ils sont en dessous, des années perdues. Augmentez le risque $q$ jusqu'à ce qu'elles se compensent.",
  },
  model,
  parameters: {
    q: {
      value: 0.01,
      range: [0, 0.2],
      step: 0.005,
      limits: [0, 1],
      meaning: { en: 'risk if inoculated', fr: 'risque si inoculé' },
      stops: ({ p: { a, b, m } }) => [(a * b) / (a + m)],
    },
    b: { limits: [0, 1] },
  },
  until: 60,
  timeLabel: { en: 'age $t$, in years', fr: 'âge $t$, en années' },
  presets: {
    safe: { label: { en: 'Harmless', fr: 'Sans danger' }, set: { q: 0 } },
    risky: { label: { en: 'Risky', fr: 'Risquée' }, set: { q: 0.07 } },
    deadly: { label: { en: 'Too risky', fr: 'Trop risquée' }, set: { q: 0.18 } },
  },
  views: [
    plot({
      x: timeAxis,
      y: { range: [0, 1], label: { en: 'share still alive', fr: 'part encore en vie' } },
      marks: survivalMarks,
    }),
  ],
  says(scene) {
    const gain = inoculated(scene) - natural(scene);
    if (Math.abs(gain) < 0.005)
      return {
        en: 'On average, inoculation costs as many years of life as it saves.',
        fr: "En moyenne, l'inoculation coûte autant d'années de vie qu'elle en sauve.",
      };
    const size = +Math.abs(gain).toFixed(2);
    const [en, fr] = gain > 0 ? ['lengthens', 'allonge'] : ['shortens', 'raccourcit'];
    return {
      en: `Inoculation ${en} the average life by ${scene.n(size)}\u00a0year${size === 1 ? '' : 's'}.`,
      fr: `L'inoculation ${fr} la vie moyenne de ${scene.n(size)}\u00a0an${size < 2 ? '' : 's'}.`,
    };
  },
  values: { natural, inoculated },
});
