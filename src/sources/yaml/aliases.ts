import { type Alias, type Document, isAlias, isCollection, isNode, isPair, isScalar } from 'yaml';

/** Aliases may add 100,000 values or 10 MB of text. */
const VALUE_WEIGHT = 100;
const MOST_ADDED = 10_000_000;

export const ALIAS_BOMB =
  'The aliases (*name) in this YAML expand without bound, to over 100,000 values or 10 MB of text. Write the values out, or nest fewer aliases.';

/** The alias at which a document grows past the limit. It is weighed without being expanded. */
export function explodingAlias(document: Document): Alias | undefined {
  const weights = new Map<string, number>();
  let added = 0;
  let culprit: Alias | undefined;
  const weigh = (node: unknown): number => {
    if (isPair(node)) return weigh(node.key) + weigh(node.value);
    if (!isNode(node)) return 0;
    if (isAlias(node)) {
      const weight = weights.get(node.source) ?? 0;
      added += weight;
      if (added > MOST_ADDED) culprit ??= node;
      return weight;
    }
    // An alias inside its own anchor has no end.
    if (node.anchor) weights.set(node.anchor, Number.POSITIVE_INFINITY);
    let weight = VALUE_WEIGHT + (isScalar(node) ? String(node.value).length : 0);
    for (const item of isCollection(node) ? node.items : []) weight += weigh(item);
    if (node.anchor) weights.set(node.anchor, weight);
    return weight;
  };
  weigh(document.contents);
  return culprit;
}
