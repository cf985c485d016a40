import { exercise, place } from '../../../src/exercises';
import { figure, phasePlane, typeName, type Scene } from '../../../src/views';
import competition from '../../models/competition';

const meeting = ({ K1, K2, alpha, beta }: Scene['p']): number[] =>
  [K1 - alpha * K2, K2 - beta * K1].map((size) => size / (1 - alpha * beta));

const SYSTEM =
  "$$\\begin{aligned} N_1' &= N_1\\left(1 - \\frac{N_1 + \\alpha N_2}{K_1}\\right) \\\\ N_2' &= N_2\\left(1 - \\frac{N_2 + \\beta N_1}{K_2}\\right) \\end{aligned}$$";

export default exercise({
  title: { en: 'Four equilibria', fr: 'Quatre équilibres' },
  level: 2,
  figure: figure({
    title: competition.name,
    caption: competition.behaviours,
    model: competition,
    starts: [
      [0.2, 0.5],
      [0.5, 0.2],
      [4.5, 2.5],
      [2.5, 4.5],
    ],
    window: [
      [0, 5],
      [0, 5],
    ],
    until: 30,
    views: [phasePlane({ separatrices: true })],
    says: ({ p }) =>
      p.alpha * p.beta < 1
        ? { en: 'The two species coexist.', fr: 'Les deux espèces coexistent.' }
        : { en: 'The start decides which species survives.', fr: "Le départ décide de l'espèce qui survit." },
  }),
  values(chance) {
    const effects = chance.pick([
      [0.25, 0.5],
      [1.5, 2, 2.5],
    ]);
    return chance.until(
      () => ({
        K1: chance.between(3, 4.5, 0.5),
        K2: chance.between(3, 4.5, 0.5),
        alpha: chance.pick(effects),
        beta: chance.pick(effects),
      }),
      (p) => meeting(p).every((size) => size > 0.7),
    );
  },
  question: ({ p, n }) => ({
    en: `The figure shows the nullclines and the field of two competitors, ${SYSTEM} with $K_1 = ${n(p.K1)}$, $K_2 = ${n(p.K2)}$, $\\alpha = ${n(p.alpha)}$ and $\\beta = ${n(p.beta)}$. Count a star or a degenerate node as a node.`,
    fr: `La figure montre les isoclines nulles et le champ de deux compétiteurs, ${SYSTEM} avec $K_1 = ${n(p.K1)}$, $K_2 = ${n(p.K2)}$, $\\alpha = ${n(p.alpha)}$ et $\\beta = ${n(p.beta)}$. Un nœud étoilé ou dégénéré compte comme un nœud.`,
  }),
  parts: [place()],
  hints: [
    {
      en: 'An equilibrium is where a nullcline of $N_1$ meets one of $N_2$. The axes are nullclines too.',
      fr: 'Un équilibre est à la rencontre d’une isocline de $N_1$ et d’une isocline de $N_2$. Les axes en sont aussi.',
    },
    {
      en: 'At $(K_1, 0)$ the second species grows at the rate $1 - \\beta K_1/K_2$. Can it invade?',
      fr: 'En $(K_1, 0)$, la seconde espèce croît au taux $1 - \\beta K_1/K_2$. Peut-elle envahir ?',
    },
  ],
  solution(scene) {
    const coexist = scene.p.alpha * scene.p.beta < 1;
    const at = scene.lang === 'fr' ? 'en' : 'at';
    const list = scene.equilibria.map((point) => `${typeName(point)[scene.lang]} ${at} ${scene.pair(point.state)}`);
    return {
      en: `Both species grow near the origin. ${coexist ? 'Each can invade the other, since $\\alpha K_2 < K_1$ and $\\beta K_1 < K_2$, so the equilibria with one species are saddles' : 'Neither can invade the other, since $\\alpha K_2 > K_1$ and $\\beta K_1 > K_2$, so the equilibria with one species are stable'}. Where the two slanting lines meet, the trace is negative, $\\Delta > 0$, and the determinant has the sign of $1 - \\alpha\\beta$. Hence: ${list.join(', ')}.`,
      fr: `Près de l'origine, les deux espèces croissent. ${coexist ? "Chacune peut envahir l'autre, car $\\alpha K_2 < K_1$ et $\\beta K_1 < K_2$ : les équilibres à une espèce sont des cols" : "Aucune ne peut envahir l'autre, car $\\alpha K_2 > K_1$ et $\\beta K_1 > K_2$ : les équilibres à une espèce sont stables"}. Au croisement des deux droites obliques, la trace est négative, $\\Delta > 0$, et le déterminant a le signe de $1 - \\alpha\\beta$. D'où : ${list.join(', ')}.`,
    };
  },
});
