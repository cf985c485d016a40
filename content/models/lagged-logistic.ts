import { courseModel } from '../../src/views';

export default courseModel({
  name: { en: 'Logistic growth with a late brake', fr: 'Croissance logistique à frein tardif' },
  text: `
    N' = r N (1 - C)
    C' = (N - C)/tau
    r = 1.2
    tau = 1.5`,
  positive: true,
  variables: { N: 'population', C: { en: 'crowding felt', fr: 'densité ressentie' } },
  parameters: {
    r: { meaning: { en: 'intrinsic rate', fr: 'taux intrinsèque' }, range: [0.4, 1.5] },
    tau: { meaning: { en: 'lag of the brake', fr: 'retard du frein' }, range: [0.05, 2] },
  },
  behaviours: {
    en: 'Every positive population tends to 1, with dying oscillations if $r\\tau > 1/4$.',
    fr: 'Toute population positive tend vers 1, avec des oscillations amorties si $r\\tau > 1/4$.',
  },
});

/** The longest lag for which the population does not oscillate. */
export const criticalLag = (r: number): number => 1 / (4 * r);
