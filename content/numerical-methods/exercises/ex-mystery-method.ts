import type { ClassroomMethod } from '../../../src/core';
import { exercise, number, predict } from '../../../src/exercises';
import { formatNumber } from '../../../src/plot/numbers';
import type { Scene } from '../../../src/views';
import linearConstant from '../../models/linear-constant';

const NAMES = { euler: { en: 'explicit Euler', fr: 'Euler explicite' }, heun: 'Heun', rk4: 'RK4' };
const BY_ORDER: Readonly<Record<number, keyof typeof NAMES & ClassroomMethod>> = { 1: 'euler', 2: 'heun', 4: 'rk4' };

/** The error at t = 1 after so many steps. */
function error(scene: Scene, steps: number): number {
  const path = scene.solve([1], { method: BY_ORDER[scene.p.order], step: 1 / steps, until: 1 });
  return Math.abs(path.at(1)[0] - Math.exp(-scene.p.a));
}

const halving = (scene: Scene): number => error(scene, 20) / error(scene, 40);

export default exercise({
  title: { en: 'Which method is it?', fr: 'Quelle est la méthode ?' },
  level: 2,
  model: linearConstant,
  values: (chance) => ({
    order: chance.pick([1, 2, 4]),
    a: chance.between(1.2, 2, 0.2),
    b: 0,
    times: chance.pick([3, 5, 10]),
  }),
  question(scene) {
    const [coarse, fine] = [20, 40].map((steps) => formatNumber(error(scene, steps), scene.lang, 3, true));
    const problem = `$y' = -${scene.n(scene.p.a)}\\,y$`;
    return {
      en: `A program solves ${problem} from $y(0) = 1$ with equal steps, but does not say by which method. At $t = 1$ its error is ${coarse} with 20 steps, and ${fine} with 40.`,
      fr: `Un programme résout ${problem} depuis $y(0) = 1$ à pas constant, sans dire par quelle méthode. En $t = 1$, son erreur vaut ${coarse} avec 20 pas, et ${fine} avec 40.`,
    };
  },
  parts: [
    predict({
      prompt: { en: 'Which of these could it be?', fr: 'Laquelle de ces méthodes peut-il employer ?' },
      options: NAMES,
      answer: (scene) => BY_ORDER[Math.round(Math.log2(halving(scene)))],
      feedback(chosen) {
        const gain = { euler: 2, heun: 4, rk4: 16 }[chosen];
        return {
          en: `With that method, halving the step would divide the error by about ${gain}.`,
          fr: `Avec cette méthode, un pas deux fois plus court diviserait l'erreur par ${gain} environ.`,
        };
      },
    }),
    number({
      prompt: ({ p }) => ({
        en: `By about what factor will the error be divided from 40 steps to ${40 * p.times}?`,
        fr: `Par combien environ l'erreur sera-t-elle divisée en passant de 40 pas à ${40 * p.times} ?`,
      }),
      answer: (scene) => error(scene, 40) / error(scene, 40 * scene.p.times),
      worked: ({ p }) => p.times ** p.order,
      tolerance: 0.1,
      mistakes: ({ p }) => [
        [
          p.times,
          {
            en: 'That is how much shorter the step is; now use the order.',
            fr: "C'est le rapport des pas ; faites intervenir l'ordre.",
          },
        ],
        [
          p.times * p.order,
          { en: 'The order is an exponent, not a factor.', fr: "L'ordre est un exposant, et non un facteur." },
        ],
      ],
    }),
  ],
  hints: [
    { en: 'Divide the first error by the second.', fr: 'Divisez la première erreur par la seconde.' },
    {
      en: 'If $E \\approx Ch^p$, dividing the step by $q$ divides the error by $q^p$.',
      fr: "Si $E \\approx Ch^p$, diviser le pas par $q$ divise l'erreur par $q^p$.",
    },
  ],
  solution(scene) {
    const { order, times } = scene.p;
    const name = NAMES[BY_ORDER[order]];
    const method = typeof name === 'string' ? name : name[scene.lang];
    const gain = `$${times}^${order} = ${times ** order}$`;
    const [ratio, found] = [halving(scene), error(scene, 40) / error(scene, 40 * times)].map((value) => scene.n(value));
    return {
      en: `Halving the step divides the error by ${ratio}, which is close to $2^${order}$. So the order is ${order}: among the three, that means ${method}. A step ${times} times shorter should then divide the error by about ${gain}. Running the method gives ${found}.`,
      fr: `Un pas deux fois plus court divise l'erreur par ${ratio}, qui est proche de $2^${order}$. L'ordre est donc ${order} : parmi les trois méthodes, c'est ${method}. Un pas ${times} fois plus court devrait alors diviser l'erreur par ${gain} environ. En exécutant la méthode, on trouve ${found}.`,
    };
  },
});
