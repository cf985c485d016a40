import type { Solution } from '../../../src/core';
import { curve, dot, figure, plot, timeAxis, trajectory, vline, type Point, type Scene } from '../../../src/views';
import twoBody, { orbitalPeriod } from '../../models/two-body';
import { GAP, TWIN_COLOURS, twinsOf, type Twins } from '../twins';

const energy = ({ p }: Scene): number => +(p.v ** 2 / 2 - 1).toFixed(12);

export function twins(scene: Scene): Twins {
  const { v, delta } = scene.p;
  return scene.memo('twins', scene.p, () =>
    twinsOf(
      scene,
      [v, v + delta].map((speed) => scene.solve([1, 0, 0, speed])),
      2,
    ),
  );
}

/** Later turns of a closed orbit would only be drawn over the first. */
function firstTurn(solution: Solution): Solution {
  const H = solution.at(0)[3] ** 2 / 2 - 1;
  return H < 0 ? { ...solution, end: Math.min(solution.end, orbitalPeriod(H, 1)) } : solution;
}

export default figure({
  title: { en: 'Clockwork, not chaos', fr: 'Une mécanique d’horloge, sans chaos' },
  caption: {
    en: 'Two planets are launched with speeds $v$ and $v + \\delta$. Their gap swells and shrinks on each turn, but its peaks rise only along a straight line, on an ordinary axis. $H$ and $\\ell$ are computed along the first orbit.',
    fr: 'Deux planètes sont lancées aux vitesses $v$ et $v + \\delta$. Leur écart enfle et se réduit à chaque tour, mais ses pics ne montent qu’en ligne droite, sur un axe ordinaire. $H$ et $\\ell$ sont calculés le long de la première orbite.',
  },
  model: twoBody,
  parameters: {
    v: {
      value: 1.18,
      range: [0.7, 1.5],
      stops: [1, Math.SQRT2],
      meaning: { en: 'launch speed', fr: 'vitesse initiale' },
    },
    delta: { value: 0.002, range: [1e-4, 0.004], log: true, meaning: { en: 'extra speed', fr: 'vitesse en plus' } },
  },
  until: 60,
  play: true,
  solver: ({ draft }) => ({ rtol: draft ? 1e-6 : 1e-8 }),
  presets: {
    circle: { label: { en: 'Circle', fr: 'Cercle' }, set: { v: 1 } },
    ellipse: { label: 'Ellipse', set: { v: 1.2 } },
    escape: { label: { en: 'Escape', fr: 'Fuite' }, set: { v: 1.45 } },
    precise: { label: { en: 'More precise', fr: 'Plus précis' }, set: { delta: 0.0002 } },
  },
  views: [
    plot({
      aspect: 1.9,
      equal: true,
      x: { range: [-3.5, 1.5], label: '$q_1$' },
      y: { range: [-1.8, 1.8], label: '$q_2$' },
      marks: (scene, window) => [
        dot([0, 0], { radius: 7, label: { en: 'star', fr: 'étoile' } }),
        twins(scene).solutions.map((solution, i) => {
          const turn = scene.memo(`turn ${i}`, scene.p, () => firstTurn(solution));
          const colour = TWIN_COLOURS[i];
          const position = ([x, y]: number[]): Point => [x, y];
          return [
            trajectory(scene, turn, window, position, { colour, width: i ? 1 : 2.5, arrows: 1 - i, key: 'q' }),
            dot(position(solution.at(scene.time)), { colour, radius: 4 }),
          ];
        }),
      ],
    }),
    plot({
      half: 'always',
      aspect: 1.7,
      x: timeAxis,
      y: { range: [-1, 2], label: { en: 'conserved', fr: 'invariants' } },
      marks(scene) {
        const [solution] = twins(scene).solutions;
        return ['H', 'l'].map((name, i) => {
          const value = scene.formula(name);
          const points = Array.from({ length: 61 }, (_, t): Point => [t, value(solution.at(t))]);
          return curve(points, { colour: i ? 'ink' : 2, label: i ? '$ℓ$' : '$H$', series: true });
        });
      },
    }),
    plot({
      half: 'always',
      aspect: 1.7,
      x: timeAxis,
      y: { range: [0, 1.5], label: GAP },
      marks: (scene) => [
        curve(twins(scene).gaps, { width: 1.5, series: true }),
        scene.time < scene.until && vline(scene.time, { dash: false, opacity: 0.5 }),
      ],
    }),
  ],
  values: { energy },
  says(scene) {
    const H = energy(scene);
    if (H >= 0)
      return {
        en: `The energy, ${scene.n(H)}, is not negative: the planet leaves and never comes back.`,
        fr: `L’énergie, ${scene.n(H)}, n’est pas négative : la planète part sans retour.`,
      };
    const [period, gap] = [scene.n(orbitalPeriod(H, 1)), scene.n(twins(scene).gaps.at(-1)![1], 2)];
    return {
      en: `The orbit is closed, with period ${period}. At $t$ = ${scene.until} the two planets are ${gap} apart.`,
      fr: `L’orbite est fermée, de période ${period}. À $t$ = ${scene.until}, les deux planètes sont distantes de ${gap}.`,
    };
  },
});
