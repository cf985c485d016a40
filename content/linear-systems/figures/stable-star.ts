import { cloud, type Mark, type Point, type Scene } from '../../../src/views';
import { EIGENVALUE, amounts, ring, star, typeFigure } from '../portrait';

const halving = ({ p }: Scene): number => -Math.LN2 / p.lambda;

/** The time and the state at the first few halvings. */
const halvings = (scene: Scene): number[][] =>
  [1, 2, 3, 4].map((count) => count * halving(scene)).map((t) => [t, ...scene.solutions[0].at(t)]);

const dots = (scene: Scene, i: number, j: number, colour: number): Mark =>
  cloud(
    halvings(scene)
      .filter(([t]) => t <= scene.until)
      .map((row): Point => [row[i], row[j]]),
    { colour, radius: 3.5 },
  );

export default typeFigure({
  title: { en: 'Stable star', fr: 'Nœud étoilé stable' },
  caption: {
    en: 'Every point heads straight for the origin. Each dot is half as far from it as the one before, and they come at equal intervals of time. Drag the start, then change $\\lambda$.',
    fr: 'Tout point file droit vers l’origine. Chaque marque en est deux fois plus proche que la précédente, et elles se suivent à intervalles de temps égaux. Déplacez le départ, puis changez $\\lambda$.',
  },
  parameters: { lambda: { value: -0.6, range: [-2, -0.35], step: 0.01, meaning: EIGENVALUE } },
  fixed: star,
  starts: [[2.9, 1.7]],
  maxStarts: 1,
  until: 8,
  seeds: ring(1, 12, 0.5),
  marks: (scene) => dots(scene, 1, 2, 2),
  series: {
    y: { range: ({ starts: [start] }) => amounts(start) },
    marks: (scene) => [dots(scene, 0, 1, 0), dots(scene, 0, 2, 1)],
  },
  values: { halving },
  says: (scene) => ({
    en: `Both $x$ and $y$ are halved in a time of ${scene.n(halving(scene))}, again and again: the path is straight.`,
    fr: `$x$ et $y$ diminuent tous deux de moitié chaque fois que $t$ augmente de ${scene.n(halving(scene))} : la trajectoire est rectiligne.`,
  }),
});
