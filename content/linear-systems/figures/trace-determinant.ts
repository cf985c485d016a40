import { figure, phasePlane, traceDeterminant, typeName } from '../../../src/views';
import linear from '../../models/linear';
import { UNDISTORTED, WINDOW } from '../portrait';

export default figure({
  title: { en: 'A map of all linear systems', fr: 'La carte de tous les systèmes linéaires' },
  caption: {
    en: "Drag the point over the map; it clings to the parabola and the axes. The portrait is that of $x' = \\tfrac{\\tr}{2}x + y$, $y' = \\tfrac{\\Delta}{4}x + \\tfrac{\\tr}{2}y$, which has this trace and determinant; dashed lines are its eigendirections. Go once round the origin.",
    fr: "Promenez le point sur la carte ; il s’accroche à la parabole et aux axes. Le portrait est celui de $x' = \\tfrac{\\tr}{2}x + y$, $y' = \\tfrac{\\Delta}{4}x + \\tfrac{\\tr}{2}y$, qui a cette trace et ce déterminant ; les droites en tirets sont ses directions propres. Faites le tour de l’origine.",
  },
  model: linear,
  parameters: {
    tr: {
      value: -1,
      range: [-4, 4],
      step: 0.05,
      symbol: 'tr',
      meaning: 'trace',
      stops: ({ p }) => [0, ...(p.det > 0 ? [-2 * Math.sqrt(p.det), 2 * Math.sqrt(p.det)] : [])],
    },
    det: {
      value: 2,
      range: [-1.5, 4],
      step: 0.05,
      symbol: 'det',
      meaning: { en: 'determinant', fr: 'déterminant' },
      stops: ({ p }) => [0, p.tr ** 2 / 4],
    },
  },
  fixed({ tr, det }) {
    const quarter = tr ** 2 / 4 - det;
    // A point on the parabola, once written in a link, is off it by rounding.
    return { a: tr / 2, b: 1, c: Math.abs(quarter) < 1e-9 ? 0 : quarter, d: tr / 2 };
  },
  starts: [1, -1].flatMap((side) => [
    [4.2 * side, 0.6 * side],
    [0, 2 * side],
  ]),
  backward: true,
  window: WINDOW,
  until: 8,
  views: [
    traceDeterminant({ aspect: 2.1, at: ({ p }) => [p.tr, p.det], move: ([tr, det]) => ({ tr, det }) }),
    phasePlane({ aspect: 2.1, ...UNDISTORTED, nullclines: false, directions: true }),
  ],
  says(scene) {
    const [origin] = scene.p.det ? scene.equilibria : [];
    if (!origin) {
      return {
        en: 'The determinant is zero: there is a whole line of equilibria.',
        fr: 'Le déterminant est nul : il y a toute une droite d’équilibres.',
      };
    }
    const [{ en, fr }, delta] = [typeName(origin), scene.n(4 * scene.p.c)];
    return {
      en: `Δ = ${delta}. The origin is ${en.startsWith('u') ? 'an' : 'a'} ${en}.`,
      fr: `Δ = ${delta}. L’origine est un ${fr}.`,
    };
  },
});
