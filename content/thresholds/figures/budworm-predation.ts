import { dot, figure, graph, handle, hline, landing, plot, rectangle, vline, type Scene } from '../../../src/views';
import { predation } from '../../models/budworm';

const DENSITY = { range: [0, 10], label: { en: 'caterpillars $N$', fr: 'chenilles $N$' } } as const;
const greatestRisk = ({ p }: Scene): number => p.B / (2 * p.A);

export default figure({
  title: { en: 'What the birds eat', fr: 'Ce que mangent les oiseaux' },
  caption: {
    en: 'Total predation, and the risk to each caterpillar. Across the shaded band, predation climbs from 10% to 90% of its ceiling. Drag the point of half saturation.',
    fr: 'La prédation totale, et le risque couru par chaque chenille. Dans la bande grisée, la prédation passe de 10 % à 90 % de son plafond. Déplacez le point de demi-saturation.',
  },
  parameters: {
    A: { value: 2, range: [0.5, 3], meaning: { en: 'half saturation', fr: 'demi-saturation' } },
    B: { value: 1.5, range: [0.5, 2], meaning: { en: 'ceiling', fr: 'plafond' } },
  },
  views: [
    plot({
      aspect: 2.1,
      x: DENSITY,
      y: { range: [0, 2.3], label: { en: 'predation $p(N)$', fr: 'prédation $p(N)$' } },
      marks(scene) {
        const { A, B } = scene.p;
        return [
          rectangle([A / 3, 3 * A], [0, B], { colour: 'soft' }),
          hline(B, { label: '$B$', labelAt: 1 }),
          vline(A, { label: '$A$', labelAt: 1 }),
          graph((N) => predation(N, A, B), { colour: 1 }),
          handle([A, B / 2], {
            name: '$A$, $B$',
            label: '$B/2$',
            move: ([x, y]) => ({ A: landing(scene, 'A', x), B: landing(scene, 'B', 2 * y) }),
          }),
        ];
      },
    }),
    plot({
      aspect: 3,
      x: DENSITY,
      y: {
        range: (scene) => [0, Math.max(0.6, 1.3 * greatestRisk(scene))],
        label: { en: 'risk $p(N)/N$', fr: 'risque $p(N)/N$' },
      },
      marks: (scene) => [
        vline(scene.p.A),
        graph((N) => N && predation(N, scene.p.A, scene.p.B) / N, {
          colour: 1,
          label: { en: 'safety in numbers', fr: 'effet de dilution' },
          labelAt: 0.9,
        }),
        dot([scene.p.A, greatestRisk(scene)], { colour: 1, radius: 3.5 }),
      ],
    }),
  ],
  values: { risk: greatestRisk },
  says(scene) {
    const [A, B] = [scene.n(scene.p.A), scene.n(scene.p.B)];
    return {
      en: `The birds never eat more than ${B} per unit of time. A caterpillar is most at risk when $N$ = ${A}.`,
      fr: `Les oiseaux ne mangent jamais plus de ${B} par unité de temps. Pour une chenille, le risque est maximal en $N$ = ${A}.`,
    };
  },
});
