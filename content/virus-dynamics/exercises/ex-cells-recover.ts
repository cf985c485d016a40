import type { ParameterValues } from '../../../src/core';
import { exercise, formula, limit } from '../../../src/exercises';
import { courseModel, figure, timeSeries, type Scene } from '../../../src/views';
import virus from '../../models/virus';

const model = courseModel({
  name: { en: 'Viral infection with recovery', fr: 'Infection virale avec rémission' },
  text: `
    f' = alpha - beta f v - mu_f f + delta c
    c' = beta f v - (mu_c + delta) c
    v' = gamma c - mu_v v
    alpha = 10, beta = 0.006, gamma = 5, mu_f = 0.1, mu_c = 0.5, mu_v = 2, delta = 0.1`,
  variables: virus.variables,
  parameters: { delta: { meaning: { en: 'recovery rate', fr: 'taux de rémission' }, range: [0, 2], step: 0.01 } },
  behaviours: {
    en: 'Recovery raises the number of healthy cells that the virus needs, until the body no longer has that many.',
    fr: "La rémission relève le nombre de cellules saines dont le virus a besoin, jusqu'à dépasser ce que l'organisme en possède.",
  },
  positive: true,
});

const leastRecovery = ({ p }: Scene): number => (p.alpha * p.beta * p.gamma) / (p.mu_f * p.mu_v) - p.mu_c;

/** At the healthy state the (c, v) block of the Jacobian has a negative trace, so its determinant decides. */
function clears(scene: Scene): boolean {
  const healthy = scene.p.alpha / scene.p.mu_f;
  const [[, a, c], [, b, d]] = [scene.rates([healthy, 1, 0]), scene.rates([healthy, 0, 1])];
  return a * d - b * c >= 0;
}

const settledCells = (parameters: ParameterValues, scene: Scene): number =>
  scene.memo('cells', parameters, () => scene.solve([50, 10, 30], { parameters, until: 200 }).at(200)[0]);

export default exercise({
  title: { en: 'Cells that recover', fr: 'Des cellules qui guérissent' },
  level: 3,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    parameters: { delta: {} },
    starts: [[100, 4, 10]],
    maxStarts: 1,
    window: [0, 1, 2].map(() => [0, 130]),
    until: 25,
    timeLabel: { en: 'days', fr: 'jours' },
    views: [timeSeries({ aspect: 2.2, show: ['f', 'v'], y: { label: 'populations' } })],
    says: (scene) =>
      clears(scene)
        ? {
            en: 'Cells recover too soon for the virus to last.',
            fr: 'Les cellules guérissent trop tôt pour que le virus dure.',
          }
        : { en: 'The infection lasts.', fr: "L'infection s'installe." },
  }),
  values: (chance) => ({
    beta: chance.between(0.005, 0.008, 0.001),
    gamma: chance.between(4, 5),
    mu_c: chance.between(0.4, 0.6, 0.1),
  }),
  question() {
    const system = `$$\\begin{aligned} f' &= \\alpha - \\beta fv - \\mu_f f + \\delta c, \\\\ c' &= \\beta fv - (\\mu_c + \\delta)c, \\\\ v' &= \\gamma c - \\mu_v v. \\end{aligned}$$`;
    return {
      en: `A tissue holds healthy cells $f$, infected cells $c$ and virions $v$. A treatment makes infected cells healthy again, at the rate $\\delta$: ${system}`,
      fr: `Un tissu contient des cellules saines $f$, des cellules infectées $c$ et des virions $v$. Un traitement guérit les cellules infectées, au taux $\\delta$ : ${system}`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'Give the number $f^*$ of healthy cells at the equilibrium with virus, in terms of $\\beta$, $\\gamma$, $\\delta$, $\\mu_c$ and $\\mu_v$.',
        fr: "Donnez le nombre $f^*$ de cellules saines à l'équilibre avec virus, en fonction de $\\beta$, $\\gamma$, $\\delta$, $\\mu_c$ et $\\mu_v$.",
      },
      over: { mu_c: [0.4, 0.7], mu_v: [1.2, 2], beta: [0.008, 0.012], gamma: [4, 6], delta: [0.1, 0.4] },
      answer: settledCells,
      worked: '(mu_c + delta) mu_v/(beta gamma)',
      mistakes: [
        [
          'mu_c mu_v/(beta gamma)',
          {
            en: 'That is the value without treatment. An infected cell now has two ways out.',
            fr: "C'est la valeur sans traitement. Une cellule infectée a maintenant deux issues.",
          },
        ],
        [
          '(mu_c - delta) mu_v/(beta gamma)',
          {
            en: 'Death and recovery both remove infected cells: their rates add up.',
            fr: "La mort et la rémission retirent toutes deux des cellules infectées : leurs taux s'ajoutent.",
          },
        ],
      ],
    }),
    limit({
      prompt({ p, n }) {
        const values = `$\\alpha = ${p.alpha}$, $\\beta = ${n(p.beta)}$, $\\gamma = ${p.gamma}$, $\\mu_f = ${n(p.mu_f)}$, $\\mu_c = ${n(p.mu_c)}$`;
        return {
          en: `With ${values} and $\\mu_v = ${p.mu_v}$, set the least $\\delta$ that clears the virus.`,
          fr: `Pour ${values} et $\\mu_v = ${p.mu_v}$, réglez le plus petit $\\delta$ qui élimine le virus.`,
        };
      },
      slider: 'delta',
      seek: 'least',
      holds: clears,
      beyond: {
        en: 'The virus lasts, if perhaps at a low level: in a healthy body an infected cell still more than replaces itself.',
        fr: 'Le virus persiste, peut-être à bas bruit : dans un organisme sain, une cellule infectée fait encore mieux que se remplacer.',
      },
      worked: leastRecovery,
    }),
  ],
  hints: [
    {
      en: "Take $c$ from $v' = 0$, put it into $c' = 0$, and divide by $v$.",
      fr: "Tirez $c$ de $v' = 0$, reportez-le dans $c' = 0$, et divisez par $v$.",
    },
    {
      en: "Add $f' = 0$ and $c' = 0$ to find $c^*$. For which $\\delta$ is it positive?",
      fr: "Additionnez $f' = 0$ et $c' = 0$ pour trouver $c^*$. Pour quels $\\delta$ est-il strictement positif ?",
    },
  ],
  solution(scene) {
    const cells = `$$f^* = \\frac{(\\mu_c + \\delta)\\mu_v}{\\beta\\gamma}.$$`;
    const least = `$$\\delta \\ge \\frac{\\beta\\gamma\\bar f}{\\mu_v} - \\mu_c = ${scene.n(leastRecovery(scene))}.$$`;
    const healthy = `$\\bar f = \\alpha/\\mu_f = ${scene.n(scene.p.alpha / scene.p.mu_f)}$`;
    return {
      en: `The equation $v' = 0$ gives $c = \\mu_v v/\\gamma$. Put this into $c' = 0$, and divide by $v \\ne 0$: ${cells} Adding the first two equations gives $\\mu_c c^* = \\alpha - \\mu_f f^*$. So there is an equilibrium with virus only while $f^*$ is below the healthy level ${healthy}. The ratio $\\bar f/f^*$ is the new reproduction number, since a cell now stays infected for a time $1/(\\mu_c + \\delta)$. It is at most $1$ when ${least}`,
      fr: `L'équation $v' = 0$ donne $c = \\mu_v v/\\gamma$. Reportons dans $c' = 0$, et divisons par $v \\ne 0$ : ${cells} La somme des deux premières équations donne $\\mu_c c^* = \\alpha - \\mu_f f^*$. Il n'existe donc d'équilibre avec virus que si $f^*$ reste sous le niveau sain ${healthy}. Le rapport $\\bar f/f^*$ est le nouveau nombre de reproduction, car une cellule ne reste plus infectée qu'un temps $1/(\\mu_c + \\delta)$. Il ne dépasse pas $1$ quand ${least}`,
    };
  },
});
