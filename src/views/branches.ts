import type { BranchPoint } from '../core';
import { curve, type Marks, type Point } from '../plot/marks';

/** A branch in stretches that are solid where it is stable and dashed elsewhere. */
export function branchMarks(branch: BranchPoint[], variable: number): Marks {
  const stretches: { stable: boolean; points: Point[] }[] = [];
  const pointOf = ({ value, state }: BranchPoint): Point => [value, state[variable]];
  for (let i = 1; i < branch.length; i++) {
    const ends = [branch[i - 1].stability, branch[i].stability];
    const stable = ends.includes('stable') && !ends.includes('unstable');
    if (stretches.at(-1)?.stable !== stable) stretches.push({ stable, points: [pointOf(branch[i - 1])] });
    stretches.at(-1)!.points.push(pointOf(branch[i]));
  }
  return stretches.map(({ stable, points }) =>
    curve(points, { colour: variable, dash: !stable, width: stable ? 2.5 : 1.5 }),
  );
}
