import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MdastNode, MdastPluginDefinition } from 'satteri';
import { typeset, type Lang } from '../../views/language';
import { gatherParagraphs, holdsBlocks } from './paragraphs';
import { AFTER_FORMULA, BEFORE_FORMULA } from './rich';
import { inlineMathml, texToMathml } from './tex';
import { attribute, element, type Node } from './tree';

interface Place {
  file: string;
  lang: Lang;
  /** The enclosing figure's id. */
  figure?: string;
}

function formula({ type, value = '', position }: Node, { file, lang }: Place): Node[] {
  try {
    if (type === 'inlineMath')
      return inlineMathml(value, lang).map((html) => element('Text', 'span', { class: 'tex', 'set:html': html }));
    return [
      element('Flow', 'div', { class: 'formula', 'data-scroll': '', 'set:html': texToMathml(value, lang, true) }),
    ];
  } catch (error) {
    throw new Error(`${file}:${position?.start.line}: ${(error as Error).message}`, { cause: error });
  }
}

function endsInFormula(node?: Node): boolean {
  return node !== undefined && (attribute(node, 'class') === 'tex' || endsInFormula(node.children?.at(-1)));
}

/** Cuts what matches off a text node. */
function take(node: Node | undefined, pattern: RegExp): Node[] {
  const value = node?.type === 'text' ? pattern.exec(node.value ?? '')?.[0] : undefined;
  if (!node || !value) return [];
  node.value = node.value?.replace(pattern, '');
  return [{ type: 'text', value }];
}

/** Browsers break lines on both sides of a formula, even before a comma. */
function tiePunctuation(siblings: Node[]): Node[] {
  return siblings.map((node, index) => {
    if (!endsInFormula(node)) return node;
    const tied = [...take(siblings[index - 1], BEFORE_FORMULA), node, ...take(siblings[index + 1], AFTER_FORMULA)];
    return tied.length > 1 ? element('Text', 'span', { class: 'tie' }, tied) : node;
  });
}

/** A number that names something, as in "species 1", stays on the line of its noun. */
const tieNumbers = (text: string): string => text.replace(/(?<=\b(?:species|espèces?|types?)) (?=\d|I+\b)/gi, '\u00a0');

/** Sets one chapter's tree: formulas, typography, scrolling tables, and the figure that each phrase belongs to. */
function setChapter(node: Node, place: Place): Node {
  if (node.type === 'text')
    return { type: 'text', value: typeset(tieNumbers((node.value ?? '').replaceAll('\n', ' ')), place.lang) };
  if (!node.children) return node;

  const inside = node.name === 'Figure' ? { ...place, figure: attribute(node, 'id') } : place;
  const children = holdsBlocks(node) ? gatherParagraphs(node.children) : node.children;
  const setChild = (child: Node): Node | Node[] =>
    child.type === 'math' || child.type === 'inlineMath' ? formula(child, inside) : setChapter(child, inside);
  const set = { ...node, children: tiePunctuation(children.flatMap(setChild)) };
  if ((node.name === 'Set' || node.name === 'Value') && place.figure && !attribute(node, 'figure')) {
    set.attributes = [...(node.attributes ?? []), { type: 'mdxJsxAttribute', name: 'figure', value: place.figure }];
  }
  return node.type === 'table' ? element('Flow', 'div', { class: 'table', 'data-scroll': '' }, [set]) : set;
}

/** Sätteri's nodes are lazy views of its own memory; a plain copy can be rearranged freely. */
const plainCopy = (root: unknown): Node => JSON.parse(JSON.stringify(root));

export const chapterPlugin: MdastPluginDefinition = {
  name: 'isocline:chapter',
  options: { position: true },
  before(root, context): void {
    const file = context.fileURL ? relative('.', fileURLToPath(context.fileURL)) : '';
    const lang = file.endsWith('fr.mdx') ? 'fr' : 'en';
    context.replaceNode(root, setChapter(plainCopy(root), { file, lang }) as MdastNode);
  },
};
