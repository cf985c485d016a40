import { exercise, LINE_TYPES, place, predict } from '../../../src/exercises';
import { courseModel, figure, phaseLine, timeSeries, type Scene } from '../../../src/views';

const quartic = courseModel({
  name: { en: 'Three equilibria', fr: 'Trois équilibres' },
  text: `
    x' = s (x - a) (x - b)^2 (x - c)
    s = 1; a = -2; b = 0; c = 2`,
  variables: { x: '' },
  parameters: {},
  behaviours: { en: 'A sink, a source and a shunt.', fr: 'Un puits, une source et un shunt.' },
});

const FATES = ['down', 'first', 'second', 'third', 'up'] as const;

function fate(scene: Scene): (typeof FATES)[number] {
  const escapes = [{ when: (_t: number, x: ArrayLike<number>) => Math.abs(x[0]) - 5 }];
  const path = scene.solve(scene.starts[0], { until: 10, events: escapes });
  const [end] = path.at(path.end);
  if (path.status === 'event') return end > 0 ? 'up' : 'down';
  return FATES[1 + scene.equilibria.findIndex(({ state }) => Math.abs(state[0] - end) < 0.2)];
}

function equation(scene: Scene): string {
  const { s, a, b, c } = scene.p;
  const factors = [a, b, c]
    .sort((left, right) => Math.abs(left) - Math.abs(right))
    .map((root) => (root ? `(x ${root < 0 ? '+' : '-'} ${Math.abs(root)})` : 'x') + (root === b ? '^2' : ''));
  return `$$x' = ${s < 0 ? '-' : ''}${factors.join('')}.$$`;
}

export default exercise({
  title: { en: 'Reading a graph', fr: 'Lire un graphe' },
  level: 1,
  figure: figure({
    title: quartic.name,
    caption: quartic.behaviours,
    model: quartic,
    starts: [[1]],
    window: [[-4, 4]],
    until: 1,
    play: true,
    views: [phaseLine({ aspect: 2.2, y: { range: [-11, 11] } }), timeSeries({ aspect: 2.6 })],
    says: () => ({
      en: 'A solution follows its arrow to the next equilibrium, if there is one.',
      fr: "Une solution suit sa flèche jusqu'à l'équilibre suivant, s'il y en a un.",
    }),
  }),
  values(chance) {
    const middle = chance.between(-1, 1);
    const roots = [middle - 2, middle, middle + 2];
    const b = chance.pick(roots);
    const [a, c] = roots.filter((root) => root !== b);
    return { s: chance.pick([-1, 1]), a, b, c, starts: [[chance.pick(roots) + chance.pick([-0.5, 0.5])]] };
  },
  question: (scene) => ({
    en: `The figure shows the graph of the right-hand side of ${equation(scene)}`,
    fr: `La figure montre le graphe du second membre de ${equation(scene)}`,
  }),
  parts: [
    place(),
    predict({
      prompt: ({ starts: [[start]], n }) => ({
        en: `Where does the solution with $x_0 = ${n(start)}$ go?`,
        fr: `Vers quoi tend la solution issue de $x_0 = ${n(start)}$ ?`,
      }),
      options: {
        down: '$-\\infty$',
        first: { en: 'The lowest equilibrium', fr: 'Le plus petit équilibre' },
        second: { en: 'The middle one', fr: 'Celui du milieu' },
        third: { en: 'The highest', fr: 'Le plus grand' },
        up: '$+\\infty$',
      },
      answer: fate,
      feedback(chosen, scene) {
        const [start] = scene.starts;
        const goal = [-Infinity, ...scene.equilibria.map(({ state }) => state[0]), Infinity][FATES.indexOf(chosen)];
        return (goal - start[0]) * scene.rates(start)[0] < 0
          ? {
              en: 'It would have to move against its arrow. Is the graph above or below the axis at $x_0$?',
              fr: "Il lui faudrait remonter sa flèche. En $x_0$, le graphe est-il au-dessus ou en dessous de l'axe ?",
            }
          : {
              en: 'The direction is right, but a solution never crosses an equilibrium, not even a shunt.',
              fr: 'Le sens est le bon, mais une solution ne franchit aucun équilibre, pas même un shunt.',
            };
      },
    }),
  ],
  hints: [
    {
      en: 'An equilibrium is where the graph meets the axis, whether it crosses it or only touches it.',
      fr: "Il y a un équilibre partout où le graphe rencontre l'axe, qu'il le traverse ou qu'il le touche seulement.",
    },
    {
      en: 'Draw an arrow to the right where the graph is above the axis, and to the left where it is below.',
      fr: "Tracez une flèche vers la droite là où le graphe est au-dessus de l'axe, vers la gauche là où il est en dessous.",
    },
  ],
  solution(scene) {
    const { n, equilibria, lang, p } = scene;
    const roots = equilibria.map(({ state }) => Math.round(state[0]) + 0);
    const signs = [roots[0] - 2, ...roots].map((root) => (scene.rates([root + 1])[0] > 0 ? '$+$' : '$-$')).join(', ');
    const types = equilibria.map(({ kind }, i) => `$${n(roots[i])}$, ${LINE_TYPES[kind][lang]}`);
    const rises = scene.rates(scene.starts[0])[0] > 0;
    const limit = ['-\\infty', ...roots.map((root) => n(root)), '+\\infty'][FATES.indexOf(fate(scene))];
    const escapes = limit.endsWith('infty');
    return {
      en: `The equilibria are the roots of the three factors. From left to right, the signs of $x'$ on the four intervals are ${signs}: the sign does not change at $${n(p.b)}$, whose factor is squared. Hence: ${types.join('; ')}.\n\nAt $x_0$ the rate is ${rises ? 'positive' : 'negative'}, so the solution ${rises ? 'rises' : 'falls'}. ${escapes ? 'No equilibrium lies in its way, so it tends to' : 'It tends to the first equilibrium in its way,'} $${limit}$.`,
      fr: `Les équilibres sont les racines des trois facteurs. De gauche à droite, les signes de $x'$ sur les quatre intervalles sont ${signs} : le signe ne change pas en $${n(p.b)}$, dont le facteur est au carré. D'où : ${types.join(' ; ')}.\n\nEn $x_0$, la vitesse est ${rises ? 'positive' : 'négative'} : la solution ${rises ? 'monte' : 'descend'}. ${escapes ? 'Aucun équilibre ne se trouve sur son chemin : elle tend vers' : 'Elle tend vers le premier équilibre sur son chemin,'} $${limit}$.`,
    };
  },
});
