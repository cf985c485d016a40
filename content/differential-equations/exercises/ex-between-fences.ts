import { signChange } from '../../../src/core';
import { exercise, number, predict, sum } from '../../../src/exercises';
import { courseModel, figure, graph, slopeField, type Scene } from '../../../src/views';

const fenced = courseModel({
  name: { en: 'Two solutions as fences', fr: 'Deux solutions pour barrières' },
  text: `y' = m + ((y - m t)^2 - k (y - m t)) cos(t)`,
  variables: { y: '' },
  parameters: {},
  behaviours: {
    en: 'The dashed lines are solutions too. Drag the start, between them and beyond.',
    fr: 'Les droites en tirets sont elles aussi des solutions. Faites glisser le départ, entre elles et au-delà.',
  },
});

/** The positive height at t = 0 where the slope is that of the lower fence. */
function upperStart(scene: Scene): number {
  const height = (share: number): number => 0.1 + 10 * share;
  const excess = (share: number): number => scene.rates([height(share)])[0] - scene.p.m;
  return height(signChange(excess, excess(0), excess(1)));
}

function fate(scene: Scene): 'bounded' | 'unbounded' | 'blows' {
  const path = scene.solve(scene.starts[0], { until: 40 });
  if (path.status === 'blow-up') return 'blows';
  return Math.abs(path.at(40)[0]) > 20 ? 'unbounded' : 'bounded';
}

const line = (scene: Scene, height: number): string => sum(scene, [[scene.p.m, 't'], [height, '']]); // prettier-ignore

export default exercise({
  title: { en: 'Fenced in', fr: 'Entre deux barrières' },
  level: 2,
  figure: figure({
    title: fenced.name,
    caption: fenced.behaviours,
    model: fenced,
    starts: [[1]],
    maxStarts: 1,
    window: ({ p }) => [[Math.min(0, 10 * p.m) - 1, Math.max(0, 10 * p.m) + p.k + 1]],
    until: 10,
    play: true,
    readout: false,
    views: [
      slopeField({
        aspect: 1.6,
        equilibria: false,
        marks: ({ p }) =>
          [0, p.k].map((height) => graph((t) => p.m * t + height, { colour: 1, dash: true, width: 1.25 })),
      }),
    ],
    says: () => ({
      en: 'No other solution ever meets a fence.',
      fr: 'Aucune autre solution ne rencontre une barrière.',
    }),
  }),
  values: (chance) => ({ m: chance.pick([-1, 0, 1]), k: chance.between(2, 4), starts: [[chance.pick([0.5, 1, 1.5])]] }),
  question(scene) {
    const { m, k } = scene.p;
    const w = sum(scene, [[1, 'y'], [-m, 't']]); // prettier-ignore
    const equation = m ? `${m} + (w^2 - ${k}w)\\cos t,` : `(y^2 - ${k}y)\\cos t.`;
    const start = `$y(0) = ${scene.n(scene.starts[0][0])}$`;
    return {
      en: `Consider $$y' = ${equation}$$ ${m ? `where $w$ stands for $${w}$. ` : ''}One solution is $y = ${line(scene, 0)}$. We want the fate of the solution with ${start}, without computing it.`,
      fr: `On considère $$y' = ${equation}$$ ${m ? `où $w$ désigne $${w}$. ` : ''}La fonction $y = ${line(scene, 0)}$ est solution. On cherche le destin de la solution telle que ${start}, sans la calculer.`,
    };
  },
  parts: [
    number({
      prompt(scene) {
        const guess = `$y = ${sum(scene, [[scene.p.m, 't'], [1, 'c']])}$`; // prettier-ignore
        return {
          en: `For which constant $c > 0$ is ${guess} a solution too?`,
          fr: `Pour quelle constante $c > 0$ la fonction ${guess} est-elle aussi solution ?`,
        };
      },
      answer: upperStart,
      worked: ({ p }) => p.k,
      mistakes: () => [[0, { en: 'That is the solution already given.', fr: "C'est la solution déjà donnée." }]],
    }),
    predict({
      prompt: { en: 'For $t \\geq 0$, the solution that we want…', fr: 'Pour $t \\geq 0$, la solution cherchée…' },
      options: {
        bounded: { en: 'is global and bounded', fr: 'est globale et bornée' },
        unbounded: { en: 'is global but unbounded', fr: 'est globale, mais non bornée' },
        blows: { en: 'blows up in finite time', fr: 'explose en temps fini' },
      },
      answer: fate,
      feedback: (chosen) =>
        chosen === 'blows'
          ? {
              en: 'To go to infinity in a finite time, what would it have to cross?',
              fr: "Pour partir à l'infini en un temps fini, que devrait-elle traverser ?",
            }
          : {
              en: 'It is indeed global. But where do the two known solutions go as $t$ grows?',
              fr: 'Elle est bien globale. Mais où vont les deux solutions connues quand $t$ grandit ?',
            },
    }),
  ],
  hints: [
    { en: 'The factor in front of $\\cos t$ must vanish.', fr: "Le facteur placé devant $\\cos t$ doit s'annuler." },
    {
      en: 'Sketch the two known solutions and the start. Solutions never meet, and one that stops must blow up.',
      fr: "Dessinez les deux solutions connues et le départ. Deux solutions ne se rencontrent pas, et une solution ne s'arrête qu'en explosant.",
    },
  ],
  solution(scene) {
    const { m, k } = scene.p;
    const bounds = `$$${line(scene, 0)} < y(t) < ${line(scene, k)}.$$`;
    const end = `$${m > 0 ? '+' : '-'}\\infty$`;
    return {
      en: `The proposed function has slope $${m}$, so it is a solution when $c^2 - ${k}c = 0$, that is, for $c = ${k}$. The right-hand side and its derivative with respect to $y$ are continuous, so solutions never meet. Ours starts between the two known ones, which fence it in: as long as it exists, ${bounds} It is thus bounded on every finite interval of time, cannot blow up, and is global in the future. ${m ? `It follows its fences to ${end}, so it is unbounded.` : 'The fences are level, so it is bounded.'}`,
      fr: `La fonction proposée a pour pente $${m}$ ; elle est donc solution quand $c^2 - ${k}c = 0$, soit pour $c = ${k}$. Le second membre et sa dérivée par rapport à $y$ sont continus : deux solutions ne se rencontrent jamais. La nôtre part entre les deux solutions connues, qui lui servent de barrières : tant qu'elle existe, ${bounds} Bornée sur tout intervalle de temps fini, elle ne peut exploser : elle est globale dans le futur. ${m ? `Elle suit ses barrières vers ${end}, et n'est donc pas bornée.` : 'Les barrières étant horizontales, elle est bornée.'}`,
    };
  },
});
