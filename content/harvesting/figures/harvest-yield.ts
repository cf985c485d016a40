import { dot, equilibriumDot, figure, graph, hline, parameterAxis, plot, rectangle, text } from '../../../src/views';
import { variableAxis, vline } from '../../../src/views';
import harvestEffort, { settledStock, sustainableYield } from '../../models/harvest-effort';
import { sliderLine, STABLE, UNSTABLE } from '../marks';

export default figure({
  title: { en: 'More boats, fewer fish', fr: 'Plus de bateaux, moins de poissons' },
  caption: {
    en: 'The sustainable yield and the equilibria against the effort: solid where stable, dashed where unstable. Drag the effort over the top of the curve, then past $r$, where the branches exchange their stability.',
    fr: "Le rendement durable et les équilibres en fonction de l'effort : en trait plein s'ils sont stables, en tirets sinon. Faites passer l'effort par le sommet de la courbe, puis au-delà de $r$, où les branches échangent leur stabilité.",
  },
  model: harvestEffort,
  parameters: {
    E: { stops: ({ p }) => [p.r / 2, p.r], limits: [0, 1.4] },
    r: { range: [0.4, 1.2], limits: [0.1, 1.3] },
  },
  window: [[-45, 105]],
  presets: {
    light: { label: { en: 'Light', fr: 'Léger' }, set: { E: 0.2 } },
    best: { label: { en: 'Best', fr: 'Optimal' }, set: { E: 0.5 } },
    heavy: { label: { en: 'Overfishing', fr: 'Surpêche' }, set: { E: 0.8 } },
    exchange: { label: '$E = r$', set: { E: 1 } },
  },
  views: [
    plot({
      aspect: 2.4,
      x: parameterAxis('E'),
      y: { range: [0, 42], label: { en: 'yield $Y$', fr: 'rendement $Y$' } },
      marks(scene, [, heights]) {
        const { r, K } = scene.p;
        return [
          !scene.hidden && [
            rectangle([r / 2, r], heights, { colour: 1 }),
            text([0.75 * r, 38], { en: 'overfishing', fr: 'surpêche' }, { colour: 1 }),
            hline((r * K) / 4, { label: '$rK/4$', labelAt: 1 }),
            dot([r / 2, (r * K) / 4], { radius: 3 }),
          ],
          graph((E) => sustainableYield({ r, K, E }), { colour: 1 }),
          sliderLine(scene, 'E', sustainableYield(scene.p)),
        ];
      },
    }),
    plot({
      aspect: 2.4,
      x: parameterAxis('E'),
      y: variableAxis(0),
      marks(scene, [efforts, [bottom]]) {
        const { r, K, E } = scene.p;
        const branch = (effort: number): number => K * (1 - effort / r);
        return [
          rectangle(efforts, [bottom, 0], { colour: 'soft' }),
          text([0.65, 0.6 * bottom], 'impossible', { colour: 'soft' }),
          graph(branch, { ...STABLE, over: [0, r], label: '$N^*$', labelAt: 0.6 }),
          graph(branch, { ...UNSTABLE, over: [r, efforts[1]] }),
          graph(() => 0, { ...UNSTABLE, over: [0, r] }),
          graph(() => 0, { ...STABLE, over: [r, efforts[1]] }),
          dot([r, 0], { radius: 2, label: '$E = r$' }),
          vline(E, { dash: false }),
          scene.equilibria.map((point) => equilibriumDot(scene, point, [E, point.state[0]])),
        ];
      },
    }),
  ],
  values: { stock: ({ p }) => settledStock(p), yield: ({ p }) => sustainableYield(p) },
  says(scene) {
    const { r, E } = scene.p;
    if (E >= r)
      return { en: 'The stock dies out, and the yield with it.', fr: "Le stock s'éteint, et le rendement avec lui." };
    const [stock, taken] = [scene.n(settledStock(scene.p)), scene.n(sustainableYield(scene.p))];
    const [en, fr] = [
      ['More effort would yield more.', "Plus d'effort rapporterait davantage."],
      ['No effort can yield more.', 'Aucun effort ne rapporte davantage.'],
      ['Less effort would yield more.', "Moins d'effort rapporterait davantage."],
    ][1 + Math.sign(E - r / 2)];
    return {
      en: `The stock settles at ${stock} and yields ${taken} a year. ${en}`,
      fr: `Le stock se stabilise à ${stock} et rapporte ${taken} par an. ${fr}`,
    };
  },
});
