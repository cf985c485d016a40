import {
  figure,
  hline,
  parameterPlane,
  phasePlane,
  rectangle,
  text,
  timeSeries,
  type Scene,
  type Text,
} from '../../../src/views';
import interactingPair, { sharedEquilibrium } from '../../models/interacting-pair';

const REACH = 0.6;
const NAMES = {
  none: { en: 'No interaction', fr: 'Indifférence' },
  predation: { en: 'Predation', fr: 'Prédation' },
  competition: { en: 'Competition', fr: 'Compétition' },
  mutualism: { en: 'Mutualism', fr: 'Mutualisme' },
  commensalism: { en: 'Commensalism', fr: 'Commensalisme' },
  amensalism: { en: 'Amensalism', fr: 'Amensalisme' },
};

export function relation(a12: number, a21: number): Text {
  if (a12 * a21 < 0) return NAMES.predation;
  if (a12 && a21) return a12 > 0 ? NAMES.mutualism : NAMES.competition;
  return a12 + a21 > 0 ? NAMES.commensalism : a12 + a21 < 0 ? NAMES.amensalism : NAMES.none;
}

const settled = ({ p }: Scene): [number, number] => sharedEquilibrium(p.a12, p.a21);
const coefficient = { stops: [0], limits: [-0.95, 0.95] } as const;
const ticks = [-0.4, 0, 0.4];

export default figure({
  title: { en: 'Two signs, three relations', fr: 'Deux signes, trois relations' },
  caption: {
    en: 'Drag the point from one quarter of the first plot to another. Each coefficient tilts one nullcline. Both species start at 1, the size that they would keep if they lived apart.',
    fr: 'Faites passer le point d’un quart à l’autre du premier graphique. Chaque coefficient incline une isocline. Les deux espèces partent de 1, l’effectif qu’elles garderaient si elles vivaient séparées.',
  },
  model: interactingPair,
  parameters: { a12: coefficient, a21: coefficient },
  starts: [[1, 1]],
  maxStarts: 3,
  window: [
    [0, 2.7],
    [0, 2.7],
  ],
  until: 10,
  presets: {
    predation: { label: NAMES.predation, set: { a12: -0.5, a21: 0.5 } },
    competition: { label: NAMES.competition, set: { a12: -0.3, a21: -0.5 } },
    mutualism: { label: NAMES.mutualism, set: { a12: 0.3, a21: 0.5 } },
  },
  views: [
    parameterPlane({
      of: ['a12', 'a21'],
      half: 'always',
      x: { ticks },
      y: { ticks },
      marks: ({ hidden }) => [
        [
          [1, 1],
          [-1, 1],
          [-1, -1],
          [1, -1],
        ].map(([x, y]) => {
          const { en, fr } = relation(x, y);
          return [
            rectangle([0, x * REACH], [0, y * REACH], { colour: x !== y ? 'soft' : x > 0 ? 2 : 3, opacity: 0.1 }),
            !hidden && text([0.3 * x, 0.2 * y], { en: en.toLowerCase(), fr: fr.toLowerCase() }, { size: 12 }),
          ];
        }),
      ],
    }),
    phasePlane({ half: 'always', field: false, x: { label: '$N_1$' }, y: { label: '$N_2$' } }),
    timeSeries({
      aspect: 3.4,
      y: { range: [0, 2.7] },
      marks: () => hline(1, { label: { en: 'apart', fr: 'séparées' }, labelAt: 0.5 }),
    }),
  ],
  readout: false,
  values: { first: (scene) => settled(scene)[0], second: (scene) => settled(scene)[1] },
  says(scene) {
    const name = relation(scene.p.a12, scene.p.a21);
    const [first, second] = settled(scene).map((size) => scene.n(100 * size, 2));
    return {
      en: `${name.en}: together, species 1 settles at ${first}% of its size alone, and species 2 at ${second}%.`,
      fr: `${name.fr} : l’espèce 1 s’établit à ${first} % de l’effectif qu’elle aurait seule, l’espèce 2 à ${second} %.`,
    };
  },
});
