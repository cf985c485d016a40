import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import type { Frame } from './frame';
import type { Change, Mark } from './marks';
import { formatNumber } from './numbers';
import { ARROWS, follow, pixelOf, valueAt } from './pointer';
import { plainOf } from './runs';
import type { Seat } from './seats';

interface Props {
  mark: Extract<Mark, { type: 'handle' }>;
  frame: Frame;
  /** Where its button stands, and whether that must stay small to leave room for another. */
  seat: Seat;
  onChange: (change: Change, moving?: boolean) => void;
}

/** The axes along which moving a handle changes something: its other coordinate would mean nothing to a listener. */
const freeAxes = ({ at, move }: Props['mark'], { window }: Frame): number[] =>
  [0, 1].filter((axis) => {
    const [low, high] = window[axis].map((end) => JSON.stringify(move(axis ? [at[0], end] : [end, at[1]])));
    return low !== high;
  });

/** An unseen button over a handle's drawing. It is HTML because browsers ignore `touch-action` inside an SVG. */
export function Handle(props: Props): JSX.Element {
  const { mark, frame, seat, onChange } = props;
  const latest = useRef(props);
  latest.current = props;
  const [x, y] = frame.toPixel(mark.at);

  function grab(down: PointerEvent): void {
    if (down.button) return;
    const [u0, v0] = pixelOf(down, frame);
    let moved = false;
    follow(
      down,
      (event) => {
        const [u, v] = pixelOf(event, frame);
        moved ||= Math.hypot(u - u0, v - v0) > 2;
        if (moved) latest.current.onChange(latest.current.mark.move(valueAt([x + u - u0, y + v - v0], frame)), true);
      },
      () => moved && latest.current.onChange({}),
    );
  }

  function press(event: KeyboardEvent): void {
    const step = ARROWS[event.key];
    if (step) {
      const share = event.shiftKey ? 0.1 : 0.025;
      const [dx, dy] = [step[0] * share * (frame.right - frame.left), step[1] * share * (frame.bottom - frame.top)];
      const to = valueAt([x + dx, y + dy], frame);
      onChange(mark.move(dx ? [to[0], mark.at[1]] : [mark.at[0], to[1]]));
    } else if (mark.remove && (event.key === 'Delete' || event.key === 'Backspace')) onChange(mark.remove);
    else return;
    event.preventDefault();
  }

  const name = plainOf(frame.say(mark.name), frame.lang);
  const free = useMemo(() => freeAxes(mark, frame), [name]);
  const place = free.map((axis) => formatNumber(mark.at[axis], frame.lang)).join(frame.lang === 'fr' ? ' ; ' : ', ');
  const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
  return (
    <button
      type="button"
      class={seat.isCrowded ? 'handle crowded' : 'handle'}
      hidden={!frame.shows([x, y])}
      style={
        frame.shows([x, y])
          ? { left: percent(seat.at[0] / frame.width), top: percent(seat.at[1] / frame.height) }
          : undefined
      }
      aria-label={`${name} (${place})`}
      aria-keyshortcuts={`ArrowLeft ArrowRight ArrowUp ArrowDown${mark.remove ? ' Delete' : ''}`}
      onPointerDown={grab}
      onKeyDown={press}
      onDblClick={() => mark.remove && onChange(mark.remove)}
    />
  );
}
