import { courseModel, figure, handle, landing, phaseLine, timeSeries } from '../../../src/views';
import { signAreas } from '../sign-areas';

export const twoSided = courseModel({
  name: { en: 'Two half-parabolas', fr: 'Deux demi-paraboles' },
  text: `
    x' = a min(x, 0)^2 + b max(x, 0)^2
    a = 1; b = -1`,
  variables: { x: '' },
  parameters: {
    a: { meaning: { en: 'left side', fr: 'côté gauche' }, range: [-1.5, 1.5] },
    b: { meaning: { en: 'right side', fr: 'côté droit' }, range: [-1.5, 1.5] },
  },
  behaviours: { en: 'A sink, a source or a shunt.', fr: 'Un puits, une source ou un shunt.' },
});

export default figure({
  title: { en: 'Two signs, four cases', fr: 'Deux signes, quatre cas' },
  caption: {
    en: 'Here $f(x)$ is $ax^2$ on the left of 0 and $bx^2$ on its right. Pull either half of the graph across the axis: only its own arrow turns round. The size of $f$ changes the speed, never the outcome.',
    fr: "Ici $f(x)$ vaut $ax^2$ à gauche de 0 et $bx^2$ à droite. Tirez une moitié du graphe de l'autre côté de l'axe : seule sa flèche se retourne. L'amplitude de $f$ change la vitesse, jamais l'issue.",
  },
  model: twoSided,
  parameters: { a: { stops: [0] }, b: { stops: [0] } },
  starts: [[-0.35], [0.35]],
  window: [[-1.3, 1.3]],
  until: 10,
  presets: {
    sink: { label: { en: 'Sink', fr: 'Puits' }, set: { a: 1, b: -1 } },
    source: { label: 'Source', set: { a: -1, b: 1 } },
    positive: { label: 'Shunt +', set: { a: 1, b: 1 } },
    negative: { label: 'Shunt −', set: { a: -1, b: -1 } },
    flat: { label: { en: 'Not isolated', fr: 'Non isolé' }, set: { a: 1, b: 0 } },
  },
  views: [
    phaseLine({
      aspect: 2.4,
      y: { range: [-1.8, 1.8] },
      marks: (scene, window) => [
        signAreas(scene, window),
        Object.entries({ a: -1, b: 1 }).map(([name, x]) =>
          handle([x, scene.p[name]], { name: `$${name}$`, move: ([, y]) => ({ [name]: landing(scene, name, y) }) }),
        ),
      ],
    }),
    timeSeries({ aspect: 2.8 }),
  ],
  says({ p: { a, b } }) {
    if (!a || !b) {
      return {
        en: 'A whole interval is made of equilibria. Solutions that start in it do not move.',
        fr: "Tout un intervalle est fait d'équilibres. Les solutions qui en partent ne bougent pas.",
      };
    }
    if (a * b > 0) {
      return {
        en: `Both arrows point ${a > 0 ? 'right' : 'left'}: 0 is a shunt, which attracts on one side only.`,
        fr: `Les deux flèches pointent à ${a > 0 ? 'droite' : 'gauche'} : 0 est un shunt, qui n'attire que d'un côté.`,
      };
    }
    return a > 0
      ? { en: 'Both arrows point towards 0: it is a sink.', fr: "Les deux flèches pointent vers 0 : c'est un puits." }
      : { en: 'Both arrows point away from 0: it is a source.', fr: "Les deux flèches fuient 0 : c'est une source." };
  },
});
