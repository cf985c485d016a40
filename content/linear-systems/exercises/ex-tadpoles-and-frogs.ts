import type { ParameterValues } from '../../../src/core';
import { exercise, limit, PLANE_TYPES, predict, sceneWith, typeFeedback, typeOf } from '../../../src/exercises';
import { courseModel, figure, timeSeries, type Scene } from '../../../src/views';

const frogs = courseModel({
  name: { en: 'Tadpoles and frogs', fr: 'Têtards et grenouilles' },
  text: `
    x' = b y - (m + g) x
    y' = g x - d y
    b = 0.2, m = 1, g = 0.25, d = 0.4`,
  positive: true,
  variables: { x: { en: 'tadpoles', fr: 'têtards' }, y: { en: 'frogs', fr: 'grenouilles' } },
  parameters: { b: { meaning: { en: 'fecundity', fr: 'fécondité' }, range: [0.1, 4], step: 0.01 } },
  behaviours: {
    en: 'Tadpoles $x$ and frogs $y$, after ten frogs are released.',
    fr: 'Les têtards $x$ et les grenouilles $y$, après un lâcher de dix grenouilles.',
  },
});

const threshold = ({ m, g, d }: ParameterValues): number => (d * (m + g)) / g;

/** On the threshold itself there is a line of equilibria, and none is isolated. */
const persists = ({ equilibria }: Scene): boolean => equilibria[0]?.stability !== 'stable';

const typeAbove = (scene: Scene): string => typeOf(sceneWith(scene, { b: 1.2 * threshold(scene.p) }).equilibria[0]);

export default exercise({
  title: frogs.name,
  level: 2,
  figure: figure({
    title: frogs.name,
    caption: frogs.behaviours,
    model: frogs,
    parameters: { b: {} },
    starts: [[0, 10]],
    maxStarts: 1,
    window: [
      [0, 30],
      [0, 30],
    ],
    until: 12,
    readout: false,
    views: [timeSeries({ aspect: 2.2, show: ['x', 'y'].map((of) => ({ of, labelAt: 0.15 })) })],
    says: (scene) =>
      persists(scene)
        ? {
            en: 'Each frog leaves at least one frog: the population lasts.',
            fr: 'Chaque grenouille en laisse au moins une : la population dure.',
          }
        : {
            en: 'Each frog leaves less than one frog: the population dies out.',
            fr: 'Chaque grenouille en laisse moins d’une : la population s’éteint.',
          },
  }),
  values: (chance) => ({
    m: chance.pick([0.75, 1]),
    g: chance.pick([0.2, 0.25, 0.5]),
    d: chance.between(0.3, 0.5, 0.1),
  }),
  question({ p, n }) {
    const system = "$$\\begin{aligned} x' &= by - (m + g)\\,x, \\\\ y' &= gx - dy. \\end{aligned}$$";
    const [m, g, d] = [`$m = ${n(p.m)}$`, `$g = ${n(p.g)}$`, `$d = ${n(p.d)}$`];
    return {
      en: `In an imaginary pond, tadpoles $x$ die at the rate ${m} and grow into frogs at the rate ${g}. Frogs $y$ die at the rate ${d}, and produce tadpoles at the rate $b$: ${system}`,
      fr: `Dans une mare imaginaire, les têtards $x$ meurent au taux ${m} et deviennent grenouilles au taux ${g}. Les grenouilles $y$ meurent au taux ${d}, et produisent des têtards au taux $b$ : ${system}`,
    };
  },
  parts: [
    limit({
      prompt: {
        en: 'Set the least $b$ for which the population does not die out.',
        fr: "Réglez le plus petit $b$ pour lequel la population ne s'éteint pas.",
      },
      slider: 'b',
      seek: 'least',
      holds: persists,
      beyond: {
        en: 'Both eigenvalues are still negative: the population dies out, however slowly.',
        fr: "Les deux valeurs propres sont encore négatives : la population s'éteint, même lentement.",
      },
      worked: ({ p }) => threshold(p),
    }),
    predict({
      prompt: {
        en: 'Above that value, what is the type of the origin?',
        fr: "Au-delà de cette valeur, quel est le type de l'origine ?",
      },
      options: PLANE_TYPES,
      answer: typeAbove,
      feedback: (chosen, scene) => typeFeedback(chosen, typeAbove(scene)),
    }),
  ],
  hints: [
    {
      en: 'Write the matrix with $x$ first in both rows. Does its trace depend on $b$?',
      fr: 'Écrivez la matrice en plaçant $x$ en premier dans les deux lignes. Sa trace dépend-elle de $b$ ?',
    },
    {
      en: 'With a negative trace, stability can be lost only through the determinant.',
      fr: 'Avec une trace négative, la stabilité ne peut se perdre que par le déterminant.',
    },
  ],
  solution({ p, n }) {
    const matrix = '$$A = \\begin{pmatrix} -(m + g) & b \\\\ g & -d \\end{pmatrix}$$';
    const bound = `$$b < \\frac{d\\,(m + g)}{g} = ${n(threshold(p), 4)}.$$`;
    return {
      en: `The matrix ${matrix} has a negative trace, and the determinant $d(m + g) - bg$. So every solution tends to 0 exactly when ${bound} Above this value the determinant is negative, and the origin is a saddle. Its stable line has a negative slope, so no population can start on it: they all grow in the end.\n\nThe threshold makes sense: a frog lives for a time $1/d$ and produces $b/d$ tadpoles, of which a share $g/(m + g)$ become frogs. The population lasts if the product is at least 1.`,
      fr: `La matrice ${matrix} a une trace négative, et pour déterminant $d(m + g) - bg$. Toutes les solutions tendent donc vers 0 exactement quand ${bound} Au-delà, le déterminant est négatif et l'origine est un col. Sa droite stable est de pente négative : aucune population n'en part, et toutes finissent par grandir.\n\nCe seuil se comprend : une grenouille vit un temps $1/d$ et produit $b/d$ têtards, dont une part $g/(m + g)$ deviennent grenouilles. La population dure si le produit vaut au moins 1.`,
    };
  },
});
