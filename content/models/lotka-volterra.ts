import { courseModel } from '../../src/views';

export default courseModel({
  name: { en: 'Lotka–Volterra predation', fr: 'Prédation de Lotka-Volterra' },
  text: `
    N' = a N - b N P
    P' = -c P + d N P
    conserved H = d N - c ln(N) + b P - a ln(P)
    a = 1
    b = 0.5
    c = 0.75
    d = 0.25`,
  positive: true,
  variables: { N: { en: 'prey', fr: 'proies' }, P: { en: 'predators', fr: 'prédateurs' } },
  parameters: {
    a: { meaning: { en: 'prey births', fr: 'natalité de $N$' }, range: [0.3, 2] },
    b: { meaning: { en: 'predation', fr: 'prédation' }, range: [0.25, 1.25] },
    c: { meaning: { en: 'predator deaths', fr: 'mortalité de $P$' }, range: [0.25, 1.5] },
    d: { meaning: { en: 'gain per prey', fr: 'gain par proie' }, range: [0.15, 0.75] },
  },
  behaviours: {
    en: 'Every solution with both species present is periodic, around $(c/d, a/b)$.',
    fr: 'Toute solution où les deux espèces sont présentes est périodique, autour de $(c/d, a/b)$.',
  },
});
