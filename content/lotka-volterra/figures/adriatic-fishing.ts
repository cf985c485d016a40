import type { ParameterValues } from '../../../src/core';
import {
  arrow,
  cloud,
  columnsOf,
  curve,
  dot,
  figure,
  hline,
  pathOf,
  phasePlane,
  plot,
  rectangle,
  text,
} from '../../../src/views';
import type { Point, Scene } from '../../../src/views';
import table from '../../data/dancona-fiume-1914-1923.csv?raw';
import fished from '../../models/lotka-volterra-fished';
import { bothPresent, FINE, MISSING, orDash } from '../orbit';

const { year, selachians_percent: percent } = columnsOf(table);
const catches = year.map((t, k): Point => [t, percent[k]]);
const UNFISHED = { en: 'no fishing', fr: 'sans pêche' };
const FISHED = { en: 'with fishing', fr: 'avec pêche' };

const means = ({ a, b, c, d, E }: ParameterValues): Point => [(c + E) / d, (a - E) / b];

export function sharkShare(p: ParameterValues): number {
  const [sardines, sharks] = means(p);
  return sharks > 0 ? (100 * sharks) / (sardines + sharks) : NaN;
}

export default figure({
  title: { en: 'Fishing favours the sardines', fr: 'La pêche avantage les sardines' },
  caption: {
    en: 'Above, the cycle and its mean, with and without fishing. Below, the share of selachians in the catch at Fiume (D’Ancona, 1926), against the model’s share of sharks, for illustrative constants. Lower the effort, as the war did.',
    fr: 'En haut, le cycle et sa moyenne, avec et sans pêche. En bas, la part des sélaciens dans les prises à Fiume (D’Ancona, 1926), face à la part des requins dans le modèle, aux constantes choisies pour l’exemple. Réduisez l’effort, comme l’a fait la guerre.',
  },
  model: fished,
  parameters: { E: { stops: ({ p }) => [p.a] } },
  starts: [[6.2, 1.9]],
  maxStarts: 1,
  window: [
    [0, 13],
    [0, 4],
  ],
  until: 30,
  solver: FINE,
  presets: {
    peace: { label: { en: 'Peace', fr: 'Paix' }, set: {} },
    war: { label: { en: 'War', fr: 'Guerre' }, set: { E: 0 } },
    overfishing: { label: { en: 'Overfishing', fr: 'Surpêche' }, set: { E: 1.2 } },
  },
  views: [
    phasePlane({
      aspect: 2,
      field: false,
      nullclines: false,
      equilibria: false,
      trajectories:
        ({ p }: Scene) =>
        () => ({ colour: 2, width: 2.2, label: p.E ? FISHED : UNFISHED }),
      marks(scene, window) {
        const { p, starts } = scene;
        const wild = means({ ...p, E: 0 });
        const unfished = scene.memo('unfished', starts, () => scene.solve(starts[0], { parameters: { E: 0 } }));
        return [
          p.E > 0 && curve(pathOf(unfished, window), { colour: 'soft', width: 1.25, label: UNFISHED }),
          dot(wild, { colour: 'soft', label: { en: 'mean', fr: 'moyenne' } }),
          p.E < p.a && [p.E > 0.05 && arrow(wild, means(p), { width: 1.5 }), dot(means(p), { colour: 2 })],
        ];
      },
    }),
    plot({
      aspect: 2.4,
      x: { range: [1913.5, 1923.5], label: { en: 'year', fr: 'année' }, ticks: [1914, 1917, 1920, 1923] },
      y: { range: [0, 45], label: { en: 'sharks, % of the catch', fr: 'requins, % des prises' } },
      marks: ({ p }) => [
        rectangle([1914.5, 1918.5], [0, 45], { colour: 'soft', opacity: 0.1 }),
        text([1916.5, 4], { en: 'war', fr: 'guerre' }, { colour: 'soft' }),
        p.E > 0 && hline(sharkShare({ ...p, E: 0 }), { label: UNFISHED, labelAt: 0.9 }),
        p.E < p.a &&
          hline(sharkShare(p), { colour: 2, width: 2, dash: false, label: p.E ? FISHED : UNFISHED, labelAt: 0.62 }),
        curve(catches, { colour: 1, width: 1.25, label: 'Fiume', labelAt: 0.2 }),
        cloud(catches, { colour: 1, radius: 3.5 }),
      ],
    }),
  ],
  values: { share: ({ p }) => orDash(sharkShare(p)) },
  says(scene) {
    const { p } = scene;
    if (!bothPresent(scene.starts[0])) {
      return MISSING;
    }
    if (p.E >= p.a) {
      return p.E > p.a
        ? {
            en: 'Sardines are caught faster than they breed: both species die out.',
            fr: 'Les sardines sont pêchées plus vite qu’elles ne naissent : les deux espèces s’éteignent.',
          }
        : {
            en: 'The nets take all the sardines’ growth, and the sharks die out.',
            fr: 'Les filets prennent tout l’accroissement des sardines, et les requins s’éteignent.',
          };
    }
    const [sardines, sharks, share] = [...means(p), sharkShare(p)].map((value) => scene.n(value));
    return {
      en: `The means are ${sardines} for the sardines and ${sharks} for the sharks, who make up ${share}% of the fish.`,
      fr: `Les moyennes valent ${sardines} pour les sardines et ${sharks} pour les requins, qui forment ${share} % des poissons.`,
    };
  },
});
