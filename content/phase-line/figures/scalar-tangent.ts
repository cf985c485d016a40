import {
  curve,
  figure,
  graph,
  handle,
  landing,
  pathOf,
  phaseLine,
  plot,
  timeAxis,
  type Scene,
} from '../../../src/views';
import parabola from '../../models/parabola';

export const chosen = ({ p, choices }: Scene): number => (choices.at === 'left' ? -1 : 1) * Math.sqrt(p.a) + 0;
const slope = (scene: Scene): number => 2 * chosen(scene);
const LINEARISED = { colour: 1, dash: true } as const;

export default figure({
  title: { en: 'A curve and its tangent', fr: 'Une courbe et sa tangente' },
  caption: {
    en: 'Above, $f(x) = x^2 - a$ and its tangent at an equilibrium; below, the perturbation that each predicts. Drag the start towards the equilibrium, and the two predictions merge.',
    fr: "En haut, $f(x) = x^2 - a$ et sa tangente en un équilibre ; en bas, la perturbation que chacune prévoit. Rapprochez le départ de l'équilibre : les deux prévisions se confondent.",
  },
  model: parabola,
  parameters: {
    u0: { value: 1.35, range: [-1, 1.7], meaning: { en: 'push', fr: 'poussée' } },
    a: { range: [0, 2], limits: [0, 4], stops: [1] },
  },
  choices: {
    at: {
      label: { en: 'Equilibrium', fr: 'Équilibre' },
      options: { left: { en: 'left', fr: 'de gauche' }, right: { en: 'right', fr: 'de droite' } },
    },
  },
  window: [[-3, 3]],
  until: 3,
  presets: {
    small: { label: { en: 'Small push', fr: 'Petit $u_0$' }, set: { u0: 0.3 } },
    large: { label: { en: 'Large', fr: 'Grand' }, set: { u0: 1.7 } },
    source: { label: 'Source', set: { at: 'right', u0: -0.1 } },
    flat: { label: '$λ = 0$', set: { a: 0, u0: -0.8 } },
  },
  views: [
    phaseLine({
      aspect: 2.5,
      y: { range: [-3, 3], label: "$x' = x^2 − a$" },
      marks: (scene) => [
        graph((x) => slope(scene) * (x - chosen(scene)), {
          ...LINEARISED,
          label: { en: 'tangent', fr: 'tangente' },
          labelAt: 0.9,
        }),
        handle([chosen(scene) + scene.p.u0, 0], {
          name: '$u_0$',
          colour: 0,
          move: ([x]) => ({ u0: landing(scene, 'u0', x - chosen(scene)) }),
        }),
      ],
    }),
    plot({
      aspect: 2.5,
      x: timeAxis,
      y: { range: ({ choices }) => (choices.at === 'left' ? [-1.3, 1.8] : [-3.2, 3.2]), label: 'perturbation $u$' },
      marks(scene, window) {
        const [rest, { u0 }] = [chosen(scene), scene.p];
        return [
          curve(
            pathOf(scene.solve([rest + u0]), window, ([x], t) => [t, x - rest]),
            { colour: 0, label: { en: 'true', fr: 'exacte' }, labelAt: 0.3 },
          ),
          graph((t) => u0 * Math.exp(slope(scene) * t), {
            ...LINEARISED,
            label: { en: 'linearised', fr: 'linéarisée' },
            labelAt: 0.6,
          }),
        ];
      },
    }),
  ],
  values: { lambda: slope },
  says(scene) {
    const lambda = slope(scene);
    const [value, time] = [scene.n(lambda), scene.n(1 / Math.abs(lambda))];
    if (lambda < 0) {
      return {
        en: `$λ$ = ${value}: a sink. Small perturbations die away, with return time ${time}.`,
        fr: `$λ$ = ${value} : un puits. Les petites perturbations s'amortissent, avec un temps de retour de ${time}.`,
      };
    }
    return lambda
      ? {
          en: `$λ$ = ${value}: a source. Small perturbations grow like $e^{λt}$, until they are no longer small.`,
          fr: `$λ$ = ${value} : une source. Les petites perturbations croissent comme $e^{λt}$, tant qu'elles restent petites.`,
        }
      : {
          en: '$λ$ = 0: the tangent predicts that nothing moves, and the theorem does not apply.',
          fr: "$λ$ = 0 : la tangente prévoit que rien ne bouge, et le théorème ne s'applique pas.",
        };
  },
});
