import { distance } from 'fastest-levenshtein';

const comparable = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The known name that a misspelt one most likely stands for. */
export function nearest(name: string, known: readonly string[]): string | undefined {
  const typed = comparable(name);
  const [best] = known
    .map((candidate) => ({ candidate, edits: distance(typed, comparable(candidate)) }))
    .sort((a, b) => a.edits - b.edits);
  if (best && best.edits <= Math.max(2, typed.length / 3)) return best.candidate;
  return known.find((candidate) => typed.length > 3 && comparable(candidate).includes(typed));
}

/** A sentence to append to a message, or nothing where no name is near. */
export function didYouMean(name: string, known: readonly string[], prefix = ''): string {
  const match = nearest(name, known);
  return match === undefined ? '' : ` Did you mean "${prefix}${match}"?`;
}
