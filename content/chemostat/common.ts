export const hours = { en: 'time $t$, in hours', fr: 'temps $t$, en heures' };
export const sterile = {
  en: 'With no microbes at the start, there never are any.',
  fr: "Sans microbes au départ, il n'y en a jamais.",
};
