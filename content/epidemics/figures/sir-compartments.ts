import { figure, hline, timeSeries, type Scene } from '../../../src/views';
import { compartments } from '../../../src/views/compartments';
import model from '../../models/sir';
import { days, share, sirFlows, noCases } from '../common';

const R0 = ({ p, starts }: Scene): number => (p.beta * starts[0][0]) / p.nu;

export default figure({
  title: { en: 'Three compartments', fr: 'Trois compartiments' },
  caption: {
    en: 'A wider arrow is a larger flow. Play the time and compare the two arrows: they are equal at the peak, just as $S$ passes the level $\\rho$.',
    fr: 'Plus une flèche est large, plus le flux est grand. Faites défiler le temps et comparez les deux flèches : elles sont égales au pic, au moment où $S$ franchit le niveau $\\rho$.',
  },
  model,
  parameters: { beta: {}, nu: {} },
  starts: [[0.99, 0.01, 0]],
  maxStarts: 1,
  window: [
    [0, 1],
    [0, 1],
    [0, 1],
  ],
  until: 60,
  timeLabel: days,
  play: 11,
  views: [
    compartments({ flows: sirFlows }),
    timeSeries({
      aspect: 1.9,
      show: [{ of: 'S', labelAt: 0.2 }, { of: 'I', labelAt: 0.35 }, 'R'],
      y: { label: share },
      marks: ({ p }) => hline(p.nu / p.beta, { label: '$\\rho$', labelAt: 0.95 }),
    }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return noCases;
    const cases = (scene.p.beta * scene.now[0][0]) / scene.p.nu;
    const [day, each] = [scene.n(+scene.time.toFixed(1)), scene.n(cases)];
    return cases > 1
      ? {
          en: `On day ${day} each case causes ${each} others: infections outrun recoveries, and $I$ is rising.`,
          fr: `Au jour ${day}, chaque cas en provoque ${each} : les contaminations dépassent les guérisons, et $I$ monte.`,
        }
      : {
          en: `On day ${day} each case causes ${each} others: too few to replace it, and $I$ is falling.`,
          fr: `Au jour ${day}, chaque cas en provoque ${each} : trop peu pour le remplacer, et $I$ baisse.`,
        };
  },
  values: { R0 },
});
