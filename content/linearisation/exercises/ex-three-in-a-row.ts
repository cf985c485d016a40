import { exercise, place, sum } from '../../../src/exercises';
import { courseModel, figure, phasePlane, typeName } from '../../../src/views';

const model = courseModel({
  name: { en: 'Three equilibria', fr: 'Trois équilibres' },
  text: `
    x' = y
    y' = x (x + a) (b - x) + k y`,
  variables: { x: '', y: '' },
  parameters: {},
  behaviours: { en: 'A saddle between two equilibria.', fr: 'Un col entre deux équilibres.' },
});

export default exercise({
  title: { en: 'One Jacobian, three verdicts', fr: 'Une jacobienne, trois verdicts' },
  level: 2,
  figure: figure({
    title: model.name,
    caption: model.behaviours,
    model,
    window: [
      [-3, 3],
      [-3, 3],
    ],
    views: [phasePlane({ separatrices: true })],
    says: () => ({
      en: 'Two of the saddle’s separatrices link it to the other equilibria.',
      fr: 'Deux des séparatrices du col le relient aux autres équilibres.',
    }),
  }),
  values: (chance) => ({ a: chance.between(1, 2), b: chance.between(1, 2), k: chance.pick([-1, -4, 4, 1]) }),
  question(scene) {
    const { a, b, k } = scene.p;
    const second = sum(scene, [[1, `x(x + ${a})(${b} - x)`], [k, 'y']]); // prettier-ignore
    const system = `$$\\begin{aligned} x' &= y \\\\ y' &= ${second} \\end{aligned}$$`;
    return {
      en: `The arrows cannot tell a node from a focus, but the Jacobian can. Find and classify the equilibria of ${system}`,
      fr: `Les flèches ne distinguent pas un nœud d’un foyer ; la jacobienne, si. Trouvez et classez les équilibres de ${system}`,
    };
  },
  parts: [place()],
  hints: [
    {
      en: "The first equation forces $y = 0$. Which values of $x$ then make $y'$ vanish?",
      fr: "La première équation impose $y = 0$. Quelles valeurs de $x$ annulent alors $y'$ ?",
    },
    {
      en: 'Expand the cubic before differentiating. The trace is the same at all three points; the determinant is not.',
      fr: 'Développez le polynôme avant de dériver. La trace est la même aux trois points, mais pas le déterminant.',
    },
  ],
  solution(scene) {
    const { a, b, k } = scene.p;
    const slope = sum(scene, [[-3, 'x^2'], [2 * (b - a), 'x'], [a * b, '']]); // prettier-ignore
    const jacobian = `$$J = \\begin{pmatrix} 0 & 1 \\\\ ${slope} & ${k} \\end{pmatrix}.$$`;
    const verdicts = [-a, 0, b].map((x, i) => {
      const determinant = 3 * x * x - 2 * (b - a) * x - a * b;
      const numbers = `$\\det = ${determinant}$${x ? `, $\\Delta = ${k * k - 4 * determinant}$` : ''}`;
      const { en, fr } = typeName(scene.equilibria[i]);
      return { en: `At $x = ${x}$, ${numbers}: ${en}.`, fr: `En $x = ${x}$, ${numbers} : ${fr}.` }[scene.lang];
    });
    return {
      en: `The equilibria have $y = 0$, and $x$ is a root of the cubic. The Jacobian is ${jacobian} Its trace is $${k}$ everywhere.\n\n${verdicts.join('\n\n')}`,
      fr: `Aux équilibres, $y = 0$ et $x$ est racine du polynôme. La jacobienne est ${jacobian} Sa trace vaut partout $${k}$.\n\n${verdicts.join('\n\n')}`,
    };
  },
});
