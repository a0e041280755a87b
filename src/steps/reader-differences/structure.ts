import { isObject, type Json } from '../../base/json.js';
import type { TreeNode } from '../../tree/nodes.js';

/** The other elements only style or spell text: smart quotes and emoji are no difference of structure. */
const STRUCTURAL =
  /^(Para|Plain|Header|\w+List|BlockQuote|CodeBlock|LineBlock|HorizontalRule|Table|Figure|Div|Note|Image)$/;

/** An element of a parsed document. */
export interface StructureElement {
  type: string;
  depth: number;
  node: TreeNode;
}

/** The elements of pandoc's JSON that make up its structure, in reading order. */
export function structureOf(node: Json | undefined, depth = 0, parts: StructureElement[] = []): StructureElement[] {
  if (Array.isArray(node)) for (const item of node) structureOf(item, depth, parts);
  if (!isObject(node) || typeof node.t !== 'string') return parts;
  if (!STRUCTURAL.test(node.t)) return structureOf(node.c, depth, parts);
  const level = node.t === 'Header' ? (node.c as Json[])[0] : '';
  // A loose list has paragraphs where a tight one has plain text.
  parts.push({ type: `${node.t === 'Plain' ? 'Para' : node.t}${level}`, depth, node: node as unknown as TreeNode });
  return structureOf(node.c, depth + 1, parts);
}

export function firstDifference(ours: StructureElement[], theirs: StructureElement[]): number | undefined {
  const differs = (at: number): boolean => ours[at]?.type !== theirs[at]?.type || ours[at]?.depth !== theirs[at]?.depth;
  return [...(ours.length > theirs.length ? ours : theirs).keys()].find(differs);
}
