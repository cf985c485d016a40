import { courseModel } from '../../src/views';

export default courseModel({
  name: { en: "Bernoulli's smallpox model", fr: 'Modèle de Bernoulli pour la variole' },
  text: `
    S' = -a S - m S
    N' = -a b S - m N
    a = 1/8, b = 1/8, m = 1/30`,
  variables: { S: { en: 'never infected', fr: 'jamais infectés' }, N: { en: 'survivors', fr: 'survivants' } },
  parameters: {
    a: { meaning: { en: 'yearly rate of infection', fr: "taux annuel d'infection" }, range: [0.01, 0.3], step: 0.005 },
    b: {
      meaning: { en: 'risk if infected', fr: 'risque si infecté' },
      range: [0, 0.4],
      step: 0.005,
    },
    m: { meaning: { en: 'other mortality', fr: 'autre mortalité' }, range: [0.02, 0.1] },
  },
  behaviours: {
    en: 'In the long run smallpox removes a fraction $b$ of those who would have survived.',
    fr: 'À la longue, la variole retranche une fraction $b$ de ceux qui auraient survécu.',
  },
  positive: true,
});
