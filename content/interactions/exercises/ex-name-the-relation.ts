import { exercise, number, predict, sum } from '../../../src/exercises';
import { courseModel, figure, hline, timeSeries, type Scene } from '../../../src/views';

const model = courseModel({
  name: { en: 'Two species meet', fr: 'Deux espèces se rencontrent' },
  text: `
    N1' = r1 N1 - N1^2 + a N1 N2
    N2' = r2 N2 - N2^2 + b N1 N2`,
  positive: true,
  variables: { N1: 'population', N2: 'population' },
  parameters: {},
  behaviours: { en: 'Both settle at new sizes.', fr: 'Toutes deux changent d’effectif.' },
});

const RELATIONS = {
  '+-': { en: 'species 1 preys on species 2', fr: 'l’espèce 1 se nourrit de l’espèce 2' },
  '-+': { en: 'species 2 preys on species 1', fr: 'l’espèce 2 se nourrit de l’espèce 1' },
  '--': { en: 'they compete', fr: 'elles sont en compétition' },
  '++': { en: 'they are mutualists', fr: 'elles sont mutualistes' },
};
type Relation = keyof typeof RELATIONS;

const together = ({ r1, r2, a, b }: Scene['p']): number[] => [r1 + a * r2, r2 + b * r1].map((N) => N / (1 - a * b));

/** At the start each species is at its own equilibrium, so its rate is its interaction term. */
const relation = (scene: Scene): Relation =>
  scene
    .rates(scene.starts[0])
    .map((rate) => (rate > 0 ? '+' : '-'))
    .join('') as Relation;

export default exercise({
  title: { en: 'Who gains, and how much?', fr: 'Qui y gagne, et combien ?' },
  level: 1,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    maxStarts: 1,
    window: ({ p }) => [0, 1].map(() => [0, 1.15 * Math.max(p.r1, p.r2, ...together(p))]),
    until: 3,
    play: true,
    views: [timeSeries({ aspect: 2, marks: ({ p }) => [p.r1, p.r2].map((size, colour) => hline(size, { colour })) })],
    says: () => ({
      en: 'Each species starts at the size that it would keep alone (dashed).',
      fr: 'Chaque espèce part de l’effectif qu’elle garderait seule (en tirets).',
    }),
  }),
  values(chance) {
    const effect = (): number => chance.pick([-0.5, -0.2, 0.2, 0.5]);
    const p = chance.until(
      () => ({ r1: chance.between(2, 6), r2: chance.between(2, 6), a: effect(), b: effect() }),
      (drawn) => drawn.r1 !== drawn.r2 && Math.min(...together(drawn)) > 1,
    );
    return { ...p, starts: [[p.r1, p.r2]] };
  },
  question(scene) {
    const { r1, r2, a, b } = scene.p;
    const side = (i: number, r: number, effect: number): string =>
      `N_${i}' &= ${sum(scene, [[r, `N_${i}`], [-1, `N_${i}^2`], [effect, 'N_1N_2']])}`; // prettier-ignore
    const system = `$$\\begin{aligned} ${side(1, r1, a)} \\\\ ${side(2, r2, b)} \\end{aligned}$$`;
    return {
      en: `Two imaginary species, counted in thousands, share a pond. ${system}`,
      fr: `Deux espèces imaginaires, comptées en milliers, partagent un étang. ${system}`,
    };
  },
  parts: [
    predict({
      prompt: { en: 'What is their relation?', fr: 'Quelle est leur relation ?' },
      options: RELATIONS,
      answer: relation,
      feedback(chosen, scene) {
        const i = chosen[0] === relation(scene)[0] ? 2 : 1;
        return {
          en: `Does species ${i} gain or lose from an encounter? Only the term in $N_1N_2$ of its own equation tells.`,
          fr: `L’espèce ${i} gagne-t-elle ou perd-elle à une rencontre ? Seul le terme en $N_1N_2$ de sa propre équation le dit.`,
        };
      },
    }),
    number({
      prompt: {
        en: 'At what value, in thousands, does $N_1$ settle when both are present?',
        fr: 'À quelle valeur, en milliers, $N_1$ s’établit-il quand les deux espèces sont présentes ?',
      },
      answer: (scene) => scene.solve(scene.starts[0], { until: 60 }).at(60)[0],
      worked: ({ p }) => together(p)[0],
      mistakes: ({ p }) => [
        [
          p.r1,
          {
            en: 'That is the size of species 1 when alone.',
            fr: 'C’est l’effectif de l’espèce 1 quand elle est seule.',
          },
        ],
        [
          p.r1 + p.a * p.r2,
          {
            en: 'Species 2 does not keep the size that it has alone. Solve both equations together.',
            fr: 'L’espèce 2 ne garde pas l’effectif qu’elle a seule. Résolvez les deux équations ensemble.',
          },
        ],
        [together(p)[1], { en: 'That is $N_2$.', fr: 'C’est la valeur de $N_2$.' }],
      ],
    }),
  ],
  hints: [
    {
      en: 'The squares are crowding within a species. The interaction is in the terms that hold both populations.',
      fr: 'Les carrés traduisent la gêne au sein d’une espèce. L’interaction est dans les termes qui contiennent les deux effectifs.',
    },
    {
      en: "Put $N_1' = N_2' = 0$, and divide by $N_1$ and by $N_2$: two linear equations remain.",
      fr: "Posez $N_1' = N_2' = 0$, et divisez par $N_1$ et par $N_2$ : il reste deux équations linéaires.",
    },
  ],
  solution(scene) {
    const { r1, r2, a, b } = scene.p;
    const [one, two] = [sum(scene, [[r1, ''], [a, 'N_2']]), sum(scene, [[r2, ''], [b, 'N_1']])]; // prettier-ignore
    const lines = `$$\\begin{aligned} N_1 &= ${one}, \\\\ N_2 &= ${two}. \\end{aligned}$$`;
    const [first, second] = together(scene.p).map((size) => scene.n(size));
    const [signs, reduced] = [relation(scene), `$${scene.n(1 - a * b)}\\,N_1 = ${scene.n(r1 + a * r2)}$`];
    return {
      en: `The two species have the signs $${signs[0]}$ and $${signs[1]}$ in front of $N_1N_2$, so ${RELATIONS[signs].en}. With both present and steady, ${lines} Substituting the second in the first gives ${reduced}. So $N_1^* \\approx ${first}$, against ${r1} alone, and $N_2^* \\approx ${second}$, against ${r2}.`,
      fr: `Les deux espèces ont les signes $${signs[0]}$ et $${signs[1]}$ devant $N_1N_2$ : ${RELATIONS[signs].fr}. Si toutes deux sont présentes et stationnaires, ${lines} En reportant la seconde équation dans la première, on trouve ${reduced}. D’où $N_1^* \\approx ${first}$, contre ${r1} pour l’espèce seule, et $N_2^* \\approx ${second}$, contre ${r2}.`,
    };
  },
});
