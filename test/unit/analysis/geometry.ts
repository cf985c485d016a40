export const square = (low, high) => [
  [low, high],
  [low, high],
];

const segments = (line) => line.slice(1).map((point, i) => [line[i], point]);

export const lengthOf = (lines) =>
  lines.flatMap(segments).reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);

/** For rings that do not nest. */
export const areaOf = (rings) =>
  rings.reduce(
    (total, ring) => total + Math.abs(segments(ring).reduce((sum, [a, b]) => sum + a[0] * b[1] - a[1] * b[0], 0)) / 2,
    0,
  );

/** The largest error at the vertices and halfway along the segments. */
export const worst = (lines, error) =>
  Math.max(
    ...lines
      .flatMap(segments)
      .flatMap(([a, b]) => [a, b, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]])
      .map(([x, y]) => Math.abs(error(x, y))),
  );

export function gapTo(lines, [x, y]) {
  const gaps = lines.flatMap(segments).map(([a, b]) => {
    const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
    const s = Math.min(1, Math.max(0, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0));
    return Math.hypot(a[0] + s * dx - x, a[1] + s * dy - y);
  });
  return Math.min(...gaps);
}
