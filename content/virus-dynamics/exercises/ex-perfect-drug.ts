import { exercise, formula, number, sum, timeWhen } from '../../../src/exercises';
import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import virus from '../../models/virus';

/** The weights of the slow and the fast exponential in v(t). */
const weights = ({ p, starts: [[, , v]] }: Scene): number[] =>
  [p.mu_v, -p.mu_c].map((rate) => (v * rate) / (p.mu_v - p.mu_c));
const delay = (scene: Scene): number => Math.log(weights(scene)[0]) / scene.p.mu_c;

export default exercise({
  title: { en: 'A perfect drug', fr: 'Un médicament parfait' },
  level: 2,
  figure: figure({
    title: virus.name,
    caption: {
      en: 'On a logarithmic axis, $v$ soon becomes a straight line, parallel to that of $c$.',
      fr: 'En échelle logarithmique, $v$ devient vite une droite, parallèle à celle de $c$.',
    },
    model: virus,
    fixed: { beta: 0 },
    starts: [[25, 36, 90]],
    maxStarts: 1,
    window: [0, 1, 2].map(() => [0, 200]),
    until: (scene) => Math.ceil(6 / scene.p.mu_c),
    timeLabel: { en: 'days of treatment', fr: 'jours de traitement' },
    play: true,
    views: [
      timeSeries({
        aspect: 2.2,
        show: [
          { of: 'c', labelAt: 0.15 },
          { of: 'v', labelAt: 0.35 },
        ],
        y: { range: [0.1, 200], log: true, label: 'populations' },
        marks: () => hline(1),
      }),
    ],
    says: () => ({
      en: 'The virus falls at the pace at which infected cells die.',
      fr: 'Le virus baisse au rythme auquel meurent les cellules infectées.',
    }),
  }),
  values(chance) {
    const [mu_c, mu_v] = chance.pick([
      [0.5, 2],
      [0.5, 3],
      [0.4, 2],
      [0.6, 3],
      [0.25, 1.5],
      [0.5, 2.5],
    ]);
    const v = chance.between(60, 180, 60);
    return { mu_c, mu_v, gamma: 5, starts: [[25, (mu_v * v) / 5, v]] };
  },
  question({ p, starts: [[, c, v]], n }) {
    const system = `$$\\begin{aligned} c' &= \\beta fv - ${n(p.mu_c)}\\,c, \\\\ v' &= ${p.gamma}c - ${n(p.mu_v)}\\,v. \\end{aligned}$$`;
    return {
      en: `In an imaginary patient, the infected cells and the virions have settled at $c = ${n(c)}$ and $v = ${v}$. With $f$ healthy cells and time in days, ${system} From $t = 0$ a drug prevents every new infection of a cell: $\\beta = 0$.`,
      fr: `Chez un patient imaginaire, les cellules infectées et les virions se sont fixés à $c = ${n(c)}$ et $v = ${v}$. Avec $f$ cellules saines et le temps en jours, ${system} À partir de $t = 0$, un médicament empêche toute nouvelle infection de cellule : $\\beta = 0$.`,
    };
  },
  parts: [
    formula({
      prompt: { en: 'Give $v$ as a function of $t$.', fr: 'Donnez $v$ en fonction de $t$.' },
      over: { t: [0.1, 3] },
      answer: ({ t }, scene) => scene.solutions[0].at(t)[2],
      worked(scene) {
        const [slow, fast] = weights(scene);
        return `${slow} exp(-${scene.p.mu_c} t) - ${-fast} exp(-${scene.p.mu_v} t)`;
      },
      mistakes: (scene) => [
        [
          `${scene.starts[0][2]} exp(-${scene.p.mu_v} t)`,
          {
            en: 'The cells that are already infected go on making virions.',
            fr: 'Les cellules déjà infectées continuent de fabriquer des virions.',
          },
        ],
        [
          `${scene.starts[0][2]} exp(-${scene.p.mu_c} t)`,
          {
            en: "Check it in the equation: at $t = 0$, $v'$ must still be $0$.",
            fr: "Vérifiez dans l'équation : en $t = 0$, $v'$ doit encore être nul.",
          },
        ],
        [
          `${weights(scene)[0]} exp(-${scene.p.mu_c} t)`,
          {
            en: 'That is a particular solution. Add the homogeneous part, to start from the right value.',
            fr: "C'est une solution particulière. Ajoutez la partie homogène, pour partir de la bonne valeur.",
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'The virus can no longer be detected below $v = 1$. After how many days is that?',
        fr: 'Le virus devient indétectable en dessous de $v = 1$. Au bout de combien de jours ?',
      },
      answer: (scene) => timeWhen(scene, scene.starts[0], (state) => state[2] - 1),
      worked: delay,
      mistakes: ({ p, starts: [[, , v]] }) => [
        [
          Math.log(v) / p.mu_v,
          {
            en: 'The fast exponential is soon gone: it is the slow one that decides.',
            fr: "L'exponentielle rapide disparaît vite : c'est la lente qui décide.",
          },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'Solve for $c$ first. The equation for $v$ is then linear, with a known right-hand side.',
      fr: "Calculez d'abord $c$. L'équation de $v$ est alors linéaire, avec un second membre connu.",
    },
    {
      en: 'Look for $v$ as a sum of two exponentials. After a few days, one of them is negligible.',
      fr: "Cherchez $v$ comme somme de deux exponentielles. Après quelques jours, l'une d'elles est négligeable.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [[, c, v]] = scene.starts;
    const [A, B] = weights(scene);
    const [slow, fast] = [p.mu_c, p.mu_v].map((rate) => `e^{-${n(rate)}t}`);
    const particular = `$(${n(p.mu_v)} - ${n(p.mu_c)})A = ${p.gamma} \\times ${n(c)}$`;
    const whole = `$$v = ${sum(scene, [
      [A, slow],
      [B, fast],
    ])}.$$`;
    const time = `$t \\approx \\ln(${n(A)})/${n(p.mu_c)} \\approx ${n(delay(scene))}$`;
    return {
      en: `With $\\beta = 0$ we have $c = ${n(c)}${slow}$. Then $A${slow}$ solves the equation for $v$ if ${particular}. Add a multiple of $${fast}$ to make $v(0) = ${v}$: ${whole} The second term soon vanishes, so $v = 1$ at ${time} days. The fall of the virus in the blood thus measures the death rate of cells that nobody sees.`,
      fr: `Pour $\\beta = 0$, on a $c = ${n(c)}${slow}$. Alors $A${slow}$ vérifie l'équation de $v$ si ${particular}. Ajoutons un multiple de $${fast}$ pour avoir $v(0) = ${v}$ : ${whole} Le second terme s'efface vite, donc $v = 1$ pour ${time} jours. La baisse du virus dans le sang mesure ainsi la mortalité de cellules que personne ne voit.`,
    };
  },
});
