import { exercise, number, predict } from '../../../src/exercises';
import { figure, timeSeries, type Scene } from '../../../src/views';
import virus, { reproductionNumber } from '../../models/virus';

/** The infected cells that one such cell leads to, from the rates of a lone cell and of a lone virion. */
function offspring(scene: Scene): number {
  const healthy = scene.p.alpha / scene.p.mu_f;
  const [[, death, release], [, infection, decay]] = [scene.rates([healthy, 1, 0]), scene.rates([healthy, 0, 1])];
  return (release * infection) / (death * decay);
}

export default exercise({
  title: { en: 'One infected cell', fr: 'Une cellule infectée' },
  level: 1,
  figure: figure({
    title: virus.name,
    caption: virus.behaviours,
    model: virus,
    starts: [[100, 5, 0]],
    maxStarts: 1,
    window: [0, 1, 2].map(() => [0, 110]),
    until: 80,
    timeLabel: { en: 'days', fr: 'jours' },
    play: true,
    views: [timeSeries({ aspect: 2.2, show: ['f', 'c'], y: { label: { en: 'cells', fr: 'cellules' } } })],
    says: ({ p }) =>
      reproductionNumber(p) > 1
        ? {
            en: 'The virus spreads until healthy cells run short.',
            fr: "Le virus se répand jusqu'à manquer de cellules saines.",
          }
        : {
            en: 'Each generation of infected cells is smaller.',
            fr: 'Chaque génération de cellules infectées est plus petite.',
          },
  }),
  values(chance) {
    const [least, most] = chance.pick([
      [0.3, 0.7],
      [1.6, 3],
    ]);
    return chance.until(
      () => ({
        beta: chance.pick([0.001, 0.002, 0.003, 0.005]),
        gamma: chance.between(2, 6),
        mu_c: 1 / chance.pick([2, 4]),
        mu_v: 24 / chance.pick([6, 8, 12]),
      }),
      (drawn) => {
        const R0 = reproductionNumber({ ...virus.system.parameters, ...drawn });
        return R0 >= least && R0 <= most;
      },
    );
  },
  question({ p, n }) {
    const system = `$$\\begin{aligned} f' &= \\alpha - \\beta fv - \\mu_f f, \\\\ c' &= \\beta fv - \\mu_c c, \\\\ v' &= \\gamma c - \\mu_v v. \\end{aligned}$$`;
    const [healthy, cell, virion] = [p.alpha / p.mu_f, 1 / p.mu_c, 24 / p.mu_v].map((value) => n(value));
    return {
      en: `An imaginary virus reaches a tissue whose healthy cells have settled at $f = ${healthy}$. With $c$ infected cells, $v$ virions and time in days, ${system} Here $\\beta = ${n(p.beta)}$. An infected cell lives ${cell} days on average and releases ${p.gamma} virions a day. A virion lasts ${virion} hours on average.`,
      fr: `Un virus imaginaire atteint un tissu dont les cellules saines sont à l'équilibre, à $f = ${healthy}$. Avec $c$ cellules infectées, $v$ virions et le temps en jours, ${system} Ici $\\beta = ${n(p.beta)}$. Une cellule infectée vit en moyenne ${cell} jours et libère ${p.gamma} virions par jour. Un virion dure en moyenne ${virion} heures.`,
    };
  },
  parts: [
    number({
      prompt: {
        en: 'At first, how many cells does one infected cell infect, through its virions?',
        fr: 'Au début, combien de cellules une cellule infectée contamine-t-elle, par ses virions ?',
      },
      answer: offspring,
      worked: ({ p }) => reproductionNumber(p),
      mistakes: ({ p }) => [
        [
          24 * reproductionNumber(p),
          {
            en: "Put the virion's life in days, like the rates.",
            fr: 'Mettez la durée du virion en jours, comme les taux.',
          },
        ],
        [
          p.gamma / p.mu_c,
          {
            en: 'That is the number of virions. How many cells does each of them infect?',
            fr: "C'est le nombre de virions. Combien de cellules chacun d'eux infecte-t-il ?",
          },
        ],
      ],
    }),
    predict({
      prompt: { en: 'What happens to the infection?', fr: "Que devient l'infection ?" },
      options: {
        cleared: { en: 'It dies out.', fr: "Elle s'éteint." },
        lasting: { en: 'It lasts, alongside healthy cells.', fr: 'Elle dure, à côté de cellules saines.' },
        total: { en: 'It leaves no healthy cell.', fr: 'Elle ne laisse aucune cellule saine.' },
      },
      answer: (scene) => (scene.solve(scene.starts[0], { until: 150 }).at(150)[2] > 0.1 ? 'lasting' : 'cleared'),
      feedback: (chosen) =>
        chosen === 'total'
          ? {
              en: "At $f = 0$ the supply gives $f' = \\alpha > 0$: healthy cells never run out.",
              fr: "En $f = 0$, l'apport donne $f' = \\alpha > 0$ : les cellules saines ne s'épuisent jamais.",
            }
          : { en: 'Does an infected cell replace itself?', fr: 'Une cellule infectée se remplace-t-elle ?' },
    }),
  ],
  hints: [
    {
      en: 'Count in two steps: the virions from one cell, then the cells infected by one virion.',
      fr: "Comptez en deux temps : les virions issus d'une cellule, puis les cellules infectées par un virion.",
    },
    {
      en: 'A virion infects $\\beta f$ cells a day, for as long as it lasts.',
      fr: "Un virion infecte $\\beta f$ cellules par jour, tant qu'il dure.",
    },
  ],
  solution({ p, n }) {
    const [R0, healthy] = [reproductionNumber(p), p.alpha / p.mu_f];
    const released = `$${p.gamma} \\times ${n(1 / p.mu_c)} = ${n(p.gamma / p.mu_c)}$`;
    const infected = `$${n(p.beta)} \\times ${n(healthy)}/${p.mu_v} \\approx ${n((p.beta * healthy) / p.mu_v)}$`;
    const level = `$${n(healthy)}/R_0 \\approx ${n(healthy / R0)}$`;
    const [en, fr] =
      R0 > 1
        ? [
            `above $1$: the infection lasts, and holds the healthy cells at ${level}`,
            `supérieur à $1$ : l'infection s'installe, et maintient les cellules saines à ${level}`,
          ]
        : ['below $1$: the virus is cleared', 'inférieur à $1$ : le virus est éliminé'];
    return {
      en: `A cell releases ${released} virions in its life. Each lasts $1/${p.mu_v}$ of a day, in which it infects ${infected} cells. The product is $R_0 \\approx ${n(R0)}$, which is ${en}.`,
      fr: `Une cellule libère ${released} virions au cours de sa vie. Chacun dure $1/${p.mu_v}$ jour, pendant lequel il infecte ${infected} cellule. Le produit vaut $R_0 \\approx ${n(R0)}$, ${fr}.`,
    };
  },
});
