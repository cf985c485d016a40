import { classifyMatrix, type Equilibrium } from '../../../src/core';
import {
  curve,
  equilibriumDot,
  figure,
  hline,
  phasePlane,
  typeName,
  vline,
  type Marks,
  type Point,
  type Scene,
} from '../../../src/views';
import { jacobianAt, lensMark, magnifier, type Lens } from '../../../src/views/magnifier';
import logisticPrey from '../../models/logistic-prey';

const equilibria = ({ p }: Scene): Record<string, Point> => ({
  together: [1, 1 - 1 / p.K],
  prey: [p.K, 0],
  empty: [0, 0],
});

const lens = (scene: Scene): Lens => ({ at: equilibria(scene)[scene.choices.at], size: scene.p.epsilon });

const isDegenerate = ({ p, choices }: Scene): boolean => p.K === 1 && choices.at !== 'empty';

const gap = ([x, y]: readonly number[], [u, v]: Point): number => Math.hypot(x - u, y - v);

function classified(scene: Scene, at: Point): Equilibrium {
  const [a, b, c, d] = jacobianAt(scene, at);
  return { ...classifyMatrix([[a, b], [c, d]]), state: [...at] }; // prettier-ignore
}

/** Nullclines and equilibria from their closed forms: a search at every move would slow the frame. */
function skeleton(scene: Scene): Marks {
  const [prey, predators] = [0, 1].map((colour) => ({ colour, width: 1.75, dash: false }));
  return [
    vline(0, prey),
    hline(0, predators),
    curve([[0, 1], [scene.p.K, 0]], { ...prey, label: "$N' = 0$" }), // prettier-ignore
    vline(1, { ...predators, label: "$P' = 0$", labelAt: 1 }),
    Object.values(equilibria(scene)).map((at) => equilibriumDot(scene, classified(scene, at))),
  ];
}

export default figure({
  title: { en: 'One linear system for each equilibrium', fr: 'Un système linéaire par équilibre' },
  caption: {
    en: 'Tap an equilibrium. Below, magnified, are the true portrait in the green square and that of the linearised system. Widen the square to see the likeness fade. Negative populations are greyed out. Here $r = b = c = d = 1$.',
    fr: 'Touchez un équilibre. En dessous figurent, à la loupe, le vrai portrait dans le carré vert et celui du système linéarisé. Agrandissez le carré : la ressemblance s’estompe. Les effectifs négatifs sont grisés. Ici $r = b = c = d = 1$.',
  },
  model: logisticPrey,
  fixed: { r: 1, b: 1, c: 1, d: 1 },
  parameters: {
    K: { value: 2, range: [1, 3], limits: [1, 3] },
    epsilon: {
      value: 0.2,
      range: [0.02, 1],
      log: true,
      meaning: { en: 'size of the window', fr: 'taille de la fenêtre' },
    },
  },
  choices: {
    at: {
      label: { en: 'Equilibrium', fr: 'Équilibre' },
      options: { together: '$(N^*, P^*)$', prey: '$(K, 0)$', empty: '$(0, 0)$' },
    },
  },
  window: [
    [0, 3.3],
    [0, 1.1],
  ],
  presets: {
    degenerate: { label: { en: 'Not hyperbolic', fr: 'Non hyperbolique' }, set: { K: 1, at: 'prey', epsilon: 0.5 } },
  },
  views: [
    phasePlane({
      aspect: 3,
      nullclines: false,
      equilibria: false,
      tap: (point, scene) => ({
        at: Object.entries(equilibria(scene)).sort((a, b) => gap(a[1], point) - gap(b[1], point))[0][0],
      }),
      marks: (scene) => [skeleton(scene), lensMark(lens(scene))],
    }),
    magnifier({ half: 'square', lens, title: { en: 'true', fr: 'vrai' }, exact: {} }),
    magnifier({
      half: 'square',
      lens,
      title: { en: 'linearised', fr: 'linéarisé' },
      linearised: { colour: 3 },
      marks: (scene) =>
        isDegenerate(scene) &&
        curve(
          [
            [-1, 1],
            [1, -1],
          ],
          { colour: 'soft', width: 5, label: { en: 'equilibria', fr: 'équilibres' } },
        ),
    }),
  ],
  says(scene) {
    const point = classified(scene, lens(scene).at);
    const [[a, b], [c, d]] = point.jacobian;
    const rows = `${scene.pair([a, b], 2)}, ${scene.pair([c, d], 2)}`;
    const numbers = `$\\tr = $${scene.n(a + d, 2)}, $\\det = $${scene.n(a * d - b * c, 2)}`;
    const type = isDegenerate(scene) ? undefined : typeName(point);
    return {
      en: `$J^*$ has rows ${rows}, so ${numbers}. ${type ? `Both portraits show the same type: ${type.en}.` : 'The theorem does not apply.'}`,
      fr: `$J^*$ a pour lignes ${rows}, d’où ${numbers}. ${type ? `Les deux portraits sont du même type : ${type.fr}.` : 'Le théorème ne s’applique pas.'}`,
    };
  },
});
