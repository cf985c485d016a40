import { exercise, predict, timeWhen } from '../../../src/exercises';
import { courseModel, figure, phasePlane, timeSeries, type Scene } from '../../../src/views';
import { bearing, COMPASS } from '../compass';

/** Prey and predators, whose roles the sign of s swaps. */
const mites = courseModel({
  name: { en: 'Two species of mite', fr: 'Deux espèces d’acariens' },
  text: `
    x' = s x (1 - y/v)
    y' = s y (x/u - 1)
    s = 1, u = 3, v = 3`,
  positive: true,
  variables: { x: '', y: '' },
  parameters: {},
  behaviours: {
    en: 'The two time series, and the phase plane of the same solution.',
    fr: 'Les deux chroniques, et le plan de phase de la même solution.',
  },
});

const revealed = ({ hidden }: Scene): boolean => !hidden;

/** The velocity when x peaks: x′ vanishes there, to the right of the equilibrium. */
function atPeak(scene: Scene): number[] {
  const turn = (state: ArrayLike<number>): number => scene.rates(Array.from(state))[0];
  const first = timeWhen(scene, scene.starts[0], turn, { until: scene.until });
  const [x, y] = scene.solutions[0].at(first);
  const rates = scene.rates([x, y]);
  // At a trough, y moves the other way.
  return x > scene.p.u ? rates : rates.map((rate) => -rate);
}

export default exercise({
  title: { en: 'Who eats whom?', fr: 'Qui mange qui ?' },
  level: 2,
  figureFirst: true,
  figure: figure({
    title: mites.name,
    caption: mites.behaviours,
    model: mites,
    starts: [[2, 2]],
    maxStarts: 1,
    window: [
      [0, 8],
      [0, 8],
    ],
    until: 16,
    play: true,
    readout: false,
    views: [
      timeSeries({ aspect: 2.8 }),
      phasePlane({ aspect: 2.2, field: false, nullclines: revealed, equilibria: false, trajectories: revealed }),
    ],
    says: ({ p }) => ({
      en: `The peaks of the predator $${p.s > 0 ? 'y' : 'x'}$ closely follow those of its prey.`,
      fr: `Les pics du prédateur $${p.s > 0 ? 'y' : 'x'}$ suivent de près ceux de sa proie.`,
    }),
  }),
  values(chance) {
    const [u, v] = [chance.between(2, 4, 0.5), chance.between(2, 4, 0.5)];
    const starts = [[u * chance.pick([0.6, 1.5]), v * chance.pick([0.6, 1.5])]];
    return { s: chance.pick([1, -1]), u, v, starts };
  },
  question: {
    en: 'Two imaginary species of mite live on one plant, and one eats the other. The curves show their numbers $x$ and $y$, computed from a model. On paper, sketch the trajectory in the phase plane, with $x$ across and $y$ up. The empty axes give the scale.',
    fr: "Deux espèces imaginaires d'acariens vivent sur une même plante, et l'une mange l'autre. Les courbes donnent leurs effectifs $x$ et $y$, calculés par un modèle. Sur papier, esquissez la trajectoire dans le plan de phase, avec $x$ en abscisse et $y$ en ordonnée. Le repère vide donne l'échelle.",
  },
  parts: [
    predict({
      prompt: { en: 'When $x$ peaks, the point is moving…', fr: 'Quand $x$ culmine, le point se dirige…' },
      options: COMPASS,
      answer: (scene) => bearing(atPeak(scene)),
      feedback: (chosen) =>
        chosen === 'left' || chosen === 'right'
          ? { en: "At a peak of $x$, what is $x'$?", fr: "À un pic de $x$, que vaut $x'$ ?" }
          : {
              en: 'The motion is indeed vertical. Is the curve of $y$ rising or falling at that moment?',
              fr: 'Le mouvement est bien vertical. À cet instant, la courbe de $y$ monte-t-elle ou descend-elle ?',
            },
    }),
    predict({
      prompt: { en: 'The point turns…', fr: 'Le point tourne…' },
      options: {
        clockwise: { en: 'clockwise', fr: 'dans le sens horaire' },
        anticlockwise: { en: 'anticlockwise', fr: 'dans le sens antihoraire' },
      },
      answer: (scene) => (atPeak(scene)[1] > 0 ? 'anticlockwise' : 'clockwise'),
      feedback: () => ({
        en: 'A peak of $x$ is the far right of the loop. Which way does the hand of a clock move there?',
        fr: "Un pic de $x$ est le point le plus à droite de la boucle. Dans quel sens l'aiguille d'une montre y passe-t-elle ?",
      }),
    }),
    predict({
      prompt: { en: 'Which is the predator?', fr: 'Quel est le prédateur ?' },
      options: { x: '$x$', y: '$y$' },
      answer: (scene) => (scene.rates([1, 2])[0] > scene.rates([1, 1])[0] ? 'x' : 'y'),
      feedback: () => ({
        en: 'Height proves nothing. A predator increases while the other species is abundant.',
        fr: "La hauteur ne prouve rien. Un prédateur augmente quand l'autre espèce abonde.",
      }),
    }),
  ],
  hints: [
    {
      en: 'Mark four moments in turn: a peak of $x$, then the next three peaks or troughs of either curve.',
      fr: "Repérez quatre instants successifs : un pic de $x$, puis les trois pics ou creux suivants, de l'une ou l'autre courbe.",
    },
    {
      en: 'They are the four extreme points of the loop: right, left, top and bottom. In what order do they come?',
      fr: 'Ce sont les quatre points extrêmes de la boucle : à droite, à gauche, en haut, en bas. Dans quel ordre viennent-ils ?',
    },
  ],
  solution({ p }) {
    const rises = p.s > 0;
    const [prey, predator] = rises ? ['$x$', '$y$'] : ['$y$', '$x$'];
    return {
      en: `At a peak of $x$ we have $x' = 0$, so the motion is vertical. The curve of $y$ is then ${rises ? 'rising: the point goes up' : 'falling: the point goes down'}. It does so at the far right of its loop, and therefore turns ${rises ? 'anticlockwise' : 'clockwise'}.\n\nNow ${predator} increases while ${prey} is abundant, whereas ${prey} decreases while ${predator} is abundant. So ${predator} eats ${prey}, and its peaks come a little after those of its food.`,
      fr: `À un pic de $x$, on a $x' = 0$ : le mouvement est vertical. La courbe de $y$ ${rises ? 'monte' : 'descend'} alors, et le point avec elle. Comme il est tout à droite de sa boucle, il tourne dans le sens ${rises ? 'antihoraire' : 'horaire'}.\n\nPar ailleurs, ${predator} augmente quand ${prey} abonde, alors que ${prey} diminue quand ${predator} abonde. C'est donc ${predator} qui mange ${prey}, et ses pics viennent un peu après ceux de sa nourriture.`,
    };
  },
});
