import type { Flow } from '../../src/views/compartments';

export const days = { en: 'time $t$, in days', fr: 'temps $t$, en jours' };
export const noCases = {
  en: 'With no cases at the start, there never are any.',
  fr: "Sans malades au départ, il n'y en a jamais.",
};
export const share = { en: 'share of the population', fr: 'part de la population' };

export const sirFlows: Flow[] = [
  { from: 'S', to: 'I', rate: 'beta S I', label: '$βSI$' },
  { from: 'I', to: 'R', rate: 'nu I', label: '$νI$' },
];
