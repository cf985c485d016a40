import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { runsOf, type Run } from './runs';

/** A prime or a star would run into the slanted letter before it. */
const isKerned = (runs: Run[], i: number): boolean =>
  Boolean(runs[i].italic && !runs[i].level) && /^[′*]/.test(runs[i + 1]?.text);

/** Words with `$formulas$`, in HTML. */
export function Rich({ text, lang }: { text: string; lang: string }): JSX.Element {
  return useMemo(
    () => (
      <>
        {runsOf(text, lang).map(({ text, italic, level }, i, runs) => {
          const letters = italic ? <i class={isKerned(runs, i) ? 'kerned' : undefined}>{text}</i> : text;
          return !level ? letters : level > 0 ? <sup>{letters}</sup> : <sub>{letters}</sub>;
        })}
      </>
    ),
    [text, lang],
  );
}

/** The same in SVG. Shifts are made with `dy`, since Firefox ignores `baseline-shift`. */
export function spans(runs: Run[], size: number): JSX.Element[] {
  let height = 0;
  return runs.map(({ text, italic, level = 0 }, i) => {
    const previous = height;
    height = Math.round(size * (level > 0 ? -0.36 : level < 0 ? 0.22 : 0));
    return (
      <tspan
        dx={i && isKerned(runs, i - 1) ? 2 : undefined}
        dy={height - previous || undefined}
        font-style={italic ? 'italic' : undefined}
        font-size={level ? Math.round(0.72 * size) : undefined}
      >
        {text}
      </tspan>
    );
  });
}
