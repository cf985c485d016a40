import { useRef } from 'preact/hooks';

/** What `render` last gave, for as long as it is held. Preact skips elements that it has already seen. */
export function useHeld<T>(isHeld: boolean, render: () => T): T {
  const kept = useRef<T>();
  return (kept.current = isHeld ? (kept.current ?? render()) : render());
}
