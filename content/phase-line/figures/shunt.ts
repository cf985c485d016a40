import { figure, hline, phaseLine, timeSeries, vline } from '../../../src/views';
import scalarShunt, { shuntBlowUp } from '../../models/scalar-shunt';
import { signAreas } from '../sign-areas';

export default figure({
  title: { en: 'In on one side, out on the other', fr: "Entrer d'un côté, sortir de l'autre" },
  caption: {
    en: "The equation $x' = c\\,x^2$. Its linearisation predicts the dotted horizontal lines, whatever $c$ is. Drag a start across 0, then change the sign of $c$.",
    fr: "L'équation $x' = c\\,x^2$. Sa linéarisation prévoit les horizontales en pointillé, quel que soit $c$. Faites passer un départ de l'autre côté de 0, puis changez le signe de $c$.",
  },
  model: scalarShunt,
  parameters: { c: { stops: [0] } },
  starts: [[-0.45], [0.25]],
  window: [[-1.3, 1.3]],
  until: 8,
  play: true,
  views: [
    phaseLine({ aspect: 3, y: { range: [-1.5, 1.5], label: "$x' = cx^2$" }, marks: signAreas }),
    timeSeries({
      aspect: 2.2,
      marks: ({ starts, p }) =>
        starts.map(([x], i) => [
          hline(x, {
            colour: 1,
            width: 1.5,
            dash: 'dotted',
            label: i < starts.length - 1 ? undefined : { en: 'linearised', fr: 'linéarisée' },
            labelAt: 1,
          }),
          p.c * x > 0 &&
            vline(shuntBlowUp(p.c, x), { label: { en: 'blow-up', fr: 'explosion' }, labelAt: x > 0 ? 0.9 : 0.1 }),
        ]),
    }),
  ],
  says({ p: { c } }) {
    if (!c) return { en: 'With $c$ = 0, nothing moves.', fr: 'Avec $c$ = 0, rien ne bouge.' };
    return c > 0
      ? {
          en: 'A positive shunt: negative starts creep up to 0, and positive ones blow up.',
          fr: 'Un shunt positif : les départs négatifs montent lentement vers 0, les positifs explosent.',
        }
      : {
          en: 'A negative shunt: positive starts creep down to 0, and negative ones blow up.',
          fr: 'Un shunt négatif : les départs positifs descendent lentement vers 0, les négatifs explosent.',
        };
  },
});
