import { exercise, limit, number } from '../../../src/exercises';
import { courseModel, curve, figure, plot, timeAxis, type Point, type Scene } from '../../../src/views';

const dose = courseModel({
  name: { en: 'A dose, fast then slow', fr: 'Une dose, vite puis lentement' },
  text: `
    x' = -k x
    y' = k x - y/10`,
  variables: { x: '', y: '' },
  parameters: {},
  behaviours: {
    en: 'The first three hours, by the explicit Euler method.',
    fr: "Les trois premières heures, par la méthode d'Euler explicite.",
  },
});

const START = [100, 0];

/** Whether the computed amounts have shrunk after many steps. */
function decays(scene: Scene): boolean {
  const until = 400 * scene.p.h;
  const [x, y] = scene.solve(START, { method: 'euler', step: scene.p.h, until }).at(until);
  return Math.abs(x) < START[0] && Math.abs(x + y) < START[0];
}

const implicitHour = (scene: Scene): number[] => scene.solve(START, { method: 'implicit-euler', step: 1 }).at(1);
const inBlood = ({ p }: Scene): number => (100 * p.k) / (1 + p.k) / 1.1;

export default exercise({
  title: { en: 'The fastest rate sets the step', fr: 'Le taux le plus rapide fixe le pas' },
  level: 2,
  figure: figure({
    title: dose.name,
    caption: dose.behaviours,
    model: dose,
    parameters: { h: { value: 0.03, range: [0.02, 0.3], step: 0.001, meaning: { en: 'step', fr: 'pas' } } },
    until: 3,
    timeLabel: { en: 'hours', fr: 'heures' },
    views: [
      plot({
        aspect: 2,
        x: timeAxis,
        y: { range: [-150, 250], label: 'mg' },
        marks(scene) {
          const { h } = scene.p;
          const path = scene.solve(START, { method: 'euler', step: h, until: h * Math.ceil(scene.until / h) });
          return ['$x$', '$y$'].map((label, i) =>
            curve(
              Array.from(path.times, (t): Point => [t, path.at(t)[i]]),
              { colour: i, width: 1.5, label },
            ),
          );
        },
      }),
    ],
    says(scene) {
      const factor = scene.n(1 - scene.p.h * scene.p.k);
      return { en: `Each step multiplies $x$ by ${factor}.`, fr: `Chaque pas multiplie $x$ par ${factor}.` };
    },
  }),
  values: (chance) => ({ k: chance.pick([8, 10, 16, 20]) }),
  question({ p }) {
    const system = `$$\\begin{aligned} x' &= -${p.k}x, & x(0) &= 100, \\\\ y' &= ${p.k}x - y/10, & y(0) &= 0. \\end{aligned}$$`;
    return {
      en: `Imagine a drug that passes quickly from the gut ($x$ mg) to the blood ($y$ mg), and is then slowly cleared. With $t$ in hours, ${system}`,
      fr: `Imaginez un médicament qui passe vite de l'intestin ($x$ mg) au sang ($y$ mg), puis s'élimine lentement. Avec $t$ en heures, ${system}`,
    };
  },
  parts: [
    limit({
      prompt: {
        en: 'Set the step to the limit beyond which the explicit Euler values no longer tend to 0.',
        fr: "Réglez le pas à la limite au-delà de laquelle les valeurs d'Euler explicite ne tendent plus vers 0.",
      },
      slider: 'h',
      seek: 'largest',
      holds: decays,
      beyond: {
        en: 'With this step, the zigzag in $x$ grows without end.',
        fr: "Avec ce pas, le zigzag de $x$ s'amplifie sans fin.",
      },
      worked: ({ p }) => 2 / p.k,
    }),
    number({
      prompt: {
        en: 'Now take one implicit Euler step of a whole hour. What is $y_1$?',
        fr: "Faites maintenant un pas d'Euler implicite d'une heure entière. Que vaut $y_1$ ?",
      },
      answer: (scene) => implicitHour(scene)[1],
      worked: inBlood,
      mistakes: (scene) => [
        [
          100 * scene.p.k,
          {
            en: 'That is an explicit step: read the slopes on arrival.',
            fr: "C'est un pas explicite : relevez les pentes à l'arrivée.",
          },
        ],
        [
          (100 * scene.p.k) / 1.1,
          {
            en: 'The equation for $y_1$ holds $x_1$, not $x_0$.',
            fr: "L'équation de $y_1$ contient $x_1$, et non $x_0$.",
          },
        ],
        [
          1.1 * inBlood(scene),
          { en: 'The term $-y/10$ is read on arrival too.', fr: "Le terme $-y/10$ se lit lui aussi à l'arrivée." },
        ],
      ],
    }),
  ],
  hints: [
    {
      en: 'The equation for $x$ stands alone. By what does one step multiply $x$?',
      fr: "L'équation de $x$ se suffit à elle-même. Par combien un pas multiplie-t-il $x$ ?",
    },
    {
      en: 'For the implicit step, find $x_1$ first, then put it into the equation for $y_1$.',
      fr: "Pour le pas implicite, trouvez d'abord $x_1$, puis reportez-le dans l'équation de $y_1$.",
    },
  ],
  solution(scene) {
    const { p, n } = scene;
    const [bound, exact] = [`$h < ${n(2 / p.k)}$`, n(scene.solve(START).at(1)[1])];
    const step = `$$\\begin{aligned} x_1 &= 100 - ${p.k}x_1, \\\\ y_1 &= ${p.k}x_1 - y_1/10, \\end{aligned}$$`;
    const [x, y] = [`$x_1 = 100/${p.k + 1}$`, `$y_1 = ${p.k}x_1/${n(1.1)} \\approx ${n(inBlood(scene))}$`];
    return {
      en: `An explicit step multiplies $x$ by $1 - ${p.k}h$, so $x$ tends to 0 only for ${bound}. The slow rate then does no harm, since it allows any $h < 20$. The gut is nearly empty within an hour, yet it limits the step for the whole run: the system is stiff.\n\nThe implicit step with $h = 1$ reads ${step} so ${x} and ${y}. Against a true value of ${exact}, that is rough but sensible, with a far longer step.`,
      fr: `Un pas explicite multiplie $x$ par $1 - ${p.k}h$, donc $x$ ne tend vers 0 que pour ${bound}. Le taux lent ne gêne alors pas, puisqu'il autorise tout $h < 20$. L'intestin est presque vide en moins d'une heure, mais il bride le pas pendant tout le calcul : le système est raide.\n\nLe pas implicite avec $h = 1$ s'écrit ${step} d'où ${x} et ${y}. La vraie valeur est ${exact} : le résultat est grossier, mais sensé, avec un pas bien plus long.`,
    };
  },
});
