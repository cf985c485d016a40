import { attractorOf, iterate, periodOf, type ParameterValues } from '../../../src/core';
import {
  cloud,
  curve,
  figure,
  landing,
  plot,
  text,
  timeAxis,
  trajectory,
  type Point,
  type Scene,
} from '../../../src/views';
import { cobweb } from '../../../src/views/cobweb';
import { orbitDiagram } from '../../../src/views/orbit-diagram';
import logistic from '../../models/logistic';

const YEARS = 30;
const SIZES = [0, 1.45] as const;

export const nextYear =
  ({ r }: ParameterValues) =>
  (size: number): number =>
    size + r * size * (1 - size);

/** The length of the cycle that the sequence ends on, if it has one of 64 years or less. */
export function period({ p }: Scene): number | undefined {
  // At r = 2 itself the oscillation dies too slowly to be told from a cycle.
  return p.r <= 2 ? 1 : periodOf(attractorOf(nextYear(p), 0.3, { transient: 20_000 }));
}

export default figure({
  title: { en: 'The road to chaos', fr: 'La route du chaos' },
  caption: {
    en: 'The discrete logistic model three ways: year by year beside the continuous model, as a cobweb, and in the long run for every $r$. Raise $r$ slowly past 2.',
    fr: 'Le modèle logistique discret vu de trois façons : année par année à côté du modèle continu, en toile d’araignée, et à long terme pour chaque $r$. Augmentez lentement $r$ au-delà de 2.',
  },
  model: logistic,
  parameters: {
    r: { value: 2.3, range: [0.5, 3], step: 0.005, limits: [0.5, 3], stops: [1, 2] },
    N0: { value: 0.1, range: [0.01, 1.3], step: 0.001, meaning: { en: 'start', fr: 'départ' } },
  },
  fixed: { K: 1 },
  until: YEARS,
  timeLabel: { en: 'years', fr: 'années' },
  presets: {
    steady: { label: { en: 'Steady', fr: 'Stable' }, set: { r: 0.6 } },
    two: { label: { en: '2 years', fr: '2 ans' }, set: { r: 2.3 } },
    four: { label: { en: '4 years', fr: '4 ans' }, set: { r: 2.5 } },
    chaos: { label: 'Chaos', set: { r: 2.7 } },
  },
  views: [
    plot({
      aspect: 2.9,
      x: timeAxis,
      y: { range: [0, 1.7], label: '$N$', ticks: [0, 0.5, 1, 1.5] },
      marks(scene, window) {
        const sizes = iterate(nextYear(scene.p), scene.p.N0, YEARS).map((size, year): Point => [year, size]);
        return [
          trajectory(scene, scene.solve([scene.p.N0]), window, ([size], t) => [t, size], { colour: 0 }),
          curve(sizes, { colour: 1, width: 1 }),
          cloud(sizes, { colour: 1, radius: 2.5 }),
          text([14, 1.55], { en: '— continuous', fr: '— continu' }, { colour: 0, anchor: 'end' }),
          text([16, 1.55], { en: '• discrete', fr: '• discret' }, { colour: 1, anchor: 'start' }),
        ];
      },
    }),
    cobweb({
      half: 'always',
      aspect: 1,
      title: { en: 'Cobweb', fr: "Toile d'araignée" },
      x: { range: SIZES, label: '$N_n$' },
      y: { range: SIZES, label: '$N_{n+1}$' },
      map: ({ p }) => nextYear(p),
      graph: '$g$',
      steps: YEARS,
      start: ({ p }) => p.N0,
      move: (start, scene) => ({ N0: landing(scene, 'N0', start) }),
    }),
    orbitDiagram({
      half: 'always',
      aspect: 1,
      title: { en: 'Long run', fr: 'Long terme' },
      parameter: 'r',
      x: { range: ({ p }) => [p.r < 1.8 ? 0.5 : 1.8, 3] },
      y: { range: SIZES, label: '$N$' },
      map: nextYear,
      seed: 0.3,
    }),
  ],
  says(scene) {
    if (Math.abs(nextYear(scene.p)(scene.p.N0) - 1) < 1e-12) {
      return {
        en: 'This start lands exactly on 1, where births balance deaths. Move it a little.',
        fr: 'Ce départ tombe exactement sur 1, où naissances et décès se compensent. Déplacez-le un peu.',
      };
    }
    const years = period(scene);
    if (years === 1) {
      return scene.p.r > 1
        ? {
            en: 'The sequence overshoots 1, then settles on it in a zigzag.',
            fr: "La suite dépasse 1, puis s'y pose en zigzag.",
          }
        : {
            en: 'The sequence settles on 1, like the continuous model.',
            fr: 'La suite se pose sur 1, comme le modèle continu.',
          };
    }
    return years
      ? {
          en: `The sequence is drawn to a cycle of ${years} years. The continuous model still settles on 1.`,
          fr: `La suite est attirée par un cycle de ${years} ans. Le modèle continu se pose toujours sur 1.`,
        }
      : {
          en: 'No cycle shows: the sequence wanders chaotically. The continuous model still settles on 1.',
          fr: "Aucun cycle n'apparaît : la suite erre de façon chaotique. Le modèle continu se pose toujours sur 1.",
        };
  },
});
