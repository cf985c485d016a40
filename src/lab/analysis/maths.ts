import { mathml, nameMathml, symbolicJacobian } from '../../core';
import type { Complex, Expression, MathmlOptions, Model, PlanarLinearisation } from '../../core';
import { PRIME } from '../../core/model/mathml';
import { exactForm, multipleOfPi } from './exact';
import type { Studied } from './study';

/** Beyond this, a Jacobian is too long to read, and slow to work out. */
const LONGEST_EQUATIONS = 40_000;
const LONGEST_MATRIX = 150_000;

const fenced = (content: string, stretchy = false): string =>
  `<mrow><mo stretchy="${stretchy}" lspace="0" rspace="0">(</mo>${content}<mo stretchy="${stretchy}" lspace="0" rspace="0">)</mo></mrow>`;
const listed = (items: string[], { decimal }: MathmlOptions): string =>
  items.join(
    decimal === ','
      ? '<mo separator="true" lspace="0.15em" rspace="0.3em">;</mo>'
      : '<mo separator="true" rspace="0.3em">,</mo>',
  );
const matrix = (rows: string[][]): string =>
  fenced(
    `<mtable class="matrix">${rows.map((row) => `<mtr><mtd>${row.join('</mtd><mtd>')}</mtd></mtr>`).join('')}</mtable>`,
    true,
  );
const SLOPE = `<msup><mi>f</mi>${PRIME}</msup>`;

const timesPi = (count: number): string =>
  `<mrow>${count < 0 ? '<mo form="prefix" lspace="0" rspace="0">−</mo>' : ''}${Math.abs(count) > 1 ? `<mn>${Math.abs(count)}</mn>` : ''}<mi>π</mi></mrow>`;

function numberMathml(value: number, options: MathmlOptions): string {
  if (!Number.isFinite(value)) return `<mtext>${Number.isNaN(value) ? '?' : value < 0 ? '−∞' : '∞'}</mtext>`;
  const angle = multipleOfPi(value);
  const { numerator, denominator } = angle ?? exactForm(value) ?? { numerator: +value.toPrecision(4), denominator: 1 };
  const top = angle ? timesPi(numerator) : mathml({ type: 'number', value: numerator + 0 }, options);
  return denominator === 1 ? top : `<mrow>${top}<mo lspace="0" rspace="0">/</mo><mn>${denominator}</mn></mrow>`;
}

/** An equals sign only where the numbers shown are the values themselves. */
const relation = (values: number[]): string =>
  `<mo>${values.every((value) => exactForm(value) ?? multipleOfPi(value)) ? '=' : '≈'}</mo>`;

export const equality = (left: string, value: number, options: MathmlOptions): string =>
  left + relation([value]) + numberMathml(value, options);

export function stateMathml(state: number[], { variables }: Model, options: MathmlOptions): string {
  const names = variables.map((name) => nameMathml(name, options, '<mo lspace="0" rspace="0">∗</mo>'));
  if (state.length === 1) return equality(names[0], state[0], options);
  const values = fenced(
    listed(
      state.map((value) => numberMathml(value, options)),
      options,
    ),
  );
  return state.length > 3 ? values : fenced(listed(names, options)) + relation(state) + values;
}

/** The Jacobian, or f′ for one equation; nothing if it is too long. */
export function jacobianMathml(model: Model, options: MathmlOptions): string | undefined {
  const written = [...model.equations, ...Object.values(model.quantities).map(({ tree }) => tree)];
  if (JSON.stringify(written).length > LONGEST_EQUATIONS) return undefined;
  const rows = symbolicJacobian(model).map((row) => row.map((tree: Expression) => mathml(tree, options)));
  const at =
    rows.length > 3
      ? ''
      : fenced(
          listed(
            model.variables.map((name) => nameMathml(name, options)),
            options,
          ),
        );
  const whole = rows.length === 1 ? `${SLOPE}${at}<mo>=</mo>${rows[0][0]}` : `<mi>J</mi>${at}<mo>=</mo>${matrix(rows)}`;
  return whole.length > LONGEST_MATRIX ? undefined : whole;
}

function eigenvaluesMathml(eigenvalues: Complex[], options: MathmlOptions): string[] {
  const lambda = (index: string): string => `<msub><mi>λ</mi><mn>${index}</mn></msub>`;
  let count = 0;
  return eigenvalues
    .filter(({ im }) => im >= 0)
    .map(({ re, im }) => {
      if (!im) return equality(lambda(`${++count}`), re, options);
      const factor = im === 1 ? '' : `${numberMathml(im, options)}<mspace width="0.1em"></mspace>`;
      const real = re ? `${numberMathml(re, options)}<mo>±</mo>` : '<mo form="prefix">±</mo>';
      return `${lambda(`${++count},${++count}`)}${relation([re, im])}<mrow>${real}${factor}<mi>i</mi></mrow>`;
    });
}

/** The working at one equilibrium, line by line. */
export function workingMathml(point: Studied & Partial<PlanarLinearisation>, options: MathmlOptions): string[][] {
  const { state, jacobian, eigenvalues, trace, determinant, discriminant } = point;
  if (state.length === 1) return [[equality(SLOPE + fenced(numberMathml(state[0], options)), jacobian[0][0], options)]];
  const entries = jacobian.map((row) => row.map((entry) => numberMathml(entry, options)));
  const operator = (name: string): string => `<mi>${name}</mi><mspace width="0.28em"></mspace><mi>J</mi>`;
  const invariants =
    trace === undefined
      ? []
      : [
          equality(operator('tr'), trace, options),
          equality(operator('det'), determinant!, options),
          equality('<mi mathvariant="normal">Δ</mi>', discriminant!, options),
        ];
  const lines = [
    [`<mi>J</mi>${relation(jacobian.flat())}${matrix(entries)}`],
    invariants,
    eigenvaluesMathml(eigenvalues, options),
  ];
  return lines.filter((line) => line.length);
}
