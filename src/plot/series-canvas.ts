import uPlot from 'uplot';
import type { Series } from './draw';
import type { Frame } from './frame';
import { paint } from './marks';
import { dashesOf, LINE_WIDTH } from './shapes';

export interface SeriesCanvas {
  show(series: Series[], frame: Frame): void;
  /** Moves the cursor's line to a pixel, or hides it. */
  point(x: number | undefined): void;
  destroy(): void;
}

/** Time series on uPlot's canvas. It is given pixels, so that it cannot disagree with the SVG laid over it. */
export function seriesCanvas(host: HTMLElement): SeriesCanvas {
  let chart: uPlot | undefined;
  let shape = '';
  let offset = 0;
  let shown: Series[] = [];

  function create(series: Series[], { width, height, left, right, top, bottom }: Frame): uPlot {
    const lines = series.map((style): uPlot.Series => {
      const variable = paint(style.colour).slice(4, -1);
      return {
        facets: [{ scale: 'x' }, { scale: 'y' }],
        stroke: () => colourOf(variable),
        width: style.width ?? LINE_WIDTH,
        alpha: style.opacity ?? 1,
        dash: dashesOf(style).map((length) => length * devicePixelRatio),
        cap: 'round',
        points: { show: false },
      };
    });
    offset = left;
    return new uPlot(
      {
        mode: 2,
        width,
        height,
        pxAlign: false,
        padding: [top, width - right, height - bottom, left],
        scales: { x: { time: false, range: [left, right] }, y: { range: [-bottom, -top] } },
        axes: [{ show: false }, { show: false }],
        legend: { show: false },
        select: { show: false, left: 0, top: 0, width: 0, height: 0 },
        cursor: { y: false, points: { show: false }, dataIdx: () => null },
        series: [{}, ...lines],
      },
      dataOf(series),
      host,
    );
  }

  // Asking for a style at every frame would force a layout.
  const colours = new Map<string, string>();
  function colourOf(variable: string): string {
    if (!colours.has(variable)) colours.set(variable, getComputedStyle(host).getPropertyValue(variable));
    return colours.get(variable)!;
  }
  function recolour(): void {
    colours.clear();
    chart?.redraw(false);
  }
  const theme = new MutationObserver(recolour);
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  theme.observe(document.documentElement, { attributeFilter: ['data-theme'] });
  scheme.addEventListener('change', recolour);

  return {
    show(series, frame): void {
      const styles = series.map(({ colour, width, opacity, dash }) => [colour, width, opacity, dash]);
      const next = JSON.stringify([frame.width, frame.height, frame.left, frame.top, frame.bottom, styles]);
      const hasMoved = series.some(({ points }, i) => points !== shown[i]?.points);
      shown = series;
      if (chart && next === shape) return hasMoved ? chart.setData(dataOf(series)) : undefined;
      chart?.destroy();
      chart = series.length ? create(series, frame) : undefined;
      shape = next;
    },
    point: (x) => chart?.setCursor({ left: x === undefined ? -10 : x - offset, top: x === undefined ? -10 : 1 }),
    destroy(): void {
      chart?.destroy();
      theme.disconnect();
      scheme.removeEventListener('change', recolour);
    },
  };
}

// In uPlot's second mode each series has its own times, which its types do not describe.
const dataOf = (series: Series[]): uPlot.AlignedData =>
  [null, ...series.map(({ points }) => [points.map((at) => at[0]), points.map((at) => -at[1])])] as never;
