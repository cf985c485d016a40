import { exercise, number, PLANE_TYPES, predict, typeFeedback, typeOf } from '../../../src/exercises';
import { figure, phasePlane, traceDeterminant, typeName } from '../../../src/views';
import linear from '../../models/linear';
import { analysed, displayed } from '../working';

export default exercise({
  title: { en: 'Name that portrait', fr: 'Reconnaître un portrait' },
  level: 1,
  figure: figure({
    title: linear.name,
    caption: linear.behaviours,
    model: linear,
    starts: [
      [1.5, 0.3],
      [-1.5, -0.3],
      [0.4, 1.5],
      [-0.4, -1.5],
    ],
    backward: true,
    window: [
      [-3, 3],
      [-3, 3],
    ],
    until: 7,
    views: [
      phasePlane({ aspect: 1.7, nullclines: false, directions: true }),
      traceDeterminant({
        aspect: 1.7,
        x: { range: [-9, 9] },
        y: { range: [-10, 20] },
        at: ({ p }) => [analysed(p).trace, analysed(p).determinant],
      }),
    ],
    says: ({ p }) => ({ en: `Type: ${typeName(analysed(p)).en}.`, fr: `Type : ${typeName(analysed(p)).fr}.` }),
  }),
  values(chance) {
    // The type is drawn first, or saddles would make half of the drill.
    const type = chance.pick(Object.keys(PLANE_TYPES));
    const entry = (): number => chance.between(-4, 4);
    return chance.until(
      () => ({ a: entry(), b: entry(), c: entry(), d: entry() }),
      (p) => {
        const found = analysed(p);
        return typeOf(found) === type && found.discriminant !== 0 && found.determinant > -10 && found.determinant < 20;
      },
    );
  },
  question(scene) {
    const system = displayed(scene);
    return {
      en: `Classify the origin of this system. The drill never runs out: ask for another until it takes you seconds. ${system}`,
      fr: `Classez l'origine de ce système. La série est sans fin : recommencez jusqu'à répondre en quelques secondes. ${system}`,
    };
  },
  parts: [
    number({
      prompt: { en: 'The trace', fr: 'La trace' },
      answer: ({ p }) => analysed(p).trace,
      worked: ({ p }) => p.a + p.d,
      mistakes: ({ p }) => [[p.b + p.c, { en: 'That is the other diagonal.', fr: "C'est l'autre diagonale." }]],
    }),
    number({
      prompt: { en: 'The determinant', fr: 'Le déterminant' },
      answer: ({ p }) => analysed(p).determinant,
      worked: ({ p }) => p.a * p.d - p.b * p.c,
      mistakes: ({ p }) => [
        [p.a * p.d + p.b * p.c, { en: 'The product $bc$ is subtracted.', fr: 'Le produit $bc$ se retranche.' }],
      ],
    }),
    predict({
      prompt: { en: 'The type', fr: 'Le type' },
      options: PLANE_TYPES,
      answer: ({ p }) => typeOf(analysed(p)),
      feedback: (chosen, { p }) => typeFeedback(chosen, typeOf(analysed(p))),
    }),
  ],
  hints: [
    {
      en: 'A negative determinant means a saddle. Otherwise the trace decides the stability.',
      fr: 'Un déterminant négatif signale un col. Sinon, la trace décide de la stabilité.',
    },
    {
      en: 'With $\\Delta = \\tr^2 - 4\\det$, a node has $\\Delta > 0$, and a focus or a centre $\\Delta < 0$.',
      fr: 'Avec $\\Delta = \\tr^2 - 4\\det$, un nœud a $\\Delta > 0$, un foyer ou un centre $\\Delta < 0$.',
    },
  ],
  solution({ p, n }) {
    const found = analysed(p);
    const { trace, determinant, discriminant } = found;
    const numbers = `$\\tr = ${n(trace)}$, $\\det = ${n(determinant)}$`;
    const [real, falls] = [discriminant > 0, trace < 0];
    const reason =
      determinant < 0
        ? {
            en: 'The eigenvalues are real, of opposite signs',
            fr: 'Les valeurs propres sont réelles, de signes opposés',
          }
        : trace === 0
          ? { en: 'The eigenvalues are purely imaginary', fr: 'Les valeurs propres sont imaginaires pures' }
          : {
              en: `The eigenvalues are ${real ? 'real and' : 'complex, and their real part is'} ${falls ? 'negative' : 'positive'}`,
              fr: `Les valeurs propres sont ${real ? 'réelles et' : 'complexes, de parties réelles'} ${falls ? 'négatives' : 'positives'}`,
            };
    return {
      en: `Here ${numbers} and $\\Delta = ${n(discriminant)}$. ${reason.en}: ${typeName(found).en}.`,
      fr: `Ici ${numbers} et $\\Delta = ${n(discriminant)}$. ${reason.fr} : ${typeName(found).fr}.`,
    };
  },
});
