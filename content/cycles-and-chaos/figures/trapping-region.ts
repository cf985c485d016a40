import { area, arrow, curve, figure, pathOf, phasePlane, type Marks, type Scene } from '../../../src/views';
import { circle, polar, squareWindow } from '../../linearisation/circles';
import pushedCycle from '../../models/pushed-cycle';

const [INNER, OUTER] = [0.5, 1.5];
/** Time enough to come within a pixel of the cycle. */
const SETTLING = 40;
export const [LEAKS, ENTERS, SETTLES] = [3 / 8, 5 / 8, Math.sqrt(5 / 8)];

/** Whether the flow crosses a rim into the ring or out of it, all the way round. */
function crossings(scene: Scene, radius: number, count: number): Marks {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    const [x, y] = polar(radius, angle);
    const [u, v] = scene.rates([x, y]);
    const way = Math.sign(+(x * u + y * v).toFixed(12));
    const leaves = way === (radius === INNER ? -1 : 1);
    return arrow(polar(radius - 0.1 * way, angle), polar(radius + 0.12 * way, angle), {
      colour: leaves ? 1 : 0,
      width: leaves ? 3 : 1.5,
    });
  });
}

export default figure({
  title: { en: 'Trapped, with nowhere to stop', fr: 'Prise au piège, sans pouvoir s’arrêter' },
  caption: {
    en: 'The short arrows show which way solutions cross the rims of the ring; a thick one marks a leak. Raise $k$ to break the hypotheses one after the other.',
    fr: 'Les petites flèches indiquent dans quel sens les solutions franchissent les bords de l’anneau ; une flèche épaisse signale une fuite. Augmentez $k$ pour mettre les hypothèses en défaut l’une après l’autre.',
  },
  model: pushedCycle,
  parameters: { k: { limits: [0, 1.2], stops: [LEAKS, ENTERS, SETTLES] } },
  starts: [
    [1.5, -1.2],
    [0.1, -0.1],
  ],
  window: squareWindow(1.75),
  until: 40,
  solver: { atol: 1e-9 },
  presets: {
    trapped: { label: { en: 'Trap', fr: 'Piège' }, set: { k: 0.3 } },
    leaky: { label: { en: 'Leak', fr: 'Fuite' }, set: { k: 0.55 } },
    rest: { label: { en: 'Rest', fr: 'Repos' }, set: { k: 1 } },
  },
  views: [
    phasePlane({
      aspect: 1.25,
      equal: true,
      nullclines: false,
      field: false,
      marks(scene, window) {
        const settled = (): number[] => scene.solve([1, 0], { until: SETTLING }).at(SETTLING);
        return [
          area([circle(OUTER), circle(INNER)], { colour: 0, width: 1, opacity: 0.08 }),
          crossings(scene, INNER, 12),
          crossings(scene, OUTER, 20),
          // Closer to the threshold, solutions take too long to settle on the cycle.
          scene.p.k < SETTLES - 0.01 &&
            !scene.hidden &&
            curve(pathOf(scene.solve(settled(), { until: 9.5 }), window), { colour: 2, width: 3, label: 'cycle' }),
        ];
      },
    }),
  ],
  says({ p: { k } }) {
    if (k < LEAKS)
      return {
        en: 'No solution leaves the ring, and it holds no equilibrium: it must hold a closed trajectory.',
        fr: 'Aucune solution ne sort de l’anneau, qui ne contient pas d’équilibre : il contient forcément une trajectoire fermée.',
      };
    if (k < ENTERS)
      return {
        en: 'On part of the inner rim, the field no longer points into the ring. There is still a cycle, but the argument fails.',
        fr: 'Sur une partie du bord intérieur, le champ n’est plus rentrant. Il y a encore un cycle, mais l’argument ne tient plus.',
      };
    if (k < SETTLES)
      return {
        en: 'The ring now holds an unstable equilibrium. The theorem says nothing about it, though a cycle survives.',
        fr: 'L’anneau contient maintenant un équilibre instable. Le théorème n’en dit rien, bien qu’un cycle subsiste.',
      };
    return {
      en: 'The ring holds a stable equilibrium, where solutions come to rest. The cycle is gone.',
      fr: 'L’anneau contient un équilibre stable, où les solutions s’arrêtent. Le cycle a disparu.',
    };
  },
});
