import { figure, timeSeries } from '../../../src/views';
import { compartments } from '../../../src/views/compartments';
import model, { reproductionNumber, settledState } from '../../models/virus';
import { days, uninfected } from '../common';

export default figure({
  title: { en: 'An infection, cell by cell', fr: 'Une infection, cellule par cellule' },
  caption: {
    en: 'Infected cells make virions, and virions infect healthy cells (dashed arrow). Lower $\\beta$ or $\\gamma$ until $R_0$ is under 1, and that loop can no longer feed itself.',
    fr: "Les cellules infectées fabriquent des virions, et les virions infectent les cellules saines (flèche en tirets). Baissez $\\beta$ ou $\\gamma$ jusqu'à ce que $R_0$ passe sous 1 : cette boucle ne s'entretient plus.",
  },
  model,
  parameters: {
    beta: { stops: ({ p }) => [p.beta / reproductionNumber(p)] },
    gamma: { stops: ({ p }) => [p.gamma / reproductionNumber(p)] },
  },
  starts: [[100, 8, 20]],
  maxStarts: 1,
  window: [
    [0, 160],
    [0, 160],
    [0, 160],
  ],
  until: 40,
  timeLabel: days,
  play: true,
  presets: {
    lasting: { label: { en: 'Untreated', fr: 'Sans traitement' }, set: {} },
    entry: { label: { en: 'Low $β$', fr: '$β$ faible' }, set: { beta: 0.0012 } },
    production: { label: { en: 'Low $γ$', fr: '$γ$ faible' }, set: { gamma: 0.75 } },
  },
  views: [
    compartments({
      flows: [
        { from: 'f', to: 'c', rate: 'beta f v', label: '$β\\,f\\,v$', via: 'v' },
        { from: 'c', to: 'v', rate: 'gamma c', label: '$γc$', produced: true },
        { to: 'f', rate: 'alpha', label: '$\\alpha$' },
        { from: 'f', rate: 'mu_f f', label: '$\\mu_f\\,f$' },
        { from: 'c', rate: 'mu_c c', label: '$\\mu_c\\,c$' },
        { from: 'v', rate: 'mu_v v', label: '$\\mu_v\\,v$' },
      ],
    }),
    timeSeries({
      aspect: 2.3,
      show: [{ of: 'f', labelAt: 0 }, { of: 'c', labelAt: 0.2 }, 'v'],
      y: { label: 'populations' },
    }),
  ],
  says(scene) {
    if (!scene.starts[0].slice(1).some(Boolean)) return uninfected;
    const [f, , v] = settledState(scene.p);
    const [R0, healthy] = [scene.n(reproductionNumber(scene.p)), scene.n(f)];
    return v > 0
      ? {
          en: `$R_0$ = ${R0}: the infection lasts, and holds the healthy cells down at ${healthy}.`,
          fr: `$R_0$ = ${R0} : l'infection s'installe, et maintient les cellules saines à ${healthy}.`,
        }
      : {
          en: `$R_0$ = ${R0}: the virus is cleared, and the healthy cells return to ${healthy}.`,
          fr: `$R_0$ = ${R0} : le virus est éliminé, et les cellules saines reviennent à ${healthy}.`,
        };
  },
  values: { R0: ({ p }) => reproductionNumber(p) },
});
