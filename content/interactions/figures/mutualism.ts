import { figure, hline, phasePlane, timeSeries, vline, type Scene } from '../../../src/views';
import interactingPair, { sharedEquilibrium } from '../../models/interacting-pair';

const product = ({ p }: Scene): number => +(p.a12 * p.a21).toFixed(12);
const APART = { en: 'apart', fr: 'séparées' };

export default figure({
  title: { en: 'Better together, up to a point', fr: 'Mieux ensemble, jusqu’à un certain point' },
  caption: {
    en: 'Apart, each species would settle at 1. Raise the benefits: the nullclines swing open, and their crossing runs off to infinity as $a_{12}a_{21}$ reaches 1.',
    fr: 'Séparées, les espèces s’établiraient chacune à 1. Augmentez les bénéfices : les isoclines s’écartent, et leur intersection part à l’infini quand $a_{12}a_{21}$ atteint 1.',
  },
  model: interactingPair,
  parameters: {
    a12: { value: 0.5, range: [0, 1.6], limits: [0, 100], stops: ({ p }) => (p.a21 ? [1 / p.a21] : []) },
    a21: { value: 0.7, range: [0, 1.6], limits: [0, 100], stops: ({ p }) => (p.a12 ? [1 / p.a12] : []) },
  },
  starts: [
    [0.3, 4],
    [5.5, 0.5],
    [0.3, 0.1],
  ],
  window: [
    [0, 7],
    [0, 7],
  ],
  until: 10,
  // This far off the plot, the blow-up is only an instant away.
  solver: { events: [{ when: (_, state) => state[0] - 1e4 }] },
  presets: {
    weak: { label: { en: 'Weak', fr: 'Faible' }, set: { a12: 0.3, a21: 0.5 } },
    strong: { label: { en: 'Strong', fr: 'Fort' }, set: { a12: 0.75, a21: 0.9 } },
    parallel: { label: { en: 'Parallel', fr: 'Parallèles' }, set: { a12: 1, a21: 1 } },
    runaway: { label: { en: 'Runaway', fr: 'Emballement' }, set: { a12: 1.2, a21: 1.4 } },
  },
  views: [
    phasePlane({ aspect: 1.7 }),
    timeSeries({
      aspect: 3.6,
      marks: (scene) => [
        hline(1, { colour: 2, label: APART, labelAt: 0.55 }),
        product(scene) > 1 &&
          scene.solutions.at(-1)?.status === 'event' &&
          vline(scene.solutions.at(-1)!.end, { label: { en: 'blow-up', fr: 'explosion' } }),
      ],
    }),
  ],
  readout: false,
  values: { product },
  says(scene) {
    const loop = `$a_{12}a_{21}$ = ${scene.n(product(scene))}`;
    if (product(scene) > 1)
      return {
        en: `${loop}: the nullclines draw apart, and two partners blow up in finite time.`,
        fr: `${loop} : les isoclines s’écartent, et deux partenaires explosent en temps fini.`,
      };
    if (product(scene) === 1)
      return {
        en: `${loop}: the nullclines are parallel, and two partners grow without bound.`,
        fr: `${loop} : les isoclines sont parallèles, et deux partenaires croissent sans limite.`,
      };
    const [end, apart] = [scene.pair(sharedEquilibrium(scene.p.a12, scene.p.a21)), scene.pair([1, 1])];
    return {
      en: `${loop}: together the species settle at ${end}, against ${apart} apart.`,
      fr: `${loop} : ensemble, les espèces s’établissent en ${end} ; séparées, en ${apart}.`,
    };
  },
});
