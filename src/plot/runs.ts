/** A stretch of a label in one style. Labels change at every frame, so they take a small part of TeX, set here. */
export interface Run {
  text: string;
  italic?: boolean;
  /** 1 for an exponent, −1 for an index. */
  level?: number;
}

const SYMBOLS: Record<string, string> = Object.fromEntries(
  `alpha α,beta β,gamma γ,delta δ,varepsilon ε,epsilon ε,zeta ζ,eta η,theta θ,kappa κ,lambda λ,mu μ,nu ν,xi ξ,pi π,rho ρ,sigma σ,tau τ,varphi φ,phi φ,psi ψ,omega ω,Delta Δ,Phi Φ,Sigma Σ,sum Σ,le ≤,leq ≤,ge ≥,geq ≥,ne ≠,approx ≈,times ×,cdot ·,to →,infty ∞,pm ±,sqrt √,partial ∂`
    .split(',')
    .map((pair) => pair.split(' ')),
);
const SIGNS: Record<string, string> = { '-': '−', "'": '′', '{': '', '}': '', ' ': '\u00a0' };
const UPRIGHT = /^(ln|log|exp|sin|cos|tr|det|max|min|Re|Im)$/;
const TOKEN = /\\(?:text|mathrm)\{[^}]*\}|\\bar ?(?:\{.\}|.)|\\[a-zA-Z]+|\\.|[a-zA-Z]+|./gu;

function formulaRuns(tex: string, lang: string, level = 0): Run[] {
  const runs: Run[] = [];
  const scripts = /([_^])(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\\[a-zA-Z]+|.))/u;
  const [before, mark, group, single] = tex.split(scripts, 4);
  const local = lang === 'fr' ? before.replace(/(\d)\.(?=\d)/g, '$1,') : before;
  for (const token of local.match(TOKEN) ?? []) {
    const name = token.replace(/^\\/, '');
    const isWord = UPRIGHT.test(name) || (level < 0 && /^(in|out)$/.test(name));
    let text = name;
    if (/^\\(text|mathrm)\{/.test(token)) {
      runs.push({ text: token.slice(token.indexOf('{') + 1, -1), level });
      continue;
    } else if (token.startsWith('\\bar')) text = `${token.replace(/^\\bar ?|[{}]/g, '')}\u0304`;
    else if (/^\\[a-zA-Z]/.test(token) && !isWord) text = SYMBOLS[name];
    else if (/^\\[,; ]/.test(token)) text = '\u202f';
    else if (token.length === 1) text = SIGNS[token] ?? name;
    if (text === undefined) throw new Error(`a figure's label cannot use ${token}`);
    runs.push({ text, italic: !isWord && /^[a-zA-Zα-ω]/.test(text), level });
  }
  if (!mark) return runs;
  const script = group ?? single;
  const rest = tex.slice(before.length + scripts.exec(tex)![0].length);
  // The star of an equilibrium already sits high.
  const raised = script === '*' ? [{ text: '*', level }] : formulaRuns(script, lang, mark === '^' ? 1 : -1);
  return [...runs, ...raised, ...formulaRuns(rest, lang, level)];
}

/** Keeps a relation on the line of its two sides. */
const unbroken = (text: string): string => text.replace(/ ([=≈<>≤≥]) /g, '\u00a0$1\u00a0');

/** Most labels come back at every frame. */
const known = new Map<string, Run[]>();

export function runsOf(label: string, lang: string): Run[] {
  const key = lang + label;
  if (known.has(key)) return known.get(key)!;
  if (known.size > 300) known.clear();
  const runs: Run[] = [];
  const pieces = label
    .split('$')
    .flatMap((piece, i): Run[] => (i % 2 ? formulaRuns(piece, lang) : [{ text: unbroken(piece) }]));
  for (const piece of pieces) {
    const last = runs.at(-1);
    if (last && !last.italic === !piece.italic && (last.level ?? 0) === (piece.level ?? 0)) last.text += piece.text;
    else if (piece.text) runs.push({ ...piece });
  }
  known.set(key, runs);
  return runs;
}

export const plainOf = (label: string, lang: string): string =>
  runsOf(label, lang)
    .map(({ text }) => text)
    .join('');

/** An estimate, so that a drawing is the same at build time and needs no layout in the browser. */
export function widthOf(runs: Run[], size: number): number {
  let ems = 0;
  for (const { text, level } of runs) {
    for (const letter of text) {
      const width = /[\s.,:;()/|ijlt′’]/.test(letter) ? 0.3 : /[A-Zmw=+−<>≤≥≈×→∞%√ΔΦΣ]/.test(letter) ? 0.74 : 0.49;
      ems += level ? 0.72 * width : width;
    }
  }
  return ems * size;
}
