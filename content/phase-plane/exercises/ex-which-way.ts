import { exercise, number, predict } from '../../../src/exercises';
import { arrow, courseModel, figure, phasePlane, type Scene, type Text } from '../../../src/views';

const grasses = courseModel({
  name: { en: 'Two grasses in a meadow', fr: 'Deux graminées dans un pré' },
  text: `
    x' = x (a - x - y)
    y' = y (b - x - 2 y)
    a = 6, b = 9`,
  positive: true,
  variables: { x: '', y: '' },
  parameters: {},
  behaviours: {
    en: 'The arrow gives the direction at the start. Its components change sign only on a nullcline.',
    fr: 'La flèche donne la direction au départ. Ses composantes ne changent de signe que sur une isocline nulle.',
  },
});

const WAYS = {
  '++': { en: 'right and up', fr: 'à droite et en haut' },
  '-+': { en: 'left and up', fr: 'à gauche et en haut' },
  '--': { en: 'left and down', fr: 'à gauche et en bas' },
  '+-': { en: 'right and down', fr: 'à droite et en bas' },
};

const wayOf = (rates: number[]): keyof typeof WAYS => `${rates[0] > 0 ? '+' : '-'}${rates[1] > 0 ? '+' : '-'}`;
const brackets = (a: number, b: number, [x, y]: readonly number[]): number[] => [a - x - y, b - x - 2 * y];
const perHead = ({ p, starts: [start] }: Scene): number[] => brackets(p.a, p.b, start);
const velocity = (scene: Scene): number[] => scene.rates(scene.starts[0]);

const component = (name: string, i: number): ReturnType<typeof number> =>
  number({
    prompt: { en: `What is $${name}'$ there?`, fr: `Que vaut $${name}'$ en ce point ?` },
    answer: (scene) => velocity(scene)[i],
    worked: (scene) => scene.starts[0][i] * perHead(scene)[i],
    mistakes: (scene) => [
      [
        perHead(scene)[i],
        {
          en: `That is the bracket alone: multiply it by $${name}$.`,
          fr: `C'est la parenthèse seule : multipliez-la par $${name}$.`,
        },
      ],
    ],
  });

function heading(scene: Scene): Text {
  const { en, fr } = WAYS[wayOf(velocity(scene))];
  return { en: `The point sets off ${en}.`, fr: `Le point part ${fr}.` };
}

export default exercise({
  title: { en: 'Which way?', fr: 'Dans quelle direction ?' },
  level: 1,
  figure: figure({
    title: grasses.name,
    caption: grasses.behaviours,
    model: grasses,
    starts: [[2, 2]],
    maxStarts: 1,
    window: [
      [0, 10],
      [0, 7.5],
    ],
    until: 3,
    play: true,
    readout: false,
    views: [
      phasePlane({
        aspect: 1.5,
        marks(scene) {
          const [[x, y], [u, v]] = [scene.starts[0], velocity(scene)];
          const span = 1.3 / (Math.hypot(u, v) || 1);
          return arrow([x, y], [x + span * u, y + span * v], { colour: 3, width: 3 });
        },
      }),
    ],
    says: heading,
  }),
  values(chance) {
    const way = chance.pick(Object.keys(WAYS));
    return chance.until(
      () => ({
        a: chance.between(5, 7),
        b: chance.between(8, 9),
        starts: [[chance.between(2, 6), chance.between(1, 5)]],
      }),
      ({ a, b, starts: [start] }) => brackets(a, b, start).every(Boolean) && wayOf(brackets(a, b, start)) === way,
    );
  },
  question({ p, starts: [[x, y]] }) {
    const system = `$$\\begin{aligned} x' &= x\\,(${p.a} - x - y), \\\\ y' &= y\\,(${p.b} - x - 2y). \\end{aligned}$$`;
    return {
      en: `Two grasses share an imaginary meadow. Their masses obey ${system} Today $x = ${x}$ and $y = ${y}$. Picture this state as a point, with $x$ across and $y$ up.`,
      fr: `Deux graminées se partagent un pré imaginaire. Leurs masses vérifient ${system} Aujourd'hui, $x = ${x}$ et $y = ${y}$. Voyez cet état comme un point, avec $x$ en abscisse et $y$ en ordonnée.`,
    };
  },
  parts: [
    component('x', 0),
    component('y', 1),
    predict({
      prompt: { en: 'Which way does the point set off?', fr: 'Dans quelle direction le point part-il ?' },
      options: WAYS,
      answer: (scene) => wayOf(velocity(scene)),
      feedback: (chosen, scene) =>
        chosen[0] === wayOf(velocity(scene))[0]
          ? {
              en: "The sign of $y'$ decides between up and down.",
              fr: "Le signe de $y'$ décide entre le haut et le bas.",
            }
          : {
              en: "The sign of $x'$ decides between right and left.",
              fr: "Le signe de $x'$ décide entre la droite et la gauche.",
            },
    }),
  ],
  hints: [
    {
      en: 'There is nothing to solve: put the two masses into the right-hand sides.',
      fr: "Il n'y a rien à résoudre : reportez les deux masses dans les seconds membres.",
    },
    {
      en: "The point moves right when $x' > 0$, and up when $y' > 0$.",
      fr: "Le point va à droite quand $x' > 0$, et monte quand $y' > 0$.",
    },
  ],
  solution(scene) {
    const {
      p,
      starts: [[x, y]],
    } = scene;
    const [u, v] = velocity(scene);
    const rates = `$$\\begin{aligned} x' &= ${x}\\,(${p.a} - ${x} - ${y}) = ${u}, \\\\ y' &= ${y}\\,(${p.b} - ${x} - ${2 * y}) = ${v}. \\end{aligned}$$`;
    return {
      en: `The equations give the velocity at once: ${rates} The first grass is ${u > 0 ? 'gaining' : 'losing'} mass, and ${u * v > 0 ? 'so is the second' : `the second is ${v > 0 ? 'gaining' : 'losing'} it`}. ${heading(scene).en} Both signs hold for as long as it meets no nullcline.`,
      fr: `Les équations donnent aussitôt la vitesse : ${rates} La première graminée ${u > 0 ? 'progresse' : 'recule'}, la seconde ${u * v > 0 ? 'aussi' : v > 0 ? 'progresse' : 'recule'}. ${heading(scene).fr} Ces deux signes se maintiennent tant qu'il ne rencontre pas d'isocline nulle.`,
    };
  },
});
