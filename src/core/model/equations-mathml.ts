import { childrenOf, isConstant, type Expression } from './expression';
import { mathml, nameMathml, PRIME, type MathmlOptions } from './mathml';
import type { Model } from './model';

// The classes are Temml's, so one style sheet serves these equations and the text's. Chromium ignores columnalign.
const line = (left: string, right: string): string =>
  `<mtr><mtd class="tml-right">${left}</mtd><mtd class="tml-left"><mo form="infix">=</mo>${right}</mtd></mtr>`;

function quantitiesIn(trees: Expression[], found = new Map<string, Expression>()): Map<string, Expression> {
  for (const tree of trees) {
    if (tree.type === 'name' && tree.definition && !isConstant(tree)) found.set(tree.name, tree.definition);
    quantitiesIn(childrenOf(tree), found);
  }
  return found;
}

/** The system aligned on its equals signs, then the named quantities that it uses, without the `<math>` wrapper. */
export function equationsMathml(model: Model, options: MathmlOptions = {}): string {
  const equations = model.equations.map((tree, i) =>
    line(nameMathml(model.variables[i]!, options, PRIME), mathml(tree, options)),
  );
  const quantities = [...quantitiesIn(model.equations)].map(([name, tree]) =>
    line(nameMathml(name, options), mathml(tree, options)),
  );
  return `<mtable displaystyle="true" columnalign="right left" class="tml-jot">${[...equations, ...quantities].join('')}</mtable>`;
}
