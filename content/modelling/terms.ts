import type { Terms } from '../../src/views/terms';

export default {
  glossary: [
    { en: 'modelling cycle', fr: 'cycle de la modélisation', at: 'modelling-cycle' },
    { en: 'discrete time', fr: 'temps discret', at: 'discrete-and-continuous' },
    { en: 'continuous time', fr: 'temps continu', at: 'discrete-and-continuous' },
    { en: 'geometric sequence', fr: 'suite géométrique', at: 'discrete-and-continuous' },
    { en: 'cobweb', fr: "toile d'araignée", at: 'two-logistic-models' },
    { en: 'orbit diagram', fr: 'diagramme des orbites', at: 'two-logistic-models' },
    { en: 'state', fr: 'état', at: 'frame' },
    { en: 'parameter', fr: 'paramètre', at: 'frame' },
    { en: 'deterministic', fr: 'déterministe', at: 'frame' },
    { en: 'autonomous model', fr: 'modèle autonome', at: 'def-population-model' },
  ],
  symbols: [
    { tex: 't', meaning: { en: 'time', fr: 'temps' } },
    {
      tex: 'N_n',
      meaning: {
        en: 'population at the $n$th count, in discrete time',
        fr: 'effectif au recensement $n$, en temps discret',
      },
      variants: '$p_n$',
    },
    {
      tex: '\\Delta t',
      meaning: { en: 'time between two counts', fr: 'durée entre deux recensements' },
      variants: '$\\Delta_t$',
    },
    { tex: '\\tau', meaning: { en: 'lag of the brake on growth', fr: 'retard du frein à la croissance' } },
    { tex: 'Z', meaning: { en: 'state of a community of populations', fr: "état d'une communauté de populations" } },
  ],
} satisfies Terms;
