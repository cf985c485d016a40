import type { JSX } from 'preact';
import type { Placed } from './labels';
import { paint, type DotStyle, type Point, type Style } from './marks';
import { pathOf, tenths } from './paths';
import { spans } from './Rich';

export const LINE_WIDTH = 2;
/** Chromium paints a line under one pixel wide several times as fast, and rounding can put exactly 1 above that. */
const HAIRLINE = 0.99;

export const dashesOf = ({ dash, width = LINE_WIDTH }: Style): number[] =>
  dash === 'dotted' ? [0.1, 2.5 * width] : dash ? [5, 3 + 1.5 * width] : [];

export function stroke(d: string, style: Style, className?: string): JSX.Element {
  return (
    <path
      d={d}
      class={className}
      stroke={paint(style.colour)}
      stroke-width={style.width === 1 ? HAIRLINE : (style.width ?? LINE_WIDTH)}
      stroke-dasharray={dashesOf(style).join(' ') || undefined}
      stroke-opacity={style.opacity}
    />
  );
}

export function filled(rings: Point[][], { colour, opacity }: Style): JSX.Element {
  return <path d={pathOf(rings, 'z')} fill={paint(colour)} fill-opacity={opacity} fill-rule="evenodd" />;
}

export function disc(at: Point, { fill = 'full', radius = 5, colour, opacity }: DotStyle): JSX.Element {
  const [x, y] = at.map(tenths);
  const inside = fill === 'full' ? paint(colour) : fill === 'grey' ? 'var(--rule)' : 'var(--paper)';
  const half = `M${x} ${y - radius}a1 1 0 0 ${fill === 'left' ? 0 : 1} 0 ${2 * radius}`;
  return (
    <g opacity={opacity}>
      <circle cx={x} cy={y} r={radius} fill={inside} stroke={paint(colour)} stroke-width="1.5" />
      {(fill === 'left' || fill === 'right') && <path d={half} fill={paint(colour)} />}
    </g>
  );
}

export function lettering({ lines, colour, size, halo = true, at: [x, y] }: Placed): JSX.Element {
  return (
    <g
      class="label"
      font-size={size}
      fill={paint(colour)}
      stroke={halo ? 'var(--paper)' : undefined}
      stroke-width="3.5"
    >
      {lines.map((runs, i) => (
        <text x={tenths(x)} y={tenths(y + size * (1.16 * (i - (lines.length - 1) / 2) + 0.3))}>
          {spans(runs, size)}
        </text>
      ))}
    </g>
  );
}

/** A diamond in a halo, so that what can be dragged never looks like an equilibrium. */
export function grip(at: Point, { colour }: Style): JSX.Element {
  const [x, y] = at.map(tenths);
  return (
    <g fill={paint(colour)}>
      <circle class="halo" cx={x} cy={y} r="11" fill-opacity="0.16" />
      <path d={`M${x - 6} ${y}l6-6 6 6-6 6z`} stroke="var(--paper)" />
    </g>
  );
}
