import { readFileSync } from 'node:fs';

/** A theme's colours by their names in tokens.css, such as `--ink`, for what is drawn without that style sheet. */
export function paletteOf(scheme: 'light' | 'dark'): Record<string, string> {
  const tokens = readFileSync('src/site/styles/tokens.css', 'utf8');
  const colours = tokens.matchAll(new RegExp(`(--[\\w-]+):[^;]*var\\(--${scheme}, (#\\w+)\\)`, 'g'));
  return Object.fromEntries([...colours].map((match) => match.slice(1)));
}
