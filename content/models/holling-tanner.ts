import { courseModel } from '../../src/views';

export default courseModel({
  name: { en: 'Holling–Tanner predation', fr: 'Prédation de Holling-Tanner' },
  text: `
    N' = r N (1 - N/K) - (b N P)/(N + h)
    P' = c P (1 - (d P)/N)
    r = 1, K = 10, b = 1.6, h = 2, c = 0.1, d = 1`,
  positive: true,
  variables: { N: { en: 'prey', fr: 'proies' }, P: { en: 'predators', fr: 'prédateurs' } },
  parameters: {
    r: { meaning: { en: 'growth of the prey', fr: 'croissance des proies' }, range: [0.5, 2] },
    K: { meaning: { en: 'carrying capacity', fr: 'capacité limite' }, range: [4, 12] },
    b: { meaning: { en: 'appetite of a predator', fr: 'appétit d’un prédateur' }, range: [0.5, 2] },
    h: { meaning: { en: 'half-saturation', fr: 'demi-saturation' }, range: [1, 4] },
    c: { meaning: { en: 'predator growth', fr: 'croissance de $P$' }, range: [0.04, 0.4], step: 0.005 },
    d: { meaning: { en: 'prey for one predator', fr: 'proies par prédateur' }, range: [0.8, 3] },
  },
  behaviours: {
    en: 'Steady coexistence, or a limit cycle when the predators respond slowly ($c < G$).',
    fr: 'Coexistence stationnaire, ou cycle limite quand les prédateurs réagissent lentement ($c < G$).',
  },
});
