import type { HTMLAttributes } from 'preact';
import type { Frame } from './frame';
import type { Change, Point, Window } from './marks';
import { clamp } from './numbers';
import { ARROWS, follow, pixelOf, valueAt } from './pointer';

export interface Gestures {
  onChange: (change: Change, moving?: boolean) => void;
  tap?: (at: Point) => Change | undefined;
  /** A drag anywhere, by shares of the plot's width and height, rightward and upward, since it began. */
  drag?: (by: Point) => Change;
  /** Makes the plot zoom with the control key and the wheel, which is also a pinch on a touchpad. */
  onWindow?: (window: Window, moving?: boolean) => void;
  /** Whether a drag moves the window. */
  pans?: boolean;
}

/** The window seen after magnifying the picture about a pixel, then moving it. */
function moved(frame: Frame, factor: number, [x, y]: Point, [dx, dy]: Point = [0, 0]): Window {
  const corner = (u: number, v: number): Point => frame.toValue([x + (u - x) / factor - dx, y + (v - y) / factor - dy]);
  const [low, high] = [corner(frame.left, frame.bottom), corner(frame.right, frame.top)];
  return [
    [low[0], high[0]],
    [low[1], high[1]],
  ];
}

// The click that ends a drag is no tap.
let dragged = false;

/** Listeners for the plot's background: taps, drags, zoom and the cursor. */
export function surface(
  frame: Frame,
  { onChange, tap, drag, onWindow, pans }: Gestures,
  cursor: number | undefined,
  setCursor?: (x: number | undefined) => void,
): HTMLAttributes<HTMLDivElement> {
  const [width, height] = [frame.right - frame.left, frame.bottom - frame.top];
  function shift([dx, dy]: Point, moving?: boolean): void {
    if (drag) onChange(drag([dx / width, -dy / height]), moving);
    else onWindow?.(moved(frame, 1, [0, 0], [dx, dy]), moving);
  }
  return {
    tabIndex: drag || pans || setCursor ? 0 : undefined,
    onPointerDown(down): void {
      dragged = false;
      if (down.button || !(drag || pans)) return;
      const [x, y] = pixelOf(down, frame);
      const move = (event: PointerEvent): void => {
        const [u, v] = pixelOf(event, frame);
        dragged ||= Math.hypot(u - x, v - y) > 5;
        if (dragged) shift([u - x, v - y], true);
      };
      follow(down, move, () => dragged && onChange({}));
    },
    onClick(event): void {
      const pixel = pixelOf(event, frame);
      const change = !dragged && frame.shows(pixel) && tap?.(valueAt(pixel, frame));
      if (change) onChange(change);
    },
    onWheel(event): void {
      if (!onWindow || !event.ctrlKey) return;
      event.preventDefault();
      onWindow(moved(frame, Math.exp(-clamp(event.deltaY, [-30, 30]) / 100), pixelOf(event, frame)));
    },
    onPointerMove(event): void {
      const pixel = setCursor && pixelOf(event, frame);
      if (pixel) setCursor(frame.shows(pixel) ? pixel[0] : undefined);
    },
    onPointerLeave: () => setCursor?.(undefined),
    onBlur: () => setCursor?.(undefined),
    onKeyDown(event): void {
      const step = ARROWS[event.key];
      if (!step) return;
      const way = drag ? 0.05 : -0.1;
      if (drag || pans) shift([way * width * step[0], way * height * step[1]]);
      else if (!step[0]) return;
      else setCursor?.(clamp((cursor ?? frame.left) + (step[0] * width) / 40, [frame.left, frame.right]));
      event.preventDefault();
    },
  };
}
