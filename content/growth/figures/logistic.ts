import { dot, figure, graph, hline, phaseLine, timeSeries, type Scene } from '../../../src/views';
import logistic, { inflexionTime, logisticCurve } from '../../models/logistic';
import { EMPTY } from '../wording';

const smallest = ({ starts }: Scene): number => Math.min(...starts.flat().filter((start) => start > 0));

export default figure({
  title: { en: 'The logistic curve', fr: 'La courbe logistique' },
  caption: {
    en: 'Solutions from several starts, with the exact formula dotted over the lowest; below, the absolute growth and the phase line. Drag a start above and below $K/2$, or tap to add one.',
    fr: 'Solutions issues de plusieurs départs, avec la formule exacte en pointillé sur la plus basse ; en dessous, l’accroissement absolu et la droite de phase. Faites passer un départ de part et d’autre de $K/2$, ou touchez le graphique pour en ajouter un.',
  },
  model: logistic,
  parameters: { r: {}, K: {} },
  starts: [[0.15], [3.3], [8.5]],
  window: ({ p }) => [[0, Math.max(10, 1.1 * p.K)]],
  until: 10,
  play: true,
  views: [
    timeSeries({
      aspect: 2,
      equilibria: false,
      marks: (scene) => {
        const { r, K } = scene.p;
        const start = smallest(scene);
        return [
          hline(K, { dash: false, label: '$K$', labelAt: 1 }),
          hline(K / 2, { label: K > 2 ? '$K/2$' : undefined, labelAt: 1 }),
          graph((t) => logisticCurve(t, r, K, start), {
            colour: 1,
            width: 3.5,
            dash: 'dotted',
            label: { en: 'formula', fr: 'formule' },
            labelAt: 0.18,
          }),
          dot([inflexionTime(r, K, start), K / 2], { colour: 1, radius: 3.5, label: 'inflexion' }),
        ];
      },
    }),
    phaseLine({
      aspect: 3.4,
      y: { range: ({ p }) => [-Math.max(1, (p.r * p.K) / 8), Math.max(2, 0.3 * p.r * p.K)] },
      graph: '$rN(1 - N/K)$',
    }),
  ],
  values: {
    inflexion(scene) {
      const when = inflexionTime(scene.p.r, scene.p.K, smallest(scene));
      return Number.isFinite(when) ? when : { en: 'not defined', fr: 'indéfini' };
    },
  },
  says(scene) {
    if (smallest(scene) === Infinity) return EMPTY;
    const { r, K } = scene.p;
    const [limit, when] = [scene.n(K), inflexionTime(r, K, smallest(scene))];
    return when > 0
      ? {
          en: `Every positive start tends to $K$ = ${limit}. The lowest grows fastest at $t$ = ${scene.n(when)}, as it passes $K/2$.`,
          fr: `Tout départ positif tend vers $K$ = ${limit}. Le plus bas croît le plus vite à $t$ = ${scene.n(when)}, en franchissant $K/2$.`,
        }
      : {
          en: `Every positive start tends to $K$ = ${limit}. None is below $K/2$, so no curve has an inflexion ahead.`,
          fr: `Tout départ positif tend vers $K$ = ${limit}. Aucun n'est sous $K/2$ : aucune courbe ne s'infléchit.`,
        };
  },
});
