import { area, figure, phasePlane } from '../../../src/views';
import cubicDamping from '../../models/cubic-damping';
import { AT_ORIGIN, heightInBowl, levelCurves, startsAtOrigin } from '../bowl';
import { circle, squareWindow } from '../circles';

export default figure({
  title: { en: 'Down the side of the bowl', fr: 'La descente dans la cuvette' },
  caption: {
    en: 'The circles are level curves of $L$, like the contours of a bowl on a map. Play the motion: the shaded disc, which the solution can never leave, closes in on the origin. Then start near the origin, and make $k$ negative.',
    fr: 'Les cercles sont des courbes de niveau de $L$, comme celles d’une cuvette sur une carte. Lancez le mouvement : le disque coloré, que la solution ne peut plus quitter, se resserre sur l’origine. Partez ensuite près de l’origine, et rendez $k$ négatif.',
  },
  model: cubicDamping,
  parameters: { k: { value: 0.15, range: [-0.15, 0.6], stops: [0] } },
  starts: [[1.4, 0.5]],
  maxStarts: 1,
  window: squareWindow(1.7),
  until: 25,
  play: true,
  presets: {
    falls: { label: { en: '$L$ falls', fr: '$L$ décroît' }, set: { k: 0.15 } },
    constant: { label: { en: '$L$ is constant', fr: '$L$ est constante' }, set: { k: 0 } },
    rises: { label: { en: '$L$ rises', fr: '$L$ croît' }, set: { k: -0.15, starts: [[0.45, 0]] } },
  },
  views: [
    phasePlane({
      aspect: 1.75,
      equal: true,
      nullclines: false,
      field: false,
      marks: ({ now, p }) => [levelCurves(), p.k >= 0 && area([circle(Math.hypot(...now[0]))], { colour: 2 })],
    }),
    heightInBowl(),
  ],
  readout: false,
  says(scene) {
    const { k } = scene.p;
    if (startsAtOrigin(scene)) return AT_ORIGIN;
    const [sign, en, fr] =
      k > 0
        ? [
            '<',
            'every circle is crossed inwards, and the origin is asymptotically stable',
            'chaque cercle est franchi vers l’intérieur, et l’origine est asymptotiquement stable',
          ]
        : k < 0
          ? [
              '>',
              'every circle is crossed outwards, and the origin is unstable',
              'chaque cercle est franchi vers l’extérieur, et l’origine est instable',
            ]
          : [
              '=',
              'no circle is crossed, and the origin is stable without attracting',
              'aucun cercle n’est franchi, et l’origine est stable sans attirer',
            ];
    const [whereEn, whereFr] = k ? ['away from the origin', 'hors de l’origine'] : ['everywhere', 'partout'];
    return { en: `$L' ${sign} 0$ ${whereEn}: ${en}.`, fr: `$L' ${sign} 0$ ${whereFr} : ${fr}.` };
  },
});
