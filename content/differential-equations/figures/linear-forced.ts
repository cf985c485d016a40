import { arrow, figure, graph, plot, timeAxis } from '../../../src/views';
import linearForced, { homogeneousPart, particularPart } from '../../models/linear-forced';
import { setting, solutionFrom, startHandle, startSlider } from '../start';

export default figure({
  title: { en: 'A solution in two parts', fr: 'Une solution en deux parts' },
  caption: {
    en: "A solution of $y' + y = 4t^2$ is the parabola $y_P$ plus the exponential $y_H$: the arrows that stand on the axis have the same lengths as those on the parabola. Drag the start.",
    fr: "Une solution de $y' + y = 4t^2$ est la somme de la parabole $y_P$ et de l'exponentielle $y_H$ : les flèches posées sur l'axe ont les mêmes longueurs que celles posées sur la parabole. Faites glisser le départ.",
  },
  model: linearForced,
  parameters: { y0: startSlider(13, [0, 16], [8]) },
  until: 3,
  views: [
    plot({
      aspect: 1.35,
      x: timeAxis,
      y: { range: [-9, 22], label: '$y$' },
      tap: setting('y0'),
      marks(scene, window) {
        const fading = (t: number): number => homogeneousPart(t, scene.p.y0);
        return [
          graph(particularPart, {
            colour: 2,
            dash: true,
            label: { en: 'particular $y_P$', fr: 'particulière $y_P$' },
            labelAt: 0.5,
          }),
          graph(fading, {
            colour: 1,
            dash: true,
            label: { en: 'homogeneous $y_H$', fr: 'homogène $y_H$' },
            labelAt: 0.85,
          }),
          [0.3, 0.7, 1.1].map(
            (t) =>
              Math.abs(fading(t)) > 1 &&
              [0, particularPart(t)].map((base) => arrow([t, base], [t, base + fading(t)], { colour: 1, width: 1.25 })),
          ),
          solutionFrom(scene, window, scene.p.y0, {
            width: 2.5,
            label: '$y = y_P + y_H$',
            labelAt: scene.p.y0 < 8 ? 0.65 : 0.2,
          }),
          startHandle(scene, 'y0'),
        ];
      },
    }),
  ],
  values: { C: ({ p }) => p.y0 - 8 },
  says(scene) {
    const { y0 } = scene.p;
    const [first, last] = [0, 3].map((t) => scene.n(homogeneousPart(t, y0)));
    return y0 === 8
      ? {
          en: 'With $C$ = 0 the solution is the parabola itself.',
          fr: 'Avec $C$ = 0, la solution est la parabole elle-même.',
        }
      : {
          en: `The homogeneous part fades from $C$ = ${first} to ${last} at $t$ = 3: the solution closes in on the parabola.`,
          fr: `La part homogène passe de $C$ = ${first} à ${last} en $t$ = 3 : la solution se rapproche de la parabole.`,
        };
  },
});
