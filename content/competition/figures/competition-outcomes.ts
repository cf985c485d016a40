import { figure, hline, parameterPlane, phasePlane, rectangle, text, vline } from '../../../src/views';
import type { Marks, Scene, Window } from '../../../src/views';
import competition from '../../models/competition';
import { outcomeOf, VERDICTS } from '../outcome';

const REGIONS = [
  { outcome: 'first', sides: [0, 1], colour: 0, name: { en: 'species 1 wins', fr: 'l’espèce 1 gagne' } },
  { outcome: 'second', sides: [1, 0], colour: 1, name: { en: 'species 2 wins', fr: 'l’espèce 2 gagne' } },
  { outcome: 'coexistence', sides: [0, 0], colour: 2, name: 'coexistence' },
  { outcome: 'founder', sides: [1, 1], colour: 3, name: { en: 'the start decides', fr: 'le départ décide' } },
];

function regions({ p, hidden }: Scene, [across, up]: Window): Marks {
  const [alpha, beta] = [p.K1 / p.K2, p.K2 / p.K1];
  return [
    REGIONS.map(({ outcome, sides: [i, j], colour, name }) => {
      const [x, y] = [across[i], up[j]];
      return (
        !hidden && [
          rectangle([alpha, x], [beta, y], { colour, opacity: outcome === outcomeOf(p) ? 0.24 : 0.08 }),
          text([(alpha + x) / 2, beta + 0.75 * (y - beta)], name, { colour }),
        ]
      );
    }),
    vline(alpha, { label: '$K_1/K_2$', labelAt: 0.65 }),
    hline(beta, { label: '$K_2/K_1$', labelAt: 1 }),
  ];
}

export default figure({
  title: { en: 'A map of the outcomes', fr: 'La carte des issues' },
  caption: {
    en: 'Drag the point over the plane of the two coefficients; here $K_1 = K_2 = 2$. Each time it crosses a border, two equilibria of the portrait meet and exchange their stability.',
    fr: 'Promenez le point dans le plan des deux coefficients ; ici, $K_1 = K_2 = 2$. À chaque frontière franchie, deux équilibres du portrait se rencontrent et échangent leur stabilité.',
  },
  model: competition,
  parameters: {
    alpha: { value: 0.6, range: [0, 2], step: 0.02, stops: ({ p }) => [p.K1 / p.K2] },
    beta: { value: 0.6, range: [0, 2], step: 0.02, stops: ({ p }) => [p.K2 / p.K1] },
  },
  starts: [
    [0.3, 0.06],
    [0.06, 0.3],
    [3.3, 0.5],
    [0.5, 2.5],
    [3.3, 2.3],
  ],
  window: [
    [0, 3.6],
    [0, 2.7],
  ],
  until: 80,
  presets: {
    first: { label: { en: '1 wins', fr: '1 gagne' }, set: { alpha: 0.6, beta: 1.4 } },
    second: { label: { en: '2 wins', fr: '2 gagne' }, set: { alpha: 1.4, beta: 0.6 } },
    coexistence: { label: 'Coexistence', set: {} },
    founder: { label: { en: 'Start decides', fr: 'Selon le départ' }, set: { alpha: 1.5, beta: 1.4 } },
    identical: { label: { en: 'Identical', fr: 'Identiques' }, set: { alpha: 1, beta: 1 } },
  },
  views: [parameterPlane({ of: ['alpha', 'beta'], aspect: 2.6, marks: regions }), phasePlane({ aspect: 1.8 })],
  says: ({ p }) => VERDICTS[outcomeOf(p)],
});
