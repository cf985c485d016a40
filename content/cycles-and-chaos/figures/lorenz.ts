import { curve, figure, graph, plot, timeAxis, vline, type Marks, type Scene } from '../../../src/views';
import { orbit3d, orbitAngles } from '../../../src/views/orbit-3d';
import lorenz, { lastSteadyHeating, lorenzEquilibria } from '../../models/lorenz';
import { GAP, TWIN_COLOURS, twinsOf, type Twins } from '../twins';

/** The mean rate of separation at r = 28. */
export const EXPONENT = 0.9;
/** A smaller gap can close again, with both solutions still on the same wing. */
const VISIBLE_GAP = 15;
const LAST_STEADY = lastSteadyHeating(10, 8 / 3);

export function twins(scene: Scene): Twins {
  const {
    p,
    starts: [start],
  } = scene;
  return scene.memo('twins', [p.r, p.delta, start], () =>
    twinsOf(scene, [scene.solutions[0], scene.solve(start.with(0, start[0] + p.delta))], 3),
  );
}

export const parting = (scene: Scene): number => twins(scene).gaps.find(([, gap]) => gap > VISIBLE_GAP)?.[0] ?? NaN;

const timeMark = ({ time, until }: Scene): Marks => time < until && vline(time, { dash: false, opacity: 0.5 });

export default figure({
  title: { en: 'Two close starts part ways', fr: 'Deux départs voisins se séparent' },
  caption: {
    en: 'Two solutions start $\\delta$ apart. Below are their values of $x$, and the distance between them on a logarithmic axis. Play the motion, and drag the attractor, or use the arrow keys, to turn it.',
    fr: 'Deux solutions partent à la distance $\\delta$. En dessous : leurs valeurs de $x$, et leur écart sur un axe logarithmique. Lancez l’animation, et faites tourner l’attracteur (doigt, souris ou flèches).',
  },
  model: lorenz,
  parameters: {
    r: { stops: [1, LAST_STEADY, 28] },
    delta: { value: 1e-3, range: [1e-8, 0.1], log: true, meaning: { en: 'gap at the start', fr: 'écart au départ' } },
    ...orbitAngles,
  },
  starts: [[-6, -8, 22]],
  maxStarts: 1,
  window: [
    [-22, 22],
    [-28, 28],
    [0, 52],
  ],
  until: 25,
  play: true,
  // Even in a draft: chaos would turn a coarser one into another trajectory.
  solver: { rtol: 1e-7 },
  presets: {
    rest: { label: { en: 'Rest', fr: 'Repos' }, set: { r: 0.5 } },
    steady: { label: { en: 'Steady', fr: 'Régulier' }, set: { r: 14 } },
    chaos: { label: 'Chaos', set: { r: 28 } },
    precise: { label: { en: 'More precise', fr: 'Plus précis' }, set: { delta: 1e-7 } },
  },
  views: [
    orbit3d({
      aspect: 1.65,
      equilibria: ({ p }) => lorenzEquilibria(p),
      solutions: (scene) => twins(scene).solutions,
      trajectories: (i) => ({ colour: TWIN_COLOURS[i], width: 0.8 }),
    }),
    plot({
      half: 'always',
      aspect: 1.55,
      x: timeAxis,
      y: { range: ({ window }) => window[0], label: '$x$' },
      marks: (scene) => [
        twins(scene).firsts.map((points, i) => curve(points, { colour: TWIN_COLOURS[i], width: 1, series: true })),
        timeMark(scene),
      ],
    }),
    plot({
      half: 'always',
      aspect: 1.55,
      x: timeAxis,
      y: { range: [1e-9, 1e3], log: true, label: GAP, ticks: [1e-8, 1] },
      marks: (scene) => [
        scene.p.r === 28 &&
          graph((t) => scene.p.delta * Math.exp(EXPONENT * t), {
            colour: 'soft',
            dash: true,
            width: 1,
            label: '$δe^{0.9t}$',
            labelAt: 0.4,
          }),
        curve(twins(scene).gaps, { width: 1.25, series: true }),
        timeMark(scene),
      ],
    }),
  ],
  values: {
    parting: (scene) =>
      parting(scene) >= 0
        ? {
            en: `part ways at time ${scene.n(parting(scene), 2)}`,
            fr: `se séparent à l’instant ${scene.n(parting(scene), 2)}`,
          }
        : { en: 'stay together', fr: 'restent ensemble' },
  },
  says(scene) {
    const [delta, date, last] = [scene.p.delta, parting(scene), twins(scene).gaps.at(-1)![1]].map((value) =>
      scene.n(value, 2),
    );
    if (parting(scene) >= 0)
      return {
        en: `Started ${delta} apart, the two solutions part ways at $t$ = ${date}, when their gap passes ${VISIBLE_GAP}.`,
        fr: `Parties à ${delta} l’une de l’autre, les deux solutions se séparent à $t$ = ${date}, quand leur écart dépasse ${VISIBLE_GAP}.`,
      };
    return {
      en: `The two solutions stay together for the whole time shown: their gap goes from ${delta} to ${last}.`,
      fr: `Les deux solutions restent ensemble sur toute la durée affichée : leur écart passe de ${delta} à ${last}.`,
    };
  },
});
