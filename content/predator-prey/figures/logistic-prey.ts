import type { ParameterValues } from '../../../src/core';
import { curve, figure, phasePlane, text, timeSeries, traceDeterminant, type Point } from '../../../src/views';
import { MISSING } from '../../lotka-volterra/orbit';
import logisticPrey, { coexistence } from '../../models/logistic-prey';

/** The carrying capacity at which the node turns into a focus. */
export const criticalCapacity = ({ r, c, d }: ParameterValues): number => (c / (2 * d)) * (1 + Math.sqrt(1 + r / c));

const predators = (p: ParameterValues): number => Math.max(0, coexistence(p)[1]);

/** The trace and determinant at whichever equilibrium attracts. */
export function attractorPlace({ r, K, c, d }: ParameterValues): Point {
  const share = c / (d * K);
  return share < 1 ? [-r * share, r * c * (1 - share)] : [d * K - c - r, r * (c - d * K)];
}

export default figure({
  title: { en: 'From spiral to extinction', fr: 'De la spirale à l’extinction' },
  caption: {
    en: 'The capacity $K$ moves the foot of the prey’s nullcline. The small plane places the stable equilibrium by its trace and determinant; the dotted track is its route as $K$ falls.',
    fr: 'La capacité $K$ déplace le pied de l’isocline des proies. Le petit plan situe l’équilibre stable par sa trace et son déterminant ; le pointillé est son trajet quand $K$ diminue.',
  },
  model: logisticPrey,
  parameters: { K: { value: 8, range: [1, 8], step: 0.05, stops: ({ p }) => [p.c / p.d, criticalCapacity(p)] } },
  fixed: { r: 1.5, b: 0.5, c: 0.5, d: 0.25 },
  starts: [
    [8, 2.5],
    [0.4, 4],
    [0.4, 0.3],
  ],
  window: [
    [0, 8.6],
    [0, 5.5],
  ],
  until: 30,
  presets: {
    focus: { label: { en: 'Focus', fr: 'Foyer' }, set: {} },
    'degenerate-node': { label: { en: 'Degenerate', fr: 'Dégénéré' }, set: { K: 3 } },
    node: { label: { en: 'Node', fr: 'Nœud' }, set: { K: 2.5 } },
    extinction: { label: 'Extinction', set: { K: 1.25 } },
  },
  views: [
    phasePlane({ aspect: 1.7 }),
    timeSeries({ half: 'always', aspect: 1.3, y: { range: [0, 7] }, show: [{ of: 'N', labelAt: 0.15 }, 'P'] }),
    traceDeterminant({
      half: 'always',
      aspect: 1.3,
      names: false,
      x: { range: [-2.4, 0.15] },
      y: { range: [-0.08, 0.8] },
      at: ({ p }) => attractorPlace(p),
      marks: ({ p }) => [
        curve(
          [8, p.c / p.d, 1].map((K) => attractorPlace({ ...p, K })),
          { dash: 'dotted', width: 1.25 },
        ),
        text([-0.8, 0.68], { en: 'focus', fr: 'foyer' }, { colour: 2, size: 13 }),
        text([-1.68, 0.06], { en: 'node', fr: 'nœud' }, { colour: 2, size: 13, anchor: 'end' }),
      ],
    }),
  ],
  values: { predators: ({ p }) => predators(p) },
  says(scene) {
    if (scene.starts.at(-1)?.includes(0)) return MISSING;
    const { K, c, d } = scene.p;
    if (K <= c / d) {
      return {
        en: `The habitat is too poor for the predators, who die out. The prey settle at $K = $${scene.n(K)}.`,
        fr: `Le milieu est trop pauvre pour les prédateurs, qui s’éteignent. Les proies se fixent à $K = $${scene.n(K)}.`,
      };
    }
    const at = scene.pair([c / d, predators(scene.p)]);
    const [en, fr] = [
      ['a stable node, without oscillating', 'un nœud stable, sans osciller'],
      ['a degenerate node, on the verge of oscillating', 'un nœud dégénéré, à la limite de l’oscillation'],
      ['a stable focus, by damped oscillations', 'un foyer stable, par oscillations amorties'],
    ][1 + Math.sign(K - criticalCapacity(scene.p))];
    return { en: `Both species settle at ${at}, ${en}.`, fr: `Les deux espèces rejoignent ${at}, ${fr}.` };
  },
});
