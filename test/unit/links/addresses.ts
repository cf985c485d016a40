import { queryOf } from '../../../src/figure/link';
import { readCourse } from '../../../src/site/course/chapters';
import { guide } from '../../../src/site/layout/guide';
import { places } from '../../../src/site/layout/places';
import type { Figure } from '../../../src/views/figure';
import { initialState, modelsOf, slidersOf } from '../../../src/views/state';

export const LIST = 'test/unit/links/published.txt';

const figures = import.meta.glob<Figure>('../../../content/*/figures/*.ts', { eager: true, import: 'default' });
const models = import.meta.glob('../../../content/models/*.ts');

const nameOf = (path: string): string => /([^/]+)\.ts$/.exec(path)![1];

/** What a figure's link may set. A start is written with its coordinates' names, since their order is part of the promise. */
function keysOf(figure: Figure): string[] {
  const variables = modelsOf(figure)[0]?.system.variables ?? figure.starts?.[0]?.map((_, i) => i + 1) ?? [];
  return [
    ...slidersOf(figure).map(({ name }) => `${name}=`),
    ...Object.entries(figure.choices ?? {}).flatMap(([name, { options }]) =>
      Object.keys(options).map((option) => `${name}=${option}`),
    ),
    ...Object.keys(figure.presets ?? {}).map((name) => `preset=${name}`),
    ...(figure.starts ? [`start=${[...(figure.timedStarts ? ['t'] : []), ...variables]}`] : []),
    ...((figure.play ?? false) === false ? [] : ['t=']),
  ];
}

/** A typed or printed address leaves out what is at its default, so defaults and presets are part of the promise. */
function meaningsOf(figure: Figure): string[] {
  const presets = Object.keys(figure.presets ?? {});
  return [
    ...queryOf(figure, initialState(figure))
      .split('&')
      .filter((key) => key && !key.startsWith('start='))
      .map((key) => ` means ${key}`),
    ...(figure.starts ? [` means start=${figure.starts.join('&start=')}`] : []),
    ...presets.map((name) => `?preset=${name} means ${JSON.stringify(figure.presets![name].set)}`),
  ];
}

/** Everything that a teacher can link to, written as it follows the language in an address. */
export function publicAddresses(): string[] {
  return [
    ...Object.values(places).map(({ path }) => path),
    ...guide.map(({ id }) => `teachers/#${id}`),
    ...readCourse('en').flatMap(({ slug, entries }) => [`${slug}/`, ...entries.map(({ id }) => `${slug}/#${id}`)]),
    ...Object.keys(models).map((path) => `models/#${nameOf(path)}`),
    ...Object.entries(figures).flatMap(([path, figure]) => {
      const page = `figures/${nameOf(path)}/`;
      return [
        page,
        ...keysOf(figure).map((key) => `${page}?${key}`),
        ...meaningsOf(figure).map((meaning) => page + meaning),
      ];
    }),
  ];
}
