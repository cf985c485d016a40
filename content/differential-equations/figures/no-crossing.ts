import { area, dot, figure, graph, plot, timeAxis, vline, type Point, type Scene } from '../../../src/views';
import powerDecay from '../../models/power-decay';
import { decayed, emptyingTime } from '../decay';
import { startHandle, startSlider } from '../start';

const UNTIL = 8;
const TIMES = Array.from({ length: 81 }, (_, i) => (UNTIL * i) / 80);

export const gap = ({ p }: Scene, t = UNTIL): number => Math.abs(decayed(t, p.p, p.y0) - decayed(t, p.p, p.z0));

/** They meet only at 0, when the higher one gets there. */
const meeting = ({ p }: Scene): number => (p.y0 === p.z0 ? Infinity : emptyingTime(p.p, Math.max(p.y0, p.z0)));

export default figure({
  title: { en: 'Ever closer, never together', fr: 'Toujours plus près, jamais ensemble' },
  caption: {
    en: "Two solutions of $y' = -y^p$ and, on a logarithmic scale, the gap between them. Drag the starts. Then take $p$ below 1, where the hypothesis fails at $y = 0$.",
    fr: "Deux solutions de $y' = -y^p$ et, en échelle logarithmique, leur écart. Faites glisser les départs. Prenez ensuite $p$ inférieur à 1 : l'hypothèse est alors en défaut en $y = 0$.",
  },
  model: powerDecay,
  parameters: { p: { stops: [1], limits: [0.5, 2] }, y0: startSlider(3, [0, 4]), z0: startSlider(1.5, [0, 4]) },
  until: UNTIL,
  views: [
    plot({
      aspect: 2.2,
      x: timeAxis,
      y: { range: [-0.2, 4.2], label: '$y$, $z$' },
      marks(scene) {
        const { p, y0, z0 } = scene.p;
        const [y, z] = [y0, z0].map((start) => TIMES.map((t): Point => [t, decayed(t, p, start)]));
        return [
          area([[...y, ...z.reverse()]], { colour: 2 }),
          graph((t) => decayed(t, p, y0), { colour: 0, label: '$y$', labelAt: 0.15 }),
          graph((t) => decayed(t, p, z0), { colour: 1, label: '$z$', labelAt: 0.1 }),
          dot([meeting(scene), 0], { radius: 3.5, label: { en: 'they meet', fr: 'rencontre' } }),
          startHandle(scene, 'y0'),
          startHandle(scene, 'z0', 1),
        ];
      },
    }),
    plot({
      aspect: 2.8,
      x: timeAxis,
      y: {
        range: [1e-10, 10],
        log: true,
        ticks: [1e-10, 1e-5, 1],
        label: { en: 'gap $|y − z|$, logarithmic scale', fr: 'écart $|y − z|$, échelle logarithmique' },
      },
      marks: (scene) => [
        graph((t) => Math.max(gap(scene, t), 1e-12), { colour: 2 }),
        meeting(scene) < UNTIL && vline(meeting(scene)),
      ],
    }),
  ],
  values: { gap: (scene) => gap(scene) },
  says(scene) {
    if (scene.p.y0 === scene.p.z0) {
      return { en: 'The same start gives the same future.', fr: 'Le même départ donne le même avenir.' };
    }
    const [when, last] = [scene.n(meeting(scene)), scene.n(gap(scene))];
    return scene.p.p < 1
      ? {
          en: `With $p$ < 1 the corollary does not apply: the two solutions merge at 0, at $t$ = ${when}.`,
          fr: `Avec $p$ < 1, le corollaire ne s'applique pas : les deux solutions se rejoignent en 0, à $t$ = ${when}.`,
        }
      : {
          en: `The gap shrinks to ${last} at $t$ = 8, but it will never be 0.`,
          fr: `L'écart tombe à ${last} en $t$ = 8, mais il ne sera jamais nul.`,
        };
  },
});
