import { expect, test } from 'vitest';
import { paletteOf } from '../../../src/site/styles/palette';

const themes = [paletteOf('light'), paletteOf('dark')];

function luminance(hex) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(...colours) {
  const [dark, light] = colours.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

test.each(['ink', 'ink-soft', 'accent', 'c0', 'c1', 'c2', 'c3', 'c4', 'c5'])('--%s can colour text', (name) => {
  for (const theme of themes) {
    for (const ground of [theme['--paper'], theme['--surface']])
      expect(contrast(theme[`--${name}`], ground)).toBeGreaterThanOrEqual(4.5);
  }
});
