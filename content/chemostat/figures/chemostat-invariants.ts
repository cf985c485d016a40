import {
  area,
  arrow,
  curve,
  figure,
  graph,
  hline,
  phasePlane,
  timeSeries,
  type Marks,
  type Scene,
} from '../../../src/views';
import chemostat from '../../models/chemostat';
import { hours } from '../common';

function triangle(scene: Scene): Marks {
  const { S_in, k } = scene.p;
  const [S, N] = scene.starts[0];
  const most = Math.max(S + k * N, S_in);
  return (
    S >= 0 &&
    N >= 0 &&
    S_in >= 0 &&
    area(
      [
        [
          [0, 0],
          [most, 0],
          [0, most / k],
        ],
      ],
      { colour: 2, opacity: 0.13 },
    )
  );
}

export default figure({
  title: { en: 'Where a culture can go', fr: 'Où une culture peut aller' },
  caption: {
    en: 'The trajectory stays in the shaded triangle, and its total $S + kN$ relaxes to $S_{\\mathrm{in}}$. Drag the start anywhere, even below the axis, or make the feed negative.',
    fr: "La trajectoire reste dans le triangle teinté, et son total $S + kN$ rejoint $S_{\\mathrm{in}}$. Déplacez le départ où vous voulez, même sous l'axe, ou rendez l'alimentation négative.",
  },
  // Negative starts are allowed, to show what the hypotheses are for.
  model: { ...chemostat, positive: false },
  parameters: { S_in: { range: [-1, 6], step: 0.1 } },
  starts: [[5, 1.5]],
  maxStarts: 1,
  window: [
    [-1.2, 8.5],
    [-0.8, 4.3],
  ],
  until: 20,
  // Further into a blow-up, S + kN would be lost in rounding.
  solver: { events: [{ when: (_, state) => state[1] + 1e6 }] },
  timeLabel: hours,
  views: [
    phasePlane({
      aspect: 1.7,
      nullclines: false,
      equilibria: false,
      trajectories: { width: 2.25 },
      marks: (scene) => [
        triangle(scene),
        curve(
          [
            [0, 1e3],
            [0, 0],
            [1e3, 0],
          ],
          { colour: 'soft', width: 1.25 },
        ),
        graph((S) => (scene.p.S_in - S) / scene.p.k, {
          colour: 2,
          dash: true,
          width: 1.5,
          label: '$S + kN = S_{in}$',
          labelAt: 0.65,
        }),
        [0.7, 1.5, 2.3, 3.1].map((N) =>
          arrow([0, N], [0.9 * Math.sign(scene.rates([0, N])[0]), N], { colour: 0, width: 1.5 }),
        ),
      ],
    }),
    timeSeries({
      aspect: 3.2,
      show: [{ of: 'S + k N', colour: 2 }],
      y: {
        range: ({ p, starts: [[S, N]] }) => [-1.5, Math.max(9, 1.1 * (S + p.k * N), 1.1 * p.S_in)],
        label: '$C = S + kN$',
      },
      marks: ({ p }) => hline(p.S_in, { colour: 2, label: '$S_{in}$', labelAt: 0.9 }),
    }),
  ],
  says(scene) {
    const [S, N] = scene.starts[0];
    const { S_in, k } = scene.p;
    if (N < 0)
      return {
        en: 'A negative biomass stays negative, and nothing keeps the solution bounded any more.',
        fr: 'Une biomasse négative le reste, et plus rien ne garantit que la solution soit bornée.',
      };
    if (S_in < 0)
      return {
        en: 'With a negative feed the arrows on $S = 0$ point outward, and the substrate ends up negative.',
        fr: 'Avec une alimentation négative, les flèches sortent par $S = 0$, et le substrat finit négatif.',
      };
    if (S < 0)
      return {
        en: 'The start is outside the quadrant. Any positive feed brings it back for good.',
        fr: "Le départ est hors du quadrant. Toute alimentation strictement positive l'y ramène pour de bon.",
      };
    if (N === 0)
      return {
        en: 'With no microbes at the start there never are any, and $S$ tends to $S_{in}$.',
        fr: "Sans microbes au départ, il n'y en a jamais, et $S$ tend vers $S_{in}$.",
      };
    const [from, to] = [scene.n(S + k * N), scene.n(S_in)];
    return {
      en: `Neither concentration turns negative, and the total nutrient, at first ${from}, tends to ${to}\u00a0g/L.`,
      fr: `Aucune concentration ne devient négative, et le nutriment total, parti de ${from}, tend vers ${to}\u00a0g/L.`,
    };
  },
});
