import { expect, test } from 'vitest';
import { frameOf } from '../../../src/plot/frame';
import { onPoint, Room } from '../../../src/plot/labels';
import { fieldPath, linesOf, sampled, stationAt, trackOf } from '../../../src/plot/paths';
import { seatsOf } from '../../../src/plot/seats';

const frame = (x, y, more = {}) =>
  frameOf({ x: { range: x }, y: { range: y }, ...more }, 500, 300, { lang: 'en', say: String });

test('pixels and values are inverse, on a logarithmic axis too', () => {
  const { toPixel, toValue, top, bottom } = frame([0, 1], [1, 1], { y: { range: [1, 100], log: true } });
  expect(toPixel([0, 10])[1]).toBeCloseTo((top + bottom) / 2);
  expect(toValue(toPixel([0.3, 42]))).toEqual([expect.closeTo(0.3), expect.closeTo(42)]);
});

test('equal units widen a range, and never narrow one', () => {
  const { toPixel, window } = frame([-1, 1], [-1, 1], { equal: true });
  const [[x0, y0], [x1, y1]] = [toPixel([0, 0]), toPixel([1, 1])];
  expect(x1 - x0).toBeCloseTo(y0 - y1);
  expect(window[0][1]).toBeGreaterThan(1);
  expect(window[1]).toEqual([-1, 1]);
});

test('a graph breaks at a pole and where it is undefined', () => {
  const plot = frame([-1, 1], [-5, 5]);
  expect(
    linesOf(
      sampled((x) => 1 / (x - 0.123), plot),
      plot,
    ),
  ).toHaveLength(2);
  expect(
    linesOf(
      sampled((x) => Math.sqrt(x * x - 0.25), plot),
      plot,
    ),
  ).toHaveLength(2);
});

test('a thinned curve stays within a fraction of a pixel', () => {
  const plot = frame([-1.1, 1.1], [-1.1, 1.1], { equal: true });
  const circle = Array.from({ length: 5001 }, (_, i) => [Math.cos(i / 400), Math.sin(i / 400)]);
  const lines = linesOf(circle, plot);
  const [[x, y], [edge]] = [plot.toPixel([0, 0]), plot.toPixel([1, 0])];
  expect(lines[0].length).toBeLessThan(300);
  const track = trackOf(lines, plot);
  const stations = Array.from({ length: track.length / 4 }, (_, i) => stationAt(track, i));
  expect(stations.length).toBeGreaterThan(50);
  for (const { at } of stations) expect(edge - x - Math.hypot(at[0] - x, at[1] - y)).toBeLessThan(0.2);
});

test('field arrows follow the trajectories whatever the scales', () => {
  const plot = frame([0, 1000], [0, 1]);
  const [, dx, dy] = /l(\S+) ([^M]+)/.exec(fieldPath(() => [1000, 1], plot, false)).map(Number);
  expect(Math.atan2(-dy, dx)).toBeCloseTo(Math.atan2(plot.bottom - plot.top, plot.right - plot.left), 1);
});

test('the buttons of handles on one spot are pushed apart, and a lone one stays', () => {
  const seats = seatsOf([
    [50, 50],
    [50, 50],
    [55, 52],
    [200, 50],
  ]);
  expect(seats.at(-1)).toEqual({ at: [200, 50], isCrowded: false });
  seats.forEach(({ at: [x, y] }, i) => {
    for (const { at } of seats.slice(0, i))
      expect(Math.max(Math.abs(x - at[0]), Math.abs(y - at[1]))).toBeGreaterThan(26);
  });
});

test('labels that want one place are moved apart or dropped, and stay inside', () => {
  const plot = frame([0, 1], [0, 1]);
  const room = new Room(plot);
  const wish = { text: 'label', size: 15, places: onPoint([plot.right, plot.top], 'start') };
  const placed = Array.from({ length: 30 }, () => room.place(wish)?.at).filter(Boolean);
  expect(placed.length).toBeGreaterThan(1);
  expect(placed.length).toBeLessThan(30);
  placed.forEach(([x, y], i) => {
    expect(x + 15).toBeLessThan(plot.width);
    for (const [u, v] of placed.slice(0, i)) expect(Math.abs(x - u) > 30 || Math.abs(y - v) > 15).toBe(true);
  });
});
