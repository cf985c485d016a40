import { abs } from '../math';
import { zeros } from '../solve/vectors';

/**
 * Solves `matrix · x = right`, with one row for each entry of `right`, moving only the unknowns listed in `free`.
 * Full pivoting picks the most useful rows and columns, so the system may be singular, too tall or too wide: unknowns
 * left undetermined are 0. Pivots are weighed in units of `widths`. Overwrites `matrix` and `right`.
 */
export function eliminate(matrix: number[], right: number[], free: number[], widths: number[]): number[] {
  const m = widths.length;
  // Made by `zeros`, since arrays of mixed kinds would have this function compiled again and again.
  const weights = zeros(right.length);
  for (let i = 0; i < right.length; i++) {
    let sum = 0;
    for (let j = 0; j < m; j++) {
      // An infinite slope (a square root at 0) says nothing of use.
      if (!isFinite(matrix[i * m + j])) matrix[i * m + j] = 0;
      sum += abs(matrix[i * m + j]) * widths[j];
    }
    weights[i] = sum && 1 / sum;
  }
  const pivots: number[] = [];
  for (;;) {
    let best = 0;
    let row = 0;
    let column = 0;
    for (let i = 0; i < right.length; i++) {
      if (!weights[i]) continue;
      for (const j of free) {
        const size = abs(matrix[i * m + j]) * widths[j] * weights[i];
        if (size > best) {
          best = size;
          row = i;
          column = j;
        }
      }
    }
    if (!best) break;
    weights[row] = 0;
    pivots.push(row * m + column);
    for (let i = 0; i < right.length; i++) {
      const factor = weights[i] && matrix[i * m + column] / matrix[row * m + column];
      if (!factor) continue;
      right[i] -= factor * right[row];
      for (const j of free) {
        const before = matrix[i * m + j];
        const after = before - factor * matrix[row * m + j];
        // What is left of a cancellation is rounding, whatever the units: this is what reveals the rank.
        matrix[i * m + j] = j !== column && abs(after) > 1e-14 * abs(before) ? after : 0;
      }
    }
  }
  const solution = zeros(m);
  for (const pivot of pivots.reverse()) {
    const column = pivot % m;
    let sum = right[(pivot - column) / m];
    for (const j of free) sum -= matrix[pivot - column + j] * solution[j];
    solution[column] = sum / matrix[pivot];
  }
  return solution;
}
