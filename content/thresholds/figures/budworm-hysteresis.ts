import { area, arrow, curve, dot, figure, handle, hline, landing, parameterAxis, plot, text } from '../../../src/views';
import { trajectory, variableAxis, vline, type Marks, type Point, type Scene, type Window } from '../../../src/views';
import budworm, { balancingRate, CUSP, foldCurve, foldsAt } from '../../models/budworm';
import { LEVELS } from '../levels';
import { rateAt, SWEEP_TIME, sweepOf } from '../sweep';

const RATE = { range: [0.15, 0.75], label: '$r$' } as const;

const JUMP = { colour: 1, width: 2 } as const;

const sampled = (from: number, to: number, at: (u: number) => Point): Point[] =>
  Array.from({ length: 81 }, (_, i) => at(from + ((to - from) * i) / 80));

function diagram(scene: Scene, window: Window): Marks {
  const { q } = scene.p;
  const folds = foldsAt(q);
  const ends = [0, ...folds.map(([, u]) => u), 0.99 * q];
  return [
    trajectory(scene, sweepOf(scene), window, ([u], t) => [rateAt(t), u], {
      colour: 1,
      width: 7,
      opacity: 0.3,
      key: 'loop',
    }),
    hline(0, { colour: 0, width: 1.5 }),
    ends.slice(1).map((end, i) =>
      curve(
        sampled(ends[i], end, (u) => [balancingRate(u, q), u]),
        {
          colour: 0,
          dash: i === 1,
          width: i === 1 ? 1.5 : 2.5,
          label: folds.length ? LEVELS[i] : undefined,
          labelAt: i === 2 ? 0.8 : 0.5,
        },
      ),
    ),
    folds.map((at, i) => dot(at, { radius: 3, label: i ? '$r_−$' : '$r_+$' })),
    folds.map(([r], i) =>
      i
        ? arrow([r - 0.045, 0.45 * q], [r - 0.045, 0.2 * q], JUMP)
        : arrow([r + 0.04, 0.25 * q], [r + 0.04, 0.5 * q], JUMP),
    ),
    scene.time < scene.until && dot([rateAt(scene.time), sweepOf(scene).at(scene.time)[0]], { colour: 1, radius: 6 }),
  ];
}

function cuspPlane(scene: Scene): Marks {
  const edge = [...sampled(1.02, Math.sqrt(3), foldCurve), ...sampled(Math.sqrt(3), 9, foldCurve)];
  const { q } = scene.p;
  return [
    area([edge], { colour: 0, width: 1 }),
    text([13.5, 0.43], 'bistable', { colour: 0 }),
    text([6, 0.28], 'refuge', { colour: 'soft' }),
    text([9.3, 0.66], LEVELS[2], { colour: 'soft' }),
    dot(CUSP, { radius: 2.5, label: { en: 'cusp', fr: 'fronce' } }),
    vline(q, { colour: 1 }),
    handle([q, rateAt(scene.time)], { name: '$q$', colour: 1, move: ([x]) => ({ q: landing(scene, 'q', x) }) }),
  ];
}

export default figure({
  title: { en: 'The way back is not the way out', fr: "Le retour n'est pas l'aller" },
  caption: {
    en: 'Above, the equilibria against $r$, and the broad trail of a population while $r$ slowly rises to 0.7 and falls back. Below, the same journey in the $(q, r)$ plane. Press play, then lower $q$ past the cusp.',
    fr: "En haut, les équilibres en fonction de $r$ et, en trait large, la trace d'une population quand $r$ monte lentement à 0,7 puis redescend. En bas, le même voyage dans le plan $(q, r)$. Lancez l'animation, puis amenez $q$ à gauche de la fronce.",
  },
  model: budworm,
  parameters: { q: { stops: [CUSP[0]], limits: [3, 15] } },
  window: ({ p }) => [[-0.3, p.q < 6.5 ? 5 : 14]],
  until: SWEEP_TIME,
  timeLabel: '$τ$',
  play: true,
  presets: {
    young: { label: { en: 'Young forest', fr: 'Forêt jeune' }, set: { t: 200 } },
    growing: { label: { en: 'Growing', fr: 'Croissance' }, set: { t: 1000 } },
    outbreak: { label: { en: 'Outbreak', fr: 'Pullulation' }, set: { t: 1600 } },
    declining: { label: { en: 'Declining', fr: 'Déclin' }, set: { t: 3000 } },
    collapse: { label: { en: 'Crash', fr: 'Chute' }, set: { t: 3800 } },
    smooth: { label: { en: 'No fold', fr: 'Sans pli' }, set: { q: 4.6 } },
  },
  views: [
    plot({ aspect: 2, x: RATE, y: variableAxis(0), marks: diagram }),
    plot({ aspect: 2.8, x: parameterAxis('q'), y: RATE, marks: cuspPlane }),
  ],
  says(scene) {
    const [up, down] = foldsAt(scene.p.q).map(([r]) => scene.n(r));
    if (scene.time < scene.until) {
      const [r, u] = [scene.n(rateAt(scene.time)), scene.n(sweepOf(scene).at(scene.time)[0])];
      const rising = scene.time < SWEEP_TIME / 2;
      return {
        en: `$r$ has ${rising ? 'risen' : 'fallen back'} to ${r}, and the density is ${u}.`,
        fr: `$r$ est ${rising ? 'monté' : 'redescendu'} à ${r}, et la densité vaut ${u}.`,
      };
    }
    return up
      ? {
          en: `The outbreak begins once $r$ exceeds ${up}, and ends only when $r$ is back under ${down}.`,
          fr: `La pullulation commence quand $r$ dépasse ${up}, et ne cesse que lorsque $r$ repasse sous ${down}.`,
        }
      : {
          en: 'There is no fold: the population follows the same branch of sinks up and down.',
          fr: "Il n'y a pas de pli : la population suit la même branche de puits à l'aller et au retour.",
        };
  },
});
