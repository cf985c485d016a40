import { signChange, type Solution } from '../../src/core';
import type { Scene } from '../../src/views';
import { tannerEquilibrium, tannerThreshold } from './tanner';

export interface Cycle {
  /** One turn, from the time 0 to the period. */
  turn: Solution;
  /** The least and greatest number of prey. */
  prey: number[];
}

/**
 * The Holling–Tanner limit cycle for a rate c below G. It crosses N = N* at a depth s below the equilibrium, as a share
 * of P*, that one turn leaves unchanged. Knowing this line makes it several times quicker than the general search.
 */
export function tannerCycle(scene: Scene, c: number): Cycle | undefined {
  if (c > tannerThreshold(scene.p) - 1e-9) return undefined;
  const [N, P] = tannerEquilibrium(scene.p);
  const depthAt = (share: number): number => Math.sqrt(1e-5 + 0.7 * share);
  const turnFrom = (share: number): Solution =>
    scene.solve([N, P * (1 - depthAt(share))], {
      parameters: { c },
      until: 1e4,
      events: [{ when: (_, y) => y[0] - N, direction: 1 }],
    });
  // Near the cycle's birth this gain is almost linear in s², so a few secant steps find its zero.
  function gain(share: number): number {
    const turn = turnFrom(share);
    return turn.status === 'event' ? (1 - turn.at(turn.end)[1] / P) / depthAt(share) - 1 : NaN;
  }
  const [inside, outside] = [gain(0), gain(1)];
  if (!(inside > 0 && outside < 0)) return undefined;
  const turn = turnFrom(signChange(gain, inside, outside, scene.draft ? 2e-3 : 1e-4));
  const samples = scene.draft ? 60 : 200;
  const prey = Array.from({ length: samples }, (_, k) => turn.at((k * turn.end) / samples)[0]);
  return { turn, prey: [Math.min(...prey), Math.max(...prey)] };
}
