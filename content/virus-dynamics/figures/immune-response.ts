import {
  curve,
  dot,
  figure,
  graph,
  handle,
  landing,
  parameterAxis,
  pathOf,
  plot,
  rectangle,
  timeSeries,
  type Change,
  type Point,
  type Scene,
} from '../../../src/views';
import model from '../../models/immune-response';
import { criticalResponse, reproductionNumber, settledState } from '../../models/virus';
import { days, uninfected } from '../common';

const critical = ({ p }: Scene): number => Math.max(0, criticalResponse(p));
const respond = ([value]: Point, scene: Scene): Change => ({ zeta: landing(scene, 'zeta', value) });

export default figure({
  title: { en: 'The immune response', fr: 'La réponse immunitaire' },
  caption: {
    en: 'Above, the healthy cells and the virions; dashed, the virions with no response. Below, the level at which the virus settles, against $\\zeta$. Push $\\zeta$ past $\\zeta_c$, then make the virus more infectious.',
    fr: 'En haut, les cellules saines et les virions ; en tirets, les virions sans riposte. En bas, le niveau auquel le virus se fixe, en fonction de $\\zeta$. Poussez $\\zeta$ au-delà de $\\zeta_c$, puis rendez le virus plus infectieux.',
  },
  model,
  parameters: { zeta: { stops: (scene) => [critical(scene)] }, beta: {} },
  starts: [[100, 4, 10]],
  maxStarts: 1,
  window: [
    [0, 135],
    [0, 135],
    [0, 135],
  ],
  until: 60,
  timeLabel: days,
  presets: {
    none: { label: { en: 'None', fr: 'Aucune' }, set: { zeta: 0 } },
    weak: { label: { en: 'Weak', fr: 'Faible' }, set: {} },
    strong: { label: { en: 'Strong', fr: 'Forte' }, set: { zeta: 0.08 } },
    virulent: { label: { en: 'High $β$', fr: '$β$ élevé' }, set: { zeta: 0.08, beta: 0.012 } },
  },
  views: [
    timeSeries({
      aspect: 2,
      y: { label: 'populations' },
      show: [
        { of: 'f', width: 1.5, labelAt: 0.7, label: { en: 'healthy cells $f$', fr: 'cellules saines $f$' } },
        { of: 'v', width: 2.75, label: 'virions $v$' },
      ],
      marks: (scene, window) =>
        scene.p.zeta > 0 &&
        curve(
          pathOf(scene.solve(scene.starts[0], { parameters: { zeta: 0 } }), window, ([, , v], t) => [t, v]),
          {
            colour: 2,
            width: 1.25,
            dash: true,
            label: { en: '$v$ if $\\zeta = 0$', fr: '$v$ si $\\zeta = 0$' },
            labelAt: 0.3,
          },
        ),
    }),
    plot({
      aspect: 3.1,
      x: parameterAxis('zeta'),
      y: {
        range: ({ p }) => [0, Math.max(50, 1.1 * settledState({ ...p, zeta: 0 })[2])],
        label: { en: 'lasting virus $v^*$', fr: 'virus persistant $v^*$' },
      },
      tap: respond,
      marks: (scene, [[, right], heights]) => [
        !scene.hidden &&
          critical(scene) < right && [
            rectangle([critical(scene), right], heights, { colour: 0, label: { en: 'cleared', fr: 'éliminé' } }),
            critical(scene) > 0 && dot([critical(scene), 0], { radius: 3, label: '$\\zeta_c$' }),
          ],
        graph((zeta) => settledState({ ...scene.p, zeta })[2], { colour: 2, width: 2.5 }),
        handle([scene.p.zeta, settledState(scene.p)[2]], { name: '$\\zeta$', move: (to) => respond(to, scene) }),
      ],
    }),
  ],
  says(scene) {
    if (!scene.starts[0].slice(1).some(Boolean)) return uninfected;
    const [number, level] = [reproductionNumber(scene.p), settledState(scene.p)[2]];
    const [R, v] = [scene.n(number), scene.n(level)];
    if (Math.abs(number - 1) <= 1e-9)
      return {
        en: '$R_\\zeta$ = 1: the response is just critical, and the plateau has come down to 0.',
        fr: '$R_\\zeta$ = 1 : la riposte est tout juste critique, et le plateau est descendu à 0.',
      };
    return level > 0
      ? {
          en: `$R_\\zeta$ = ${R}: the infection lasts, and the virions settle at ${v}.`,
          fr: `$R_\\zeta$ = ${R} : l'infection s'installe, et les virions se fixent à ${v}.`,
        }
      : {
          en: `$R_\\zeta$ = ${R}: virions vanish before they replace themselves, and the virus is cleared.`,
          fr: `$R_\\zeta$ = ${R} : les virions disparaissent avant de se remplacer, et le virus est éliminé.`,
        };
  },
  values: { critical },
});
