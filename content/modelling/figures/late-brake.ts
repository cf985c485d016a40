import { figure, graph, hline, timeSeries, type Scene } from '../../../src/views';
import laggedLogistic, { criticalLag } from '../../models/lagged-logistic';
import { logisticCurve } from '../../models/logistic';

/** The largest population within the figure's time span. */
export const peak = ({ solutions: [path] }: Scene): number =>
  path ? Math.max(...Array.from({ length: 501 }, (_, i) => path.at((path.end * i) / 500)[0])) : 0;

export default figure({
  title: { en: 'A brake that acts late', fr: 'Un frein qui agit en retard' },
  caption: {
    en: 'The brake answers to $C$, which trails behind the population $N$. So $N$ is still rising as it passes 1, and turns only when $C$ gets there. Shorten the lag $\\tau$ until $N$ joins the dashed logistic curve.',
    fr: "Le frein obéit à $C$, qui suit la population $N$ avec retard. Celle-ci franchit donc 1 en pleine croissance, et ne rebrousse chemin que lorsque $C$ y arrive. Réduisez le retard $\\tau$ jusqu'à ce que $N$ rejoigne la courbe logistique, en tirets.",
  },
  model: laggedLogistic,
  parameters: { tau: { step: 0.01, stops: ({ p }) => [criticalLag(p.r)], limits: [0.01, 10] }, r: {} },
  starts: [[0.05, 0.05]],
  maxStarts: 1,
  window: [
    [0, 2.2],
    [0, 2.2],
  ],
  until: 15,
  timeLabel: { en: 'years', fr: 'années' },
  views: [
    timeSeries({
      show: [
        { of: 'N', labelAt: 0.35 },
        { of: 'C', width: 1.5, labelAt: 0.25 },
      ],
      y: { label: { en: 'population, in units of $K$', fr: 'population, en unités de $K$' } },
      marks: (scene) => [
        hline(1, { dash: false, opacity: 0.4 }),
        scene.starts.map(([start]) =>
          graph((t) => logisticCurve(t, scene.p.r, 1, start), {
            colour: 'soft',
            width: 1.25,
            dash: true,
            labelAt: 0.42,
            label: '$τ = 0$',
          }),
        ),
      ],
    }),
  ],
  values: { peak },
  says(scene) {
    if (!scene.starts[0]?.[0]) return { en: 'There is no population.', fr: "Il n'y a pas de population." };
    const { r, tau } = scene.p;
    const [product, top] = [`$r\\tau$ = ${scene.n(r * tau)}`, peak(scene)];
    if (tau <= criticalLag(r)) {
      return {
        en: `${product}, at most 1/4: the brake keeps up, and the population settles at 1 without swinging.`,
        fr: `${product}, au plus 1/4 : le frein réagit à temps, et la population se pose à 1 sans osciller.`,
      };
    }
    return top < 1.01
      ? {
          en: `${product}, above 1/4: the population will swing about 1, but nothing shows at this scale.`,
          fr: `${product}, plus de 1/4 : la population oscillera autour de 1, mais rien ne se voit à cette échelle.`,
        }
      : {
          en: `${product}, above 1/4: the population reaches ${scene.n(top)}, and settles at 1 in dying swings.`,
          fr: `${product}, plus de 1/4 : la population atteint ${scene.n(top)}, et se pose à 1 par oscillations amorties.`,
        };
  },
});
