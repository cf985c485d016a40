import { displayName } from './display-name';
import type { Expression } from './expression';
import { ATOM, precedence, PRODUCT, SIGNED, startsWithMinus, SUM } from './precedence';

export interface MathmlOptions {
  decimal?: ',' | '.';
  /** A class for a name, such as its variable's colour. */
  classOf?: (name: string) => string | undefined;
}

/** In an exponent, fractions are written with a slash. */
type Style = MathmlOptions & { inExponent?: boolean };

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
const row = (content: string): string => `<mrow>${content}</mrow>`;
const MINUS = '<mo form="prefix">−</mo>';
const THIN_SPACE = '<mspace width="0.1667em"></mspace>';
/** Without it, Chromium lets the root of a short letter hang below the line. */
const STRUT = '<mspace height="0.7em"></mspace>';
/** In a row, or Firefox would not shrink it. */
export const PRIME = '<mrow><mo class="tml-prime" lspace="0" rspace="0">′</mo></mrow>';

function fenced(content: string, open = '(', close = ')'): string {
  // A stretchy bracket is drawn wider, so only those round a fraction stretch.
  const stretchy = content.includes('<mfrac>');
  const fence = (sign: string, form: string): string =>
    `<mo form="${form}" stretchy="${stretchy}" lspace="0" rspace="0">${sign}</mo>`;
  return row(fence(open, 'prefix') + content + fence(close, 'postfix'));
}

/** A name, with a mark such as a prime set above its subscript. The mark does not take the name's class. */
export function nameMathml(name: string, { classOf }: MathmlOptions = {}, mark = ''): string {
  const { base, subscript } = displayName(name);
  const className = classOf?.(name);
  const attribute = className ? ` class="${escape(className)}"` : '';
  const upright = /^[Α-Ω]$/.test(base) ? ' mathvariant="normal"' : '';
  const letter = `<mi${attribute}${upright}>${escape(base)}</mi>`;
  if (!subscript) return mark ? `<msup>${letter}${mark}</msup>` : letter;
  const [layout, tag] = [mark ? 'msubsup' : 'msub', /^\d+$/.test(subscript) ? 'mn' : 'mi'];
  return `<${layout}>${letter}<${tag}${attribute}>${escape(subscript)}</${tag}>${mark}</${layout}>`;
}

const isScientific = (tree: Expression): boolean => tree.type === 'number' && /e/.test(`${tree.value}`);

function numberMathml(value: number, style: Style): string {
  if (value < 0) return row(MINUS + numberMathml(-value, style));
  const [digits = '', exponent] = `${value}`.split('e');
  const grouped = digits.replace(/^\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f'));
  const mantissa = `<mn>${grouped.replace('.', style.decimal ?? '.')}</mn>`;
  if (!exponent) return mantissa;
  const power = `<msup><mn>10</mn>${numberMathml(+exponent, style)}</msup>`;
  return digits === '1' ? power : row(`${mantissa}<mo>×</mo>${power}`);
}

function callMathml(name: string, operands: Expression[], style: Style, exponent?: string): string {
  const comma = `<mo separator="true">${style.decimal === ',' ? ';' : ','}</mo>`;
  const inside = operands.map((operand) => render(operand, style)).join(comma);
  if (name === 'sqrt') return `<msqrt>${STRUT}${inside}</msqrt>`;
  if (name === 'cbrt') return `<mroot>${inside}<mn>3</mn></mroot>`;
  if (name === 'abs') return fenced(inside, '|', '|');
  if (name === 'floor') return fenced(inside, '⌊', '⌋');
  if (name === 'ceil') return fenced(inside, '⌈', '⌉');
  const word = nameMathml(name.replace(/^a(?=sin|cos|tan)/, 'arc'));
  return row(`${exponent ? `<msup>${word}${exponent}</msup>` : word}<mo>\u2061</mo>${fenced(inside)}`);
}

/** The factor at one end of a product, or the base of its power. */
const edge = (tree: Expression, end: 0 | 1): Expression =>
  tree.type === '*'
    ? edge(tree.operands[end], end)
    : tree.type === '^' || tree.type === 'negate'
      ? edge(tree.operands[0], end)
      : tree;

/** Nothing, unless the factors would run together or read as a mixed number. */
function timesSign(a: Expression, b: Expression): string {
  const [left, right] = [edge(a, 1), edge(b, 0)];
  const isWord = (tree: Expression): boolean => tree.type === 'name' && displayName(tree.name).base.length > 1;
  if (right.type === 'number' || (left.type === 'number' && right.type === '/')) return '<mo>⋅</mo>';
  if ((isWord(left) && right.type === 'name') || (isWord(right) && left.type === 'name')) return '<mo>⋅</mo>';
  const isApplied = (tree: Expression): boolean => tree.type === 'call' && !/rt$|abs|floor|ceil/.test(tree.name);
  const apart = [left, right].some((tree) => isApplied(tree) || isWord(tree) || isScientific(tree));
  return `<mo>\u2062</mo>${apart ? THIN_SPACE : ''}`;
}

/** Always one element, so that it can be a child of mfrac or msup. */
function render(tree: Expression, style: Style): string {
  const part = (operand: Expression, least: number, afterSign = true): string =>
    precedence(operand) < least || (afterSign && startsWithMinus(operand))
      ? fenced(render(operand, style))
      : render(operand, style);
  if (tree.type === 'number') return numberMathml(tree.value, style);
  if (tree.type === 'name') return nameMathml(tree.name, style);
  if (tree.type === 'call') return callMathml(tree.name, tree.operands, style);
  if (tree.type === 'negate') return row(MINUS + part(tree.operands[0], PRODUCT));
  const [a, b] = tree.operands;
  const sign = style.inExponent ? '<mo lspace="0.05em" rspace="0.05em">' : '<mo>';
  switch (tree.type) {
    case '+':
      return row(`${render(a, style)}${sign}+</mo>${part(b, SUM)}`);
    case '-':
      return row(`${render(a, style)}${sign}−</mo>${part(b, PRODUCT)}`);
    case '*': {
      const left = style.inExponent && edge(a, 1).type === '/' ? fenced(render(a, style)) : part(a, SIGNED, false);
      return row(left + timesSign(a, b) + part(b, PRODUCT));
    }
    case '/':
      return style.inExponent
        ? row(`${part(a, SIGNED, false)}<mo lspace="0" rspace="0" stretchy="false">/</mo>${part(b, PRODUCT + 1)}`)
        : `<mfrac>${render(a, style)}${render(b, style)}</mfrac>`;
    case '^': {
      const exponent = render(b, { ...style, inExponent: true });
      if (a.type === 'call' && /^(sin|cos|tan)/.test(a.name) && b.type === 'number' && b.value > 0)
        return callMathml(a.name, a.operands, style, exponent);
      return `<msup>${isScientific(a) ? fenced(render(a, style)) : part(a, ATOM)}${exponent}</msup>`;
    }
  }
}

/** A tree as a textbook sets it, in the author's order, without the `<math>` wrapper. */
export const mathml = (tree: Expression, options: MathmlOptions = {}): string => render(tree, options);
