/** What `compute` made of this very source, in the same way, for the last picture. */
export type Reuse = <T>(source: object, way: unknown, compute: () => T) => T;

/**
 * Gives a `Reuse` for each new picture, since most of one stays the same while a slider moves. It keeps two pictures
 * rather than a WeakMap, which the garbage collector is slow to empty.
 */
export function recycler(): () => Reuse {
  let made = new Map<object, { way: unknown; value: unknown }>();
  return () => {
    const before = made;
    made = new Map();
    return <T>(source: object, way: unknown, compute: () => T): T => {
      const known = before.get(source);
      const value = known && known.way === way ? known.value : compute();
      made.set(source, { way, value });
      return value as T;
    };
  };
}
