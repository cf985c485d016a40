import { h } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { aspectOf, pictureOf } from '../../figure/Panel';
import { Plot } from '../../plot/Plot';
import type { Figure } from '../../views/figure';
import type { Lang } from '../../views/language';
import { Scene } from '../../views/scene';
import { initialState } from '../../views/state';
import { paletteOf } from '../styles/palette';

export const THUMBNAIL = { width: 330, height: 230 };

/** An image cannot see the page's colours, so it carries them. */
function palette(): string {
  const [light, dark] = (['light', 'dark'] as const).map((scheme) =>
    Object.entries(paletteOf(scheme))
      .map(([name, colour]) => `${name}:${colour};`)
      .join(''),
  );
  const fonts = "--font-text:'Times New Roman',serif;--font-ui:system-ui,sans-serif";
  return `:root{${light}${fonts}}@media screen and (prefers-color-scheme:dark){:root{${dark}}}`;
}

/** The figure's tallest view, as a small SVG file. */
export function thumbnailOf(figure: Figure, lang: Lang): string {
  const { width, height } = THUMBNAIL;
  const { views } = figure;
  const view = views.reduce((a, b) => (aspectOf(b, views.length) < aspectOf(a, views.length) - 0.2 ? b : a));
  const { axes, frame, marks } = pictureOf(view, new Scene(figure, initialState(figure), lang), width, height);
  const plot = renderToString(h(Plot, { frame, marks, bare: axes.bare, description: '', onChange: () => undefined }));
  const drawing = /<svg[^>]*>(.*)<\/svg>/s.exec(plot)![1];
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="var(--font-text)">` +
    `<style>${palette()}</style><rect width="100%" height="100%" fill="var(--paper)"/>${drawing}</svg>`
  );
}
