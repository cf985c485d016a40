import type { ClassroomMethod } from '../../../src/core';
import { exercise, number } from '../../../src/exercises';
import { cloud, curve, figure, plot, timeAxis, trajectory, type Point, type Scene } from '../../../src/views';
import logistic from '../../models/logistic';

const STEPS = 3;

const after = (scene: Scene, method: ClassroomMethod, steps: number): number =>
  scene.solve([scene.p.y0], { method, step: scene.p.h }).at(steps * scene.p.h)[0];

/** The written solution's numbers. */
function working({ p: { K, h, y0 } }: Scene): Record<'k1' | 'k2' | 'y1' | 'y2' | 'heun', number> {
  const k1 = y0 * (K - y0);
  const y1 = y0 + h * k1;
  const k2 = y1 * (K - y1);
  return { k1, k2, y1, y2: y1 + h * k2, heun: y0 + (h * (k1 + k2)) / 2 };
}

export default exercise({
  title: { en: 'Be the computer', fr: "À la place de l'ordinateur" },
  level: 1,
  figure: figure({
    title: { en: 'The first three steps', fr: 'Les trois premiers pas' },
    caption: { en: 'The two methods beside the true solution.', fr: 'Les deux méthodes à côté de la vraie solution.' },
    model: logistic,
    until: ({ p }) => STEPS * p.h,
    views: [
      plot({
        aspect: 1.7,
        x: timeAxis,
        y: { range: ({ p }) => [0, 0.9 * p.K], label: '$y$' },
        marks: (scene, window) => [
          trajectory(scene, scene.solve([scene.p.y0]), window, ([y], t) => [t, y], {
            colour: 0,
            label: { en: 'exact', fr: 'exacte' },
            labelAt: 0.65,
          }),
          (['euler', 'heun'] as const).map((method, i) => {
            const points = Array.from({ length: STEPS + 1 }, (_, n): Point => [n * scene.p.h, after(scene, method, n)]);
            const colour = i ? 4 : 1;
            return [
              curve(points, { colour, width: 1.25, label: i ? 'Heun' : 'Euler', labelAt: i ? 0.72 : 0.45 }),
              cloud(points, { colour, radius: 3 }),
            ];
          }),
        ],
      }),
    ],
    says(scene) {
      const exact = scene.n(scene.solve([scene.p.y0]).at(scene.p.h)[0], 4);
      return { en: `After one step the true value is ${exact}.`, fr: `Après un pas, la vraie valeur est ${exact}.` };
    },
  }),
  values(chance) {
    const K = chance.between(4, 6);
    return { K, r: K, h: 0.2, y0: chance.pick([0.5, 1]) };
  },
  question({ p, n }) {
    const problem = `$$y' = y(${p.K} - y), \\quad y(0) = ${n(p.y0)},$$`;
    return {
      en: `We follow the solution of ${problem} with the step $h = ${n(p.h)}$. Give each answer to three decimal places.`,
      fr: `On suit la solution de ${problem} avec le pas $h = ${n(p.h)}$. Donnez chaque réponse avec trois décimales.`,
    };
  },
  parts: [
    number({
      prompt: { en: '$y_1$ by the explicit Euler method', fr: "$y_1$ par la méthode d'Euler explicite" },
      answer: (scene) => after(scene, 'euler', 1),
      worked: (scene) => working(scene).y1,
      tolerance: 0.002,
      mistakes: (scene) => [
        [
          scene.p.y0 + working(scene).k1,
          { en: 'Multiply the slope by the step.', fr: 'Multipliez la pente par le pas.' },
        ],
        [
          scene.p.h * working(scene).k1,
          { en: 'That is the change; add it to $y_0$.', fr: "C'est la variation ; ajoutez-la à $y_0$." },
        ],
      ],
    }),
    number({
      prompt: { en: '$y_2$ by the same method', fr: '$y_2$ par la même méthode' },
      answer: (scene) => after(scene, 'euler', 2),
      worked: (scene) => working(scene).y2,
      tolerance: 0.002,
      mistakes: (scene) => [
        [
          2 * working(scene).y1 - scene.p.y0,
          {
            en: 'The slope has changed: read it again at $y_1$.',
            fr: 'La pente a changé : relevez-la de nouveau en $y_1$.',
          },
        ],
      ],
    }),
    number({
      prompt: { en: "$y_1$ by Heun's method", fr: '$y_1$ par la méthode de Heun' },
      answer: (scene) => after(scene, 'heun', 1),
      worked: (scene) => working(scene).heun,
      tolerance: 0.002,
      mistakes(scene) {
        const [{ h, y0 }, { k1, k2 }] = [scene.p, working(scene)];
        return [
          [
            y0 + h * (k1 + k2),
            {
              en: 'Take the mean of the two slopes, not their sum.',
              fr: 'Prenez la moyenne des deux pentes, et non leur somme.',
            },
          ],
          [y0 + h * k2, { en: 'That uses the second slope alone.', fr: "Vous n'utilisez que la seconde pente." }],
        ];
      },
    }),
  ],
  hints: [
    {
      en: 'An Euler step adds $h$ times the slope at the present value.',
      fr: "Un pas d'Euler ajoute $h$ fois la pente à la valeur actuelle.",
    },
    {
      en: "Heun's method starts again from $y_0$, with the mean of the two slopes that you have already found.",
      fr: 'La méthode de Heun repart de $y_0$, avec la moyenne des deux pentes que vous avez déjà calculées.',
    },
  ],
  solution(scene) {
    const { k1, k2, y1, y2, heun } = Object.fromEntries(
      Object.entries(working(scene)).map(([name, value]) => [name, scene.n(value, 7)]),
    );
    const [h, y0] = [scene.n(scene.p.h), scene.n(scene.p.y0)];
    const euler = `$$\\begin{aligned} k_1 &= f(${y0}) = ${k1}, \\\\ y_1 &= ${y0} + ${h}\\,k_1 = ${y1}, \\\\ k_2 &= f(${y1}) = ${k2}, \\\\ y_2 &= ${y1} + ${h}\\,k_2 = ${y2}. \\end{aligned}$$`;
    const mean = `$$${y0} + ${h}\\,\\frac{k_1 + k_2}{2} = ${heun}.$$`;
    return {
      en: `Write $f(y) = y(${scene.p.K} - y)$. The explicit Euler method gives ${euler} Heun's method uses the same two slopes for a single step, which ends at ${mean}`,
      fr: `Notons $f(y) = y(${scene.p.K} - y)$. La méthode d'Euler explicite donne ${euler} Celle de Heun emploie les deux mêmes pentes pour un seul pas, qui aboutit à ${mean}`,
    };
  },
});
