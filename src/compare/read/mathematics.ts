import { childAt, type Element, elementsIn, type Node, textIn } from '../../sources/markup.js';
import type { Meaning } from './walk.js';

const MATHML_SIGNS = new Map(
  Object.entries({ msup: '^', msub: '_', msubsup: '_^', mfrac: '/', mroot: '√', mover: '^', munder: '_' }),
);
const OFFICE_SIGNS = new Map(Object.entries({ 'm:sup': '^', 'm:sub': '_', 'm:den': '/', 'm:rad': '√', msqrt: '√' }));

/** Without brackets, (a+b)/c would read like a+b/c. */
const grouped = (part: Element): Node[] => (elementsIn(part).length > 1 ? ['(', part, ')'] : [part]);

/** Spells out the layout of MathML and of Office's formulas, so that x² and x₂ are different text. */
export function mathematicsMeaning(element: Element): Meaning | undefined {
  const between = MATHML_SIGNS.get(element.name);
  if (between !== undefined)
    return { content: elementsIn(element).flatMap((part, at) => (at ? [between, ...grouped(part)] : grouped(part))) };
  if (element.name === 'm:num' || (element.name === 'm:e' && /^m:s(Sup|Sub|SubSup)$/.test(element.parent?.name ?? '')))
    return { content: textIn(element).trim().length > 1 ? ['(', ...element.children, ')'] : element.children };
  const before = OFFICE_SIGNS.get(element.name);
  if (before !== undefined) return { content: [before, '(', ...element.children, ')'] };
  if (element.name === 'm:chr') return { content: [element.attributes['m:val'] ?? ''] };
  if (element.name !== 'm:d') return undefined;
  const bracket = (name: string): string | undefined => childAt(element, 'm:dPr', name)?.attributes['m:val'];
  return { content: [bracket('m:begChr') ?? '(', ...element.children, bracket('m:endChr') ?? ')'] };
}
