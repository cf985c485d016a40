import type { JSX } from 'preact';
import { disc } from '../../plot/shapes';
import type { DotStyle } from '../../plot/marks';
import { spans } from '../../plot/Rich';
import { runsOf, widthOf, type Run } from '../../plot/runs';
import { typeName } from '../../views/equilibrium-names';
import { inLanguage, type Words } from '../../views/language';
import type { Scene } from '../../views/scene';
import { slidersOf } from '../../views/state';
import { equilibriumDot } from '../../views/trajectories';
import { texOf } from '../../views/view';

interface Item {
  runs: Run[];
  dot?: DotStyle;
}

const SIZE = 14;
const LINE = 20;
const MARGIN = 10;

/** The controls' settings, which a picture on its own would otherwise lose. */
function settingsOf(scene: Scene): Item[] {
  const { figure, state, lang } = scene;
  const words = (label: Words): string => inLanguage(label, lang);
  return [
    ...Object.entries(figure.choices ?? {}).map(
      ([name, { label, options }]) =>
        `${words(label)}${words({ en: ': ', fr: ' : ' })}${words(options[state.choices[name]])}`,
    ),
    ...slidersOf(figure)
      .filter(({ when }) => when?.(scene) ?? true)
      .map(({ name, symbol }) => `${words(symbol ?? `$${texOf(name)}$`)} = ${scene.n(state.values[name], 5)}`),
    ...(scene.time < scene.until ? [`$t$ = ${scene.n(scene.time)}`] : []),
  ].map((text) => ({ runs: runsOf(text, lang) }));
}

function equilibriaOf(scene: Scene): Item[] {
  return scene.equilibria.slice(0, 12).map((point) => {
    const place = point.state.length > 1 ? scene.pair(point.state) : scene.n(point.state[0]);
    const { fill } = equilibriumDot(scene, point) as DotStyle;
    return { runs: [{ text: `${place} ${typeName(point)[scene.lang]}` }], dot: { fill, radius: 4 } };
  });
}

/** What stands under the plots. The curves need no key, since they are labelled in place. */
export function legendOf(
  scene: Scene,
  width: number,
  listsEquilibria: boolean,
): { lines: JSX.Element; height: number } {
  let y = 0;
  const items = [settingsOf(scene), listsEquilibria ? equilibriaOf(scene) : []].flatMap((group) => {
    let next = Infinity;
    return group.map(({ runs, dot }) => {
      const indent = dot ? 15 : 0;
      const length = indent + widthOf(runs, SIZE);
      if (next + length > width - MARGIN) [next, y] = [MARGIN, y + LINE];
      const x = Math.round(next);
      next += length + 18;
      return (
        <>
          {dot && disc([x + 5, y - 4], dot)}
          <text x={x + indent} y={y}>
            {spans(runs, SIZE)}
          </text>
        </>
      );
    });
  });
  const lines = (
    <g font-family="var(--font-text)" font-size={SIZE} fill="var(--ink)">
      {items}
    </g>
  );
  return { lines, height: y && y + 10 };
}
