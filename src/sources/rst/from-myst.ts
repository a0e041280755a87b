import type { ComponentTag } from '../components/shapes.js';
import { withoutIndentation } from '../components/shapes.js';

/** A directive of MyST, spelt as reStructuredText. */
export function rstOfDirective(
  { name, values, attributes }: Pick<ComponentTag, 'name' | 'values' | 'attributes'>,
  content: string,
): string {
  const body = withoutIndentation(content);
  if (name === 'eval-rst') return body;
  const options = Object.entries(attributes).map(([key, value]) => `   :${key}: ${value}\n`);
  return `.. ${name}:: ${values.join(' ')}\n${options.join('')}\n${body.replace(/^(?=.)/gm, '   ')}`;
}
