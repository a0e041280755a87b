// Finds `\ref` and its kin.

import { attributeOf } from '../../tree/attributes.js';
import type { Document, NodeOf } from '../../tree/nodes.js';
import { collect } from '../../tree/walk.js';

export const referenceOf = (link: NodeOf<'Link'>): string | undefined =>
  attributeOf(link, 'reference-type') && attributeOf(link, 'reference');

/** The labels of `\ref` and its kin, also in formulas. */
export function labelsAskedFor(document: Document): Set<string> {
  const inFormulas = collect(document, 'Math', 'RawInline').flatMap(({ c }) => [...c[1].matchAll(IN_FORMULA)]);
  return new Set([
    ...collect(document, 'Link').flatMap((link) => referenceOf(link) ?? []),
    ...inFormulas.map(([, , label = '']) => label),
  ]);
}

export const IN_FORMULA = /\\(eq|c|C|auto)?ref\s*\{([^{}]*)\}/g;
