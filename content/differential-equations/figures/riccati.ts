import { area, figure, slopeField, text, vline, type Point, type Scene } from '../../../src/views';
import riccati from '../../models/riccati';
import { FAINT, setting, solutionFrom, startHandle, startSlider } from '../start';

const FROM = -2.5;
const PARABOLA = Array.from({ length: 81 }, (_, i): Point => [-((i / 10 - 4) ** 2) / 5, i / 10 - 4]);

export const end = (scene: Scene): number => scene.solve([scene.p.y0], { from: 0 }).end;

export default figure({
  title: { en: 'No formula, but a clear picture', fr: 'Pas de formule, mais une image nette' },
  caption: {
    en: "The slope field of $y' = y^2 + 5t$ and some computed solutions. They fall only inside the shaded parabola. Each has its own vertical asymptote; the dashed one belongs to the bold curve. Drag the value at $t = 0$.",
    fr: "Le champ de pentes de $y' = y^2 + 5t$ et quelques solutions calculées. Elles ne descendent que dans la parabole colorée. Chacune a son asymptote verticale ; celle en tirets appartient à la courbe épaisse. Faites glisser la valeur en $t = 0$.",
  },
  model: riccati,
  parameters: { y0: startSlider(0, [-4, 4], [0]) },
  window: [[-5, 6]],
  from: FROM,
  until: 2.2,
  views: [
    slopeField({
      equilibria: false,
      tap: setting('y0'),
      marks: (scene, window) => [
        area([PARABOLA], { colour: 2, width: 1 }),
        text([-1.7, -1.2], "$y' < 0$", { colour: 2 }),
        scene.memo('others', window, () =>
          [-3, -1.5, 1.5, 3].map((start) =>
            [FROM, scene.until].map((until) => solutionFrom(scene, window, start, FAINT, until)),
          ),
        ),
        vline(end(scene), { colour: 0, label: 'asymptote', labelAt: 0.1 }),
        [FROM, scene.until].map((until) => solutionFrom(scene, window, scene.p.y0, { width: 2.5 }, until)),
        startHandle(scene, 'y0'),
      ],
    }),
  ],
  values: { end },
  says: (scene) => ({
    en: `From ${scene.n(scene.p.y0)} at $t$ = 0, the solution rises, and goes to infinity at $t$ = ${scene.n(end(scene))}.`,
    fr: `Partie de ${scene.n(scene.p.y0)} en $t$ = 0, la solution monte, et part à l'infini en $t$ = ${scene.n(end(scene))}.`,
  }),
});
