import { figure, timeSeries, vline, type Scene } from '../../../src/views';
import { vessel } from '../../../src/views/vessel';
import model from '../../models/chemostat-vessel';
import { hours } from '../common';

const capacity = ({ p, starts, until }: Scene): number =>
  Math.max(6, starts[0][2] + Math.max(0, p.F_in - p.F_out) * until);

export default figure({
  title: { en: 'The chemostat', fr: 'Le chémostat' },
  caption: {
    en: 'The tint is the substrate and the dots are the microbes. Play the time, then change the two pumps. Here $\\mu(S) = S/4$, $k = 2$ and $S_{\\mathrm{in}} = 4$ g/L.',
    fr: 'La teinte figure le substrat et les points, les microbes. Faites défiler le temps, puis réglez les deux pompes. Ici $\\mu(S) = S/4$, $k = 2$ et $S_{\\mathrm{in}} = 4$ g/L.',
  },
  model,
  parameters: { F_in: { stops: ({ p }) => [p.F_out] }, F_out: { stops: ({ p }) => [p.F_in] } },
  starts: [[4, 0.3, 5]],
  maxStarts: 1,
  window: (scene) => [
    [0, 4.5],
    [0, 2.4],
    [0, capacity(scene)],
  ],
  until: 12,
  timeLabel: hours,
  play: 2.5,
  presets: {
    draining: { label: { en: 'Draining', fr: 'Vidange' }, set: { t: 12 } },
    balanced: { label: { en: 'Equal flows', fr: 'Débits égaux' }, set: { F_out: 1, t: 12 } },
    filling: { label: { en: 'Filling', fr: 'Remplissage' }, set: { F_out: 0.8, t: 12 } },
  },
  views: [
    vessel({ volume: { of: 'V', capacity }, pumps: { inflow: 'F_in', outflow: 'F_out', feed: 'S_in', most: 1.6 } }),
    timeSeries({
      aspect: 2.4,
      show: [
        { of: 'S', labelAt: 0.1 },
        { of: 'N', labelAt: 0.05 },
        { of: 'V', labelAt: 0.4 },
      ],
      y: { label: { en: 'g/L and L', fr: 'g/L et L' } },
      marks: ({ solutions: [{ status, end }] }) =>
        status === 'event' && vline(end, { label: { en: 'empty', fr: 'vide' }, labelAt: 0.5 }),
    }),
  ],
  says(scene) {
    const { F_in, F_out } = scene.p;
    const volume = scene.starts[0][2];
    const [rate, end] = [scene.n(F_in / volume), scene.n(volume / (F_out - F_in))];
    if (F_in < F_out)
      return {
        en: `More leaves than enters: the vessel is empty after ${end} hours, and the solution ends there.`,
        fr: `Il sort plus qu'il n'entre : la cuve est vide après ${end} h, et la solution s'arrête là.`,
      };
    if (F_in > F_out)
      return {
        en: `More enters than leaves: the level rises, and the dilution rate falls from ${rate} an hour.`,
        fr: `Il entre plus qu'il ne sort : le niveau monte, et le taux de dilution, parti de ${rate} par heure, diminue.`,
      };
    return {
      en: `The flows are equal: the level holds, and the dilution rate stays at ${rate} an hour.`,
      fr: `Les débits sont égaux : le niveau se maintient, et le taux de dilution reste de ${rate} par heure.`,
    };
  },
});
