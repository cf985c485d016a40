import type { Interval } from '../../../src/core';
import { curve, dot, figure, graph, hline, phasePlane, rectangle, timeSeries, type Scene } from '../../../src/views';
import lotkaVolterra from '../../models/lotka-volterra';
import { bothPresent, bowlOf, boxAround, FINE, heightIn, onAnAxis } from '../orbit';

function box({ p, starts: [start] }: Scene): Interval[] | undefined {
  return bothPresent(start) ? boxAround(bowlOf(p), heightIn(bowlOf(p), start)) : undefined;
}

export default figure({
  title: { en: 'A box around the orbit', fr: 'Une boîte autour de l’orbite' },
  caption: {
    en: 'Above, the rectangle that $H$ allows. Below, on a logarithmic scale, the total $W = dN + bP$ with two ceilings: that of the rectangle’s corner, and Grönwall’s. Drag the start towards an axis.',
    fr: 'En haut, le rectangle qu’autorise $H$. En bas, en échelle logarithmique, le total $W = dN + bP$ et deux plafonds : celui du coin du rectangle, et celui de Grönwall. Rapprochez le départ d’un axe.',
  },
  model: lotkaVolterra,
  starts: [[5.5, 1]],
  maxStarts: 1,
  window: [
    [0, 14],
    [0, 8],
  ],
  until: 16,
  solver: FINE,
  presets: {
    usual: { label: { en: 'Both species', fr: 'Les deux espèces' }, set: {} },
    'few-predators': { label: { en: 'Few predators', fr: 'Peu de prédateurs' }, set: { starts: [[5.5, 0.3]] } },
    'no-predators': { label: { en: 'No predators', fr: 'Sans prédateurs' }, set: { starts: [[5.5, 0]] } },
  },
  views: [
    phasePlane({
      aspect: 1.9,
      field: false,
      nullclines: false,
      marks(scene) {
        const sides = box(scene);
        if (!sides) return [];
        const [[left, right], [bottom, top]] = sides;
        const [N, P] = bowlOf(scene.p).centre;
        return [
          rectangle([left, right], [bottom, top], { colour: 2, opacity: 0.1 }),
          curve(
            [
              [left, bottom],
              [right, bottom],
              [right, top],
              [left, top],
              [left, bottom],
            ],
            { colour: 2, width: 1.5 },
          ),
          dot([left, P], { colour: 0, radius: 3, label: '$N_-$' }),
          dot([right, P], { colour: 0, radius: 3, label: '$N_+$' }),
          dot([N, bottom], { colour: 1, radius: 3, label: '$P_-$' }),
          dot([N, top], { colour: 1, radius: 3, label: '$P_+$' }),
        ];
      },
    }),
    timeSeries({
      aspect: 2.6,
      y: { range: [0.3, 1000], log: true, label: '$W$' },
      show: [{ of: 'd N + b P', colour: 'ink', label: '$W$' }],
      marks(scene) {
        const total = scene.formula('d N + b P');
        const corner = box(scene)?.map(([, high]) => high);
        return [
          graph((t) => total(scene.starts[0]) * Math.exp(scene.p.a * t), {
            colour: 3,
            width: 2.5,
            dash: true,
            label: 'Grönwall',
          }),
          corner && hline(total(corner), { colour: 2, width: 1.5, dash: false, label: '$dN_+ + bP_+$' }),
        ];
      },
    }),
  ],
  values: {
    fewest: (scene) => box(scene)?.[0][0] ?? 0,
    most: (scene) => box(scene)?.[0][1] ?? (scene.starts[0][0] && '∞'),
  },
  says(scene) {
    const sides = box(scene);
    if (!sides) return onAnAxis(scene.starts[0]);
    const [left, right, bottom, top] = sides.flat().map((value) => scene.n(value));
    return {
      en: `For all time, the prey stay between ${left} and ${right}, and the predators between ${bottom} and ${top}.`,
      fr: `À tout instant, les proies restent entre ${left} et ${right}, et les prédateurs entre ${bottom} et ${top}.`,
    };
  },
});
