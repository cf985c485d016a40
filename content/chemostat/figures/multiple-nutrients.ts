import {
  area,
  curve,
  dot,
  figure,
  graph,
  hline,
  plot,
  text,
  timeSeries,
  variableAxis,
  type Point,
  type Scene,
} from '../../../src/views';
import model, { daughters, NUTRIENTS, steadyBiomass } from '../../models/multiple-nutrients';
import { hours, sterile } from '../common';

const supply = ({ p }: Scene): number => p.D * daughters(p, 0);

export default figure({
  title: { en: 'Three nutrients', fr: 'Trois nutriments' },
  caption: {
    en: 'On the left, $g(N)$ with one layer for each nutrient: the biomass settles where the pile is 1 high. On the right, the culture reaches that value. Take nutrients out of the feed one by one.',
    fr: "À gauche, $g(N)$, avec une couche par nutriment : la biomasse se fixe là où la pile atteint la hauteur 1. À droite, la culture rejoint cette valeur. Retirez les nutriments de l'alimentation un à un.",
  },
  model,
  parameters: {
    S_in1: { symbol: '$S_{in,1}$' },
    S_in2: { symbol: '$S_{in,2}$' },
    S_in3: { symbol: '$S_{in,3}$' },
    D: { range: [0.3, 1.6], step: 0.01, stops: (scene) => [supply(scene)] },
  },
  starts: [[4, 3, 2, 0.2]],
  maxStarts: 1,
  window: [
    [0, 4.4],
    [0, 4.4],
    [0, 4.4],
    [0, 4.4],
  ],
  until: 25,
  timeLabel: hours,
  presets: {
    three: { label: { en: 'Three', fr: 'Trois' }, set: {} },
    two: { label: { en: 'Two', fr: 'Deux' }, set: { S_in3: 0, starts: [[4, 3, 0, 0.2]] } },
    one: { label: { en: 'One', fr: 'Un seul' }, set: { S_in2: 0, S_in3: 0, starts: [[4, 0, 0, 0.2]] } },
    washout: { label: { en: 'Fast flow', fr: 'Fort débit' }, set: { D: 1.5 } },
  },
  views: [
    plot({
      half: 'always',
      aspect: 0.8,
      x: variableAxis(3),
      y: { range: ({ p }) => [0, Math.max(3, daughters(p, 0))], label: '$g(N)$' },
      marks({ p }, [[, right]]) {
        const pile = (count: number): Point[] =>
          Array.from({ length: 61 }, (_, i) => [(right * i) / 60, daughters(p, (right * i) / 60, count)]);
        const root = steadyBiomass(p);
        return [
          NUTRIENTS.map((i) => {
            const [below, above] = [daughters(p, 0.8, i - 1), daughters(p, 0.8, i)];
            return [
              area([[...pile(i), ...pile(i - 1).reverse()]], { colour: i - 1, opacity: 0.25 }),
              above - below > 0.3 && text([0.8, (below + above) / 2], `$S_${i}$`, { colour: i - 1 }),
            ];
          }),
          graph((N) => daughters(p, N)),
          hline(1, { colour: 'ink' }),
          root > 0 && [
            curve(
              [
                [root, 0],
                [root, 1],
              ],
              { colour: 3, dash: true, width: 1.25 },
            ),
            dot([root, 1], { colour: 3, label: '$N^*$' }),
          ],
        ];
      },
    }),
    timeSeries({
      half: 'always',
      aspect: 0.8,
      y: { label: 'g/L' },
      show: [
        { of: 'S1', width: 1.5, labelAt: 0.08 },
        { of: 'S2', width: 1.5, labelAt: 0.95 },
        { of: 'S3', width: 1.5, labelAt: 0.6 },
        { of: 'N', width: 3 },
      ],
      marks: ({ p }) => steadyBiomass(p) > 0 && hline(steadyBiomass(p), { colour: 3 }),
    }),
  ],
  says(scene) {
    if (!scene.starts[0][3]) return sterile;
    const [sum, root] = [scene.n(supply(scene)), steadyBiomass(scene.p)];
    return root > 0
      ? {
          en: `In pure feed the cells grow at ${sum} an hour, faster than $D$: the biomass settles at ${scene.n(root)}\u00a0g/L.`,
          fr: `Dans le milieu pur, les cellules croissent à ${sum} par heure, plus vite que $D$ : la biomasse se fixe à ${scene.n(root)}\u00a0g/L.`,
        }
      : {
          en: `In pure feed the cells grow at ${sum} an hour, no faster than $D$: the culture is washed out.`,
          fr: `Dans le milieu pur, les cellules croissent à ${sum} par heure, pas plus vite que $D$ : la culture est lessivée.`,
        };
  },
  values: { supply },
});
