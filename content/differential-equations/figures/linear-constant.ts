import { figure, graph, hline, slopeField } from '../../../src/views';
import linearConstant, { linearSolution } from '../../models/linear-constant';

export default figure({
  title: { en: 'Following the slopes', fr: 'Suivre les pentes' },
  caption: {
    en: "The slope field of $y' + ay = b$, with the formula dotted over the newest computed solution. Click or tap to start another, then make $a$ and $b$ negative.",
    fr: "Le champ de pentes de $y' + ay = b$, avec la formule en pointillé sur la dernière solution calculée. Cliquez ou touchez pour en lancer une autre, puis rendez $a$ et $b$ négatifs.",
  },
  model: linearConstant,
  parameters: { a: { stops: [0] }, b: { stops: [0] } },
  timedStarts: true,
  starts: [
    [0, 0],
    [0, 4.5],
  ],
  window: [[-1, 5]],
  until: 5,
  readout: false,
  views: [
    slopeField({
      equilibria: false,
      marks({ p: { a, b }, starts }) {
        const newest = starts.at(-1);
        return [
          a !== 0 && hline(b / a, { colour: 'ink', label: '$b/a$', labelAt: 1 }),
          newest &&
            graph((t) => linearSolution(t - newest[0], a, b, newest[1]), {
              colour: 1,
              width: 3.5,
              dash: 'dotted',
              label: { en: 'formula', fr: 'formule' },
              labelAt: 0.25,
            }),
        ];
      },
    }),
  ],
  says(scene) {
    const { a, b } = scene.p;
    if (!a) {
      return {
        en: `With $a$ = 0 the solutions are parallel lines, of slope ${scene.n(b)}.`,
        fr: `Avec $a$ = 0, les solutions sont des droites parallèles, de pente ${scene.n(b)}.`,
      };
    }
    const [level, time] = [scene.n(b / a), scene.n(Math.LN2 / Math.abs(a))];
    return a > 0
      ? {
          en: `Every solution tends to $b/a$ = ${level}. The gap halves every ${time} units of time.`,
          fr: `Toute solution tend vers $b/a$ = ${level}. L'écart diminue de moitié toutes les ${time} unités de temps.`,
        }
      : {
          en: `The level $b/a$ = ${level} repels: any distance from it doubles every ${time} units of time.`,
          fr: `Le niveau $b/a$ = ${level} repousse : tout écart à ce niveau double toutes les ${time} unités de temps.`,
        };
  },
});
