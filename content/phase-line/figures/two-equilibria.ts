import { figure, phaseLine, timeSeries } from '../../../src/views';
import parabola from '../../models/parabola';
import { signAreas } from '../sign-areas';

export default figure({
  title: { en: 'From the graph of $f$ to the solutions', fr: 'Du graphe de $f$ aux solutions' },
  caption: {
    en: 'Above, the graph of $f(x) = x^2 - a$ over its phase line; below, the time series. Press play to see the same points move in both. Drag a start across an equilibrium, then lower $a$ until the equilibria merge.',
    fr: "En haut, le graphe de $f(x) = x^2 - a$ et sa droite de phase ; en bas, les chroniques. Lancez le temps pour voir les mêmes points avancer sur les deux. Tirez un départ de l'autre côté d'un équilibre, puis diminuez $a$ jusqu'à la fusion des équilibres.",
  },
  model: parabola,
  parameters: { a: { stops: [0, 1] } },
  starts: [[-2.3], [0.65], [1.3]],
  window: [[-2.5, 2.5]],
  until: 4,
  play: true,
  presets: {
    two: { label: { en: 'Two equilibria', fr: 'Deux équilibres' }, set: { a: 1 } },
    one: { label: { en: 'One', fr: 'Un seul' }, set: { a: 0 } },
    none: { label: { en: 'None', fr: 'Aucun' }, set: { a: -0.5 } },
  },
  views: [
    phaseLine({ aspect: 2.6, y: { range: [-3.2, 3], label: "$x' = x^2 − a$" }, marks: signAreas }),
    timeSeries({ aspect: 2.2, y: { ticks: [-2, -1, 0, 1, 2] } }),
  ],
  says(scene) {
    const { a } = scene.p;
    const root = scene.n(Math.sqrt(a));
    if (a > 0) {
      return {
        en: `Every start below ${root} tends to −${root}. Every start above ${root} escapes upwards.`,
        fr: `Tout départ inférieur à ${root} tend vers −${root}. Tout départ supérieur à ${root} s'échappe vers le haut.`,
      };
    }
    return a
      ? {
          en: 'The graph is above the axis everywhere: there is no equilibrium, and every solution rises.',
          fr: "Le graphe est partout au-dessus de l'axe : il n'y a pas d'équilibre, et toute solution monte.",
        }
      : {
          en: 'The graph touches the axis at 0. Negative starts rise towards 0, and positive ones escape.',
          fr: "Le graphe touche l'axe en 0. Les départs négatifs montent vers 0, les positifs s'échappent.",
        };
  },
});
