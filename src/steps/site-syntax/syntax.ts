import type { GeneratorName } from '../../formats/generator-names.js';
import type { Generator } from '../../project/project.js';

/** A generator, or a language that several have. */
export type Syntax = GeneratorName | 'mdx' | 'liquid' | 'mkdocstrings';

/** Whether a source is known to be written in one of these. Nothing in its text has a say. */
export type Speaks = ((...syntaxes: Syntax[]) => boolean) & { key: string };

export function syntaxOf(source: string, { name, hasMacros, hasDocstrings }: Generator): Speaks {
  const own = new Set<Syntax>([name]);
  if (name === 'docusaurus' || /\.mdx$/i.test(source)) own.add('mdx');
  if (/\.qmd$/i.test(source)) own.add('quarto');
  if (name === 'jekyll' || name === 'gitbook' || hasMacros) own.add('liquid');
  if (hasDocstrings) own.add('mkdocstrings');
  return Object.assign((...syntaxes: Syntax[]) => syntaxes.some((syntax) => own.has(syntax)), {
    key: String([...own]),
  });
}
