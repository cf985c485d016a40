import { figure } from '../../../src/views';
import { compartments } from '../../../src/views/compartments';
import model, { settledState } from '../../models/vaccination';
import { sirFlows, noCases } from '../common';

export default figure({
  title: { en: 'Births, deaths and vaccination', fr: 'Naissances, décès et vaccination' },
  caption: {
    en: 'Under the boxes, births come in and deaths go out. Vaccination begins at $t = 0$, in a population where the disease is endemic. Raise $p$: more newborns go straight to $R$, and the middle box runs dry. Time is in years.',
    fr: 'Sous les boîtes, les naissances entrent et les décès sortent. La vaccination commence en $t = 0$, dans une population où la maladie est endémique. Augmentez $p$ : davantage de nouveau-nés vont droit dans $R$, et la boîte du milieu se tarit. Le temps est en années.',
  },
  model,
  parameters: { p: { limits: [0, 1] } },
  starts: [settledState({ ...model.system.parameters, p: 0 })],
  maxStarts: 1,
  window: [
    [0, 1],
    [0, 1],
    [0, 1],
  ],
  until: 200,
  play: true,
  views: [
    compartments({
      flows: [
        ...sirFlows,
        { to: 'S', rate: 'd (1 - p) N', label: '$d(1-p)N$' },
        { from: 'S', rate: 'd S', label: '$dS$' },
        { from: 'I', rate: 'd I', label: '$dI$' },
        { to: 'R', rate: 'd p N', label: '$dpN$' },
        { from: 'R', rate: 'd R', label: '$dR$' },
      ],
    }),
  ],
  says(scene) {
    if (!scene.starts[0][1]) return noCases;
    const [covered, ill] = [scene.p.p, settledState(scene.p)[1]].map((value) => scene.n(100 * value));
    return settledState(scene.p)[1] > 1e-12
      ? {
          en: `With ${covered}% of newborns vaccinated, ${ill}% of the population is ill in the long run.`,
          fr: `Avec ${covered} % de nouveau-nés vaccinés, ${ill} % de la population est malade à long terme.`,
        }
      : {
          en: `With ${covered}% of newborns vaccinated, too few are susceptible, and the disease dies out.`,
          fr: `Avec ${covered} % de nouveau-nés vaccinés, les susceptibles sont trop rares, et la maladie s'éteint.`,
        };
  },
});
