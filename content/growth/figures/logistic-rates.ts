import type { ParameterValues } from '../../../src/core';
import { area, dot, figure, graph, plot, vline, type Mark, type Scene } from '../../../src/views';

export const logisticOf = ({ b0, d0, alpha, beta }: ParameterValues): { r: number; K: number } => ({
  r: b0 - d0,
  K: (b0 - d0) / (alpha + beta),
});

const WIDEST = 200;
const x = { range: [0, WIDEST], label: '$N$' } as const;
const capacity = ({ p }: Scene): number => logisticOf(p).K;

export default figure({
  title: { en: 'Where births meet deaths', fr: 'Là où les décès rattrapent les naissances' },
  caption: {
    en: 'Crowding lowers the birth rate and raises the death rate. The gap between them, drawn again below, is the growth per head. Move any slider, and watch the crossing $K$.',
    fr: 'La densité abaisse la natalité et élève la mortalité. Leur écart, redessiné en dessous, est la croissance par individu. Déplacez un curseur et suivez le croisement $K$.',
  },
  parameters: {
    b0: { value: 1, range: [0.6, 1.2], step: 0.01, meaning: { en: 'births, no crowd', fr: 'natalité à vide' } },
    d0: { value: 0.2, range: [0.05, 0.5], step: 0.01, meaning: { en: 'deaths, no crowd', fr: 'mortalité à vide' } },
    beta: { value: 0.005, range: [0, 0.01], step: 1e-4, meaning: { en: 'fall in births', fr: 'baisse de $b$' } },
    alpha: { value: 0.003, range: [0, 0.01], step: 1e-4, meaning: { en: 'rise in deaths', fr: 'hausse de $d$' } },
  },
  views: [
    plot({
      aspect: 2.3,
      x,
      y: { range: [0, 1.25], label: { en: 'rate per head', fr: 'taux par individu' } },
      marks(scene) {
        const { b0, d0, alpha, beta } = scene.p;
        const [births, deaths] = [(N: number): number => b0 - beta * N, (N: number): number => d0 + alpha * N];
        const K = Math.min(capacity(scene), 2 * WIDEST);
        const between = (from: number, to: number, colour: number): Mark =>
          area([[[from, births(from)], [to, births(to)], [to, deaths(to)], [from, deaths(from)]]], { colour }); // prettier-ignore
        return [
          between(0, K, 2),
          between(K, 2 * WIDEST, 1),
          graph(births, { colour: 2, label: { en: 'births $b(N)$', fr: 'natalité $b(N)$' }, labelAt: 0.2 }),
          graph(deaths, { colour: 1, label: { en: 'deaths $d(N)$', fr: 'mortalité $d(N)$' }, labelAt: 0.85 }),
          vline(K),
          dot([K, births(K)]),
        ];
      },
    }),
    plot({
      aspect: 3.4,
      x,
      y: { range: [-0.9, 1.25], label: { en: 'growth per head $N′/N$', fr: 'croissance par individu $N′/N$' } },
      marks(scene) {
        const { r, K } = logisticOf(scene.p);
        return [
          graph((N) => r * (1 - N / K), { colour: 0 }),
          dot([0, r], { colour: 0, radius: 3.5, label: '$r$' }),
          K <= WIDEST && [vline(K), dot([K, 0], { label: '$K$' })],
        ];
      },
    }),
  ],
  values: { rate: ({ p }) => logisticOf(p).r, capacity },
  says(scene) {
    const [r, K] = [scene.n(logisticOf(scene.p).r), capacity(scene)];
    return Number.isFinite(K)
      ? {
          en: `Growth per head falls from $r$ = ${r} to zero at $K$ = ${scene.n(K)}. Beyond that, deaths prevail.`,
          fr: `La croissance par individu tombe de $r$ = ${r} à zéro en $K$ = ${scene.n(K)}. Au-delà, les décès dominent.`,
        }
      : {
          en: `Crowding does no harm, and the lines never cross: this is Malthus’s model, with $r$ = ${r}.`,
          fr: `La densité est sans effet et les droites ne se coupent jamais : c’est le modèle de Malthus, avec $r$ = ${r}.`,
        };
  },
});
