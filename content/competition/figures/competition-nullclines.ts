import { area, clamp, curve, figure, handle, phasePlane, type Marks, type Point, type Scene } from '../../../src/views';
import competition from '../../models/competition';
import { crossing, outcomeOf, VERDICTS } from '../outcome';

/** Where an end may be dropped: in tenths, so that two ends can meet exactly, and within the sliders' reach. */
const place = (value: number): number => clamp(Math.round(10 * value) / 10, [1, 4]);

function lines(scene: Scene): Marks {
  const { K1, K2, alpha, beta } = scene.p;
  const first: Point[] = [
    [K1, 0],
    [0, K1 / alpha],
  ];
  const second: Point[] = [
    [0, K2],
    [K2 / beta, 0],
  ];
  const [top, right] = [K1 / alpha, K2 / beta];

  return [
    [first, second].map((ends, colour) => [
      area([[[0, 0], ...ends]], { colour, opacity: 0.1 }),
      curve(ends, { colour, width: 2.25, label: `$N_${colour + 1}' = 0$`, labelAt: 0.8 }),
    ]),
    handle(first[0], {
      colour: 0,
      name: '$K_1$',
      label: '$K_1$',
      move: ([x]) => ({ K1: place(x), alpha: place(x) / top }),
    }),
    handle(first[1], { colour: 0, name: '$K_1/α$', label: '$K_1/α$', move: ([, y]) => ({ alpha: K1 / place(y) }) }),
    handle(second[0], {
      colour: 1,
      name: '$K_2$',
      label: '$K_2$',
      move: ([, y]) => ({ K2: place(y), beta: place(y) / right }),
    }),
    handle(second[1], { colour: 1, name: '$K_2/β$', label: '$K_2/β$', move: ([x]) => ({ beta: K2 / place(x) }) }),
  ];
}

export default figure({
  title: { en: 'Two lines to move', fr: 'Deux droites à déplacer' },
  caption: {
    en: 'Each species increases in the triangle under its own line. Drag the four ends along the axes, and watch the lines’ crossing enter and leave the quadrant.',
    fr: 'Chaque espèce augmente dans le triangle situé sous sa droite. Faites glisser les quatre extrémités le long des axes, et regardez le croisement des droites entrer dans le quadrant ou en sortir.',
  },
  model: competition,
  parameters: {
    K1: {},
    K2: {},
    alpha: { value: 0.55, range: [0.25, 4], log: true, stops: ({ p }) => [p.K1 / p.K2] },
    beta: { value: 0.55, range: [0.25, 4], log: true, stops: ({ p }) => [p.K2 / p.K1] },
  },
  window: ({ p }) => [
    [0, Math.max(4.3, 1.07 * p.K1, (1.07 * p.K2) / p.beta)],
    [0, Math.max(4.3, 1.07 * p.K2, (1.07 * p.K1) / p.alpha)],
  ],
  presets: {
    weak: { label: { en: 'Weak', fr: 'Faible' }, set: {} },
    strong: { label: { en: 'Strong', fr: 'Forte' }, set: { K1: 3.5, K2: 3.5, alpha: 1.75, beta: 1.75 } },
    apart: { label: { en: 'No crossing', fr: 'Sans croisement' }, set: { K1: 2.5, K2: 2, alpha: 0.625, beta: 1 } },
  },
  views: [phasePlane({ aspect: 1.2, nullclines: false, marks: lines })],
  says(scene) {
    const at = scene.pair(crossing(scene.p));
    return {
      coexistence: {
        en: `Competition is weak: the lines cross at ${at}, a fourth equilibrium, which is stable.`,
        fr: `La compétition est faible : les droites se coupent en ${at}, un quatrième équilibre, qui est stable.`,
      },
      founder: {
        en: `Competition is strong: the lines cross at ${at}, a fourth equilibrium, which is a saddle.`,
        fr: `La compétition est forte : les droites se coupent en ${at}, un quatrième équilibre, qui est un col.`,
      },
      first: {
        en: 'The line of species 1 lies above the other: no equilibrium has both species.',
        fr: 'La droite de l’espèce 1 est au-dessus de l’autre : aucun équilibre ne réunit les deux espèces.',
      },
      second: {
        en: 'The line of species 2 lies above the other: no equilibrium has both species.',
        fr: 'La droite de l’espèce 2 est au-dessus de l’autre : aucun équilibre ne réunit les deux espèces.',
      },
      identical: VERDICTS.identical,
    }[outcomeOf(scene.p)];
  },
});
