import { courseModel } from '../../src/views';

export default courseModel({
  name: { en: 'A loop through a saddle', fr: 'Une boucle passant par un col' },
  text: `
    x' = y
    y' = x - x^2 - k y H
    H = y^2/2 - x^2/2 + x^3/3
    k = 1`,
  variables: { x: '', y: '' },
  parameters: { k: { meaning: { en: 'pull of the loop', fr: 'attraction' }, range: [0, 1.5] } },
  behaviours: {
    en: 'For $k > 0$, solutions inside the loop spiral towards it, with ever longer pauses at the saddle.',
    fr: 'Pour $k > 0$, les solutions intérieures s’enroulent vers la boucle, avec des pauses toujours plus longues au col.',
  },
});
