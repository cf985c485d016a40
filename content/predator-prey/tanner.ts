import type { ParameterValues } from '../../src/core';
import { graph, type Marks, type Point } from '../../src/views';

/** The Holling–Tanner equilibrium with both species. */
export function tannerEquilibrium({ r, K, b, h, d }: ParameterValues): Point {
  const s = K - h - (b * K) / (r * d);
  const N = (s + Math.sqrt(s * s + 4 * h * K)) / 2;
  return [N, N / d];
}

/** G: the equilibrium is unstable when c is below it. */
export function tannerThreshold(p: ParameterValues): number {
  const [N] = tannerEquilibrium(p);
  return (p.r * N * (p.K - p.h - 2 * N)) / (p.K * (N + p.h));
}

/** From their closed forms, since the field has no value on the edge N = 0. */
export const tannerNullclines = ({ r, K, b, h, d }: ParameterValues): Marks => [
  graph((N) => (r / b) * (1 - N / K) * (N + h), {
    over: [0, K],
    colour: 0,
    width: 1.75,
    label: "$N' = 0$",
    labelAt: 0.8,
  }),
  graph((N) => N / d, { colour: 1, width: 1.75, label: "$P' = 0$", labelAt: 0.85 }),
];

export const NEEDS_PREY = {
  en: 'The model has no meaning without prey: move the start off the axis $N = 0$.',
  fr: 'Sans proies, le modèle n’a pas de sens : écartez le départ de l’axe $N = 0$.',
};
