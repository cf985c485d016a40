import { findEquilibria, type Equilibrium, type ParameterValues } from '../../../src/core';
import { exercise, formula, number, predict } from '../../../src/exercises';
import { courseModel, figure, phasePlane, type Scene } from '../../../src/views';
import hollingTanner from '../../models/holling-tanner';

const sated = courseModel({
  name: { en: 'Predators that can be sated', fr: 'Des prédateurs qui se rassasient' },
  text: `
    N' = N (1 - N/K) - (N P)/(N + h)
    P' = -c P + (d N P)/(N + h)
    K = 8, h = 2, c = 0.5, d = 1`,
  positive: true,
  variables: hollingTanner.variables,
  parameters: {
    K: hollingTanner.parameters.K,
    h: hollingTanner.parameters.h,
    c: { meaning: { en: 'predator deaths', fr: 'mort des prédateurs' }, range: [0.2, 0.6] },
    d: { meaning: { en: 'predator births', fr: 'natalité de $P$' }, range: [0.7, 1.5] },
  },
  behaviours: {
    en: 'As $K$ rises: prey alone, then steady coexistence, then a limit cycle.',
    fr: 'Quand $K$ augmente : les proies seules, puis une coexistence stationnaire, puis un cycle limite.',
  },
});

const breakEven = ({ c, d, h }: ParameterValues): number => (c * h) / (d - c);
const critical = (p: ParameterValues): number => p.h + 2 * breakEven(p);

const coexistence = (scene: Scene, values: ParameterValues): Equilibrium | undefined =>
  scene.memo(JSON.stringify(values), 0, () =>
    findEquilibria(scene.system, {
      box: [
        [0.1, 12],
        [0.01, 15],
      ],
      parameters: { ...scene.p, ...values },
    }).points.at(0),
  );

export default exercise({
  title: { en: 'The paradox of enrichment', fr: 'Le paradoxe de l’enrichissement' },
  level: 3,
  figure: figure({
    title: sated.name,
    caption: sated.behaviours,
    model: sated,
    parameters: { K: { range: [0.5, 12], step: 0.1, stops: ({ p }) => [breakEven(p), critical(p)] } },
    starts: [[4, 2]],
    maxStarts: 1,
    window: [
      [0, 12.5],
      [0, 8.5],
    ],
    until: 150,
    views: [phasePlane({ aspect: 1.6 })],
    says: () => ({
      en: 'Coexistence is unstable when the upright nullcline passes to the left of the arch’s summit.',
      fr: 'La coexistence est instable quand l’isocline verticale passe à gauche du sommet de l’arc.',
    }),
  }),
  values(chance) {
    const { N, h, d } = chance.until(
      () => ({ N: chance.between(2, 3), h: chance.between(1, 3), d: chance.pick([1, 1.2, 1.5]) }),
      (p) => Number.isInteger(+((10 * p.d * p.N) / (p.N + p.h)).toFixed(9)),
    );
    const K = chance.pick([N - 0.5, N + h, 2 * N + h - 1, 2 * N + h + 2, 2 * N + h + 3]);
    return { h, d, c: +((d * N) / (N + h)).toFixed(1), K };
  },
  question({ p, n }) {
    const system =
      "$$\\begin{aligned} N' &= N\\left(1 - \\frac{N}{K}\\right) - \\frac{NP}{N + h} \\\\ P' &= -cP + \\frac{dNP}{N + h} \\end{aligned}$$";
    const [h, c, d] = ['h', 'c', 'd'].map((name) => `$${name} = ${n(p[name])}$`);
    return {
      en: `These predators have a limited appetite, as in the Holling–Tanner model, but breed in proportion to what they eat: ${system} Take ${h}, ${c} and ${d}.`,
      fr: `Ces prédateurs ont un appétit limité, comme dans le modèle de Holling-Tanner, mais se reproduisent en proportion de ce qu’ils mangent : ${system} On prend ${h}, ${c} et ${d}.`,
    };
  },
  parts: [
    formula({
      prompt: {
        en: 'In terms of $c$, $d$ and $h$, what is $N^*$ at the equilibrium with both species?',
        fr: 'En fonction de $c$, $d$ et $h$, que vaut $N^*$ à l’équilibre qui réunit les deux espèces ?',
      },
      over: { c: [0.2, 0.6], d: [0.9, 1.5], h: [1, 3] },
      answer(values, scene) {
        // Prey that grow from very few pass N* just as the predators stop declining.
        const parameters = { ...values, K: 20 };
        const [field, rates] = [scene.system.field(parameters), [0, 0]];
        function predatorsRate(t: number, state: ArrayLike<number>): number {
          field(t, state, rates);
          return rates[1];
        }
        const path = scene.solve([0.1, 0.1], { parameters, until: 50, events: [{ when: predatorsRate }] });
        return path.at(path.end)[0];
      },
      worked: 'c h/(d - c)',
      mistakes: [
        ['c/d', { en: 'That is for predators who are never sated.', fr: 'Cela vaut pour des prédateurs insatiables.' }],
        [
          'c h/d',
          {
            en: 'In $dN = c(N + h)$ there is an $N$ on each side.',
            fr: 'Dans $dN = c(N + h)$, il y a un $N$ de chaque côté.',
          },
        ],
      ],
    }),
    number({
      prompt: {
        en: 'Above what value of $K$ is that equilibrium unstable?',
        fr: 'Au-delà de quelle valeur de $K$ cet équilibre est-il instable ?',
      },
      answer(scene) {
        // The trace is an affine function of 1/K, so two capacities locate its zero.
        const [first, second] = [5, 10].map((K) => {
          const [[a], [, d]] = coexistence(scene, { K })!.jacobian;
          return a + d;
        });
        return 1 / (1 / 5 - first / (10 * (first - second)));
      },
      worked: ({ p }) => critical(p),
      mistakes: ({ p }) => [
        [
          breakEven(p),
          {
            en: 'That is where the equilibrium appears, and it is stable at first. Look at the trace.',
            fr: 'C’est là que l’équilibre apparaît, et il est d’abord stable. Regardez la trace.',
          },
        ],
        [
          2 * breakEven(p),
          {
            en: 'The summit of the arch is not at $K/2$: its roots are $-h$ and $K$.',
            fr: 'Le sommet de l’arc n’est pas en $K/2$ : ses racines sont $-h$ et $K$.',
          },
        ],
      ],
    }),
    predict({
      prompt: ({ p, n }) => ({
        en: `With $K = ${n(p.K)}$ and both species present, what happens in the long run?`,
        fr: `Pour $K = ${n(p.K)}$, les deux espèces étant présentes, que se passe-t-il à long terme ?`,
      }),
      options: {
        extinction: { en: 'the predators die out', fr: 'les prédateurs s’éteignent' },
        steady: { en: 'both settle', fr: 'les deux se stabilisent' },
        cycle: { en: 'both keep oscillating', fr: 'les deux oscillent sans fin' },
      },
      answer(scene) {
        const point = coexistence(scene, {});
        return !point ? 'extinction' : point.stability === 'stable' ? 'steady' : 'cycle';
      },
      feedback: (chosen, scene) =>
        chosen === 'extinction' || !coexistence(scene, {})
          ? {
              en: 'Can the habitat hold the $N^*$ prey that the predators need?',
              fr: 'Le milieu peut-il porter les $N^*$ proies dont les prédateurs ont besoin ?',
            }
          : {
              en: 'The predators do persist. What is the sign of the trace for this $K$?',
              fr: 'Les prédateurs se maintiennent en effet. Quel est le signe de la trace pour ce $K$ ?',
            },
    }),
  ],
  hints: [
    {
      en: "The equation $P' = 0$ gives $N^*$. The prey’s nullcline is the arch $P = (1 - N/K)(N + h)$.",
      fr: "L’équation $P' = 0$ donne $N^*$. L’isocline nulle des proies est l’arc $P = (1 - N/K)(N + h)$.",
    },
    {
      en: 'Use the equilibrium conditions in the Jacobian. Its lower right entry is $0$, so the upper left one is the trace.',
      fr: 'Servez-vous des conditions d’équilibre dans la jacobienne. Son terme en bas à droite est nul : celui en haut à gauche est donc la trace.',
    },
  ],
  solution({ p, n }) {
    const [N, K] = [n(breakEven(p)), n(critical(p))];
    const trace = '$$\\tr J = \\frac{N^*\\,(K - h - 2N^*)}{K\\,(N^* + h)}.$$';
    const [en, fr] = [
      ['the predators cannot find enough prey, and die out', 'les prédateurs manquent de proies, et s’éteignent'],
      ['both species settle', 'les deux espèces se stabilisent'],
      [
        'the equilibrium repels, and solutions wind on to a limit cycle',
        'l’équilibre repousse, et les solutions s’enroulent sur un cycle limite',
      ],
    ][Number(p.K > breakEven(p)) + Number(p.K > critical(p))];
    return {
      en: `The predators break even when $dN = c(N + h)$, so $N^* = ch/(d - c) = ${N}$. Then $P^* = (1 - N^*/K)(N^* + h)$, which is positive if $K > ${N}$.\n\nIn the Jacobian there, the lower right entry is $0$ and the two off the diagonal have opposite signs, so $\\det J > 0$. The upper left entry is found as $G$ was in the Holling–Tanner model: ${trace} The equilibrium is therefore asymptotically stable up to $K = h + 2N^* = ${K}$, and unstable beyond. For $K = ${n(p.K)}$, ${en}.\n\nThe paradox is that too rich a habitat sets off swings whose troughs bring both species near extinction.`,
      fr: `Les prédateurs sont stationnaires quand $dN = c(N + h)$, d’où $N^* = ch/(d - c) = ${N}$. Alors $P^* = (1 - N^*/K)(N^* + h)$, qui est positif si $K > ${N}$.\n\nDans la jacobienne en ce point, le terme en bas à droite est nul et les deux termes hors de la diagonale sont de signes opposés : $\\det J > 0$. Le terme en haut à gauche se calcule comme le $G$ du modèle de Holling-Tanner : ${trace} L’équilibre est donc asymptotiquement stable jusqu’à $K = h + 2N^* = ${K}$, et instable au-delà. Pour $K = ${n(p.K)}$, ${fr}.\n\nLe paradoxe est qu’un milieu trop riche déclenche des oscillations dont les creux mènent les deux espèces au bord de l’extinction.`,
    };
  },
});
