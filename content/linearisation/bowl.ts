import { curve, timeSeries, type Marks, type Scene, type View } from '../../src/views';
import { circle } from './circles';

/** The Lyapunov function of both examples. */
const BOWL = '(x^2 + y^2)/2';

export const levelCurves = (): Marks =>
  [0.1, 0.4, 0.8, 1.2].map((level) =>
    curve(circle(Math.sqrt(2 * level)), {
      colour: 2,
      width: 1,
      opacity: 0.7,
      label: level === 1.2 ? `$L = ${level}$` : undefined,
      labelAt: 0.4,
    }),
  );

export const heightInBowl = (marks?: (scene: Scene) => Marks): View =>
  timeSeries({
    show: [{ of: BOWL, colour: 2 }],
    y: { range: ({ starts: [[x, y]] }) => [0, Math.max(1.5, 0.6 * (x * x + y * y))], label: '$L$' },
    aspect: 3.6,
    marks,
  });

export const startsAtOrigin = ({ starts }: Scene): boolean => !starts[0].some(Boolean);

export const AT_ORIGIN = {
  en: 'The start is the equilibrium itself, so nothing moves. Drag it away.',
  fr: 'Le départ est l’équilibre lui-même : rien ne bouge. Éloignez-le.',
};
