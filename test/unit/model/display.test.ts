import { expect, test } from 'vitest';
import {
  displayName,
  equationsMathml,
  mathml,
  parseFormula,
  parseModel,
  printExpression,
  simplify,
  symbolicJacobian,
} from '../../../src/core/model';

const compact = (tree) => printExpression(tree).replaceAll('*', ' ');

test.each([
  ["N' = r N (1 - N/K) - a N P; P' = -m P + b N P", 'r (1 - 2 N/K) - a P, -a N; b P, -m + b N'],
  ["N' = -b N P/(N + e); P' = c P (1 - d P/N); e = 1", '-b e P/(N + e)^2, -b N/(N + e); c d P^2/N^2, c (1 - 2 d P/N)'],
  ["x' = (1 - x^2 - y^2) x - y; y' = (1 - x/3 - y/2) y", '1 - 3 x^2 - y^2, -2 x y - 1; -y/3, 1 - x/3 - y'],
  ["u' = r u (1 - u/q) - u^2/(1 + u^2)", 'r (1 - 2 u/q) - 2 u/(1 + u^2)^2'],
  ["n' = r n ln(K/n)", 'r ln(K/n) - r'],
  ["I' = r S I - (d + a) I", 'r S - (d + a)'],
  ["x' = x^n/(K^n + x^n)", 'n K^n x^(n - 1)/(K^n + x^n)^2'],
  ["x' = R0 x; R0 = a/b", 'R0'],
])('the Jacobian of %s', (text, expected) => {
  const rows = symbolicJacobian(parseModel(text)).map((row) => row.map(compact).join(', '));
  expect(rows.join('; ')).toBe(expected);
});

test.each([
  ['0.1x + 0.2x - 0.3x', '0'],
  ['x/3 + x/6', 'x/2'],
  ['(a + b)/(b + a)', '1'],
  ['ln(1) + ln(e) + ln(2) + sqrt(4)', '3 + ln(2)'],
  ['sqrt(x^2)', 'sqrt(x^2)'],
  ['x/(a - a)', 'x/(a - a)'],
])('%s simplifies to %s', (text, expected) => expect(compact(simplify(parseFormula(text)))).toBe(expected));

// Layout elements are kept, as frac[…] and the like.
const outline = (markup) =>
  markup
    .replace(/<m(frac|sup|sub|sqrt|tr)\b[^>]*>/g, '$1[')
    .replace(/<\/m(frac|sup|sub|sqrt|tr)>/g, ']')
    .replace(/<[^>]*>|[\u2061\u2062]/g, '');

test.each([
  ['r*N*(1 - N/K) - alpha*N*P', 'rN(1−frac[NK])−αNP'],
  ['((a + b))/(c d) - (x - y) + (x + y)', 'frac[a+bcd]−(x−y)+x+y'],
  ['x*2 + 2*(1/3) + a*(-b) - (-c)', 'x⋅2+2⋅frac[13]+a(−b)−(−c)'],
  ['(-x)^2 - x^2 + (a/b)^2 + e^(-t/2)', 'sup[(−x)2]−sup[x2]+sup[(frac[ab])2]+sup[e−t/2]'],
  ['sin(x)^2 + sqrt(S_in) + abs(N1)', 'sup[sin2](x)+sqrt[sub[Sin]]+|sub[N1]|'],
  ['birth prey + 2.5e-7 + 12345.5', 'birth⋅prey+2.5×sup[10−7]+12\u202f345.5'],
])('%s is set as %s', (text, expected) => expect(outline(mathml(parseFormula(text)))).toBe(expected));

test('a decimal comma turns the comma between arguments into a semicolon', () => {
  expect(outline(mathml(parseFormula('max(0.5, x)'), { decimal: ',' }))).toBe('max(0,5;x)');
});

test('classes go on names only, and are escaped', () => {
  expect(mathml(parseFormula('x'), { classOf: () => '"><b' })).toBe('<mi class="&#34;&#62;&#60;b">x</mi>');
  expect(mathml(parseFormula('sin(2)'), { classOf: () => 'a' })).not.toContain('class');
});

test('a prime stands above a subscript, and stays uncoloured', () => {
  expect(equationsMathml(parseModel("N1' = 1"), { classOf: () => 'c0' })).toMatch(
    /<msubsup><mi class="c0">N<.mi><mn class="c0">1<.mn><mrow><mo class="tml-prime"[^>]*>′<.mo><.mrow><.msubsup>/,
  );
});

test('a system is followed by the named quantities that it uses', () => {
  const model = parseModel("S' = -q e\nq = S/N\nN = S + 1\nunused = 2S");
  expect(outline(equationsMathml(model))).toBe('tr[sup[S′]=−qe]tr[q=frac[SN]]tr[N=S+1]');
});

test.each([
  ['alpha', 'α', ''],
  ['sigma', 'σ', ''],
  ['Omega', 'Ω', ''],
  ['Beta', 'Beta', ''],
  ['S_in', 'S', 'in'],
  ['mu12', 'μ', '12'],
  ['k_beta', 'k', 'β'],
  ['constructor', 'constructor', ''],
])('%s is displayed', (name, base, subscript) => expect(displayName(name)).toEqual({ base, subscript }));
