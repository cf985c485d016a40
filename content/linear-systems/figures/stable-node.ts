import type { Scene } from '../../../src/views';
import twoPonds from '../../models/two-ponds';
import { amounts, eigenline, ring, typeFigure } from '../portrait';

const fast = ({ p }: Scene): number => p.r - 2 * p.m;

export default typeFigure({
  title: { en: 'Stable node', fr: 'Nœud stable' },
  caption: {
    en: 'Two ponds, one of them empty at first. The point rushes to the slow line $x = y$, then creeps along it to the origin. Change $m$: only the first stage responds.',
    fr: 'Deux étangs, dont l’un est d’abord vide. Le point se précipite vers la droite lente $x = y$, puis la longe doucement jusqu’à l’origine. Changez $m$ : seule la première phase réagit.',
  },
  model: twoPonds,
  parameters: { r: { range: [-1, -0.1], step: 0.01 }, m: {} },
  starts: [[2.9, 0]],
  until: 10,
  seeds: ring(3, 12, 0.2),
  marks: () => [
    eigenline([1, 1], -1, { en: 'slow', fr: 'lente' }),
    eigenline([-1, 1], -1, { en: 'fast', fr: 'rapide' }, 2),
  ],
  series: { y: { range: ({ starts }) => amounts(starts.flat()) } },
  values: { slow: ({ p }) => p.r, fast },
  says(scene) {
    const [gap, total] = [fast(scene), scene.p.r].map((rate) => scene.n(-Math.LN2 / rate));
    return {
      en: `The gap between the ponds halves in a time of ${gap}, and their total in a time of ${total}.`,
      fr: `L’écart entre les étangs diminue de moitié au bout d’un temps égal à ${gap}, et leur total au bout de ${total}.`,
    };
  },
});
