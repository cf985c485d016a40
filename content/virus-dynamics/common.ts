export const days = { en: 'time $t$, in days', fr: 'temps $t$, en jours' };
export const uninfected = {
  en: 'With no virus and no infected cell at the start, there never are any.',
  fr: "Sans virus ni cellule infectée au départ, il n'y en a jamais.",
};
