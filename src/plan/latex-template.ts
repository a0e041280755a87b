import { readFileSync } from 'node:fs';
import path from 'node:path';
import { evaluate } from '../settings/merge.js';
import { searchFor } from '../settings/setting-files.js';
import type { Target } from '../settings/target.js';
import { JOB_VARIABLES, mentions, type Scope } from '../settings/variables.js';

/** The template that a target's settings bring, if it is one for LaTeX: by its name, or by what it holds. */
export function latexTemplateOf({ assignments, places }: Target, scope: Scope): string | undefined {
  const named = assignments.findLast(({ key }) => key === 'template');
  // A data directory that the settings name is a part of them. That of the machine is not.
  const given = named ?? assignments.findLast(({ key }) => key === 'data-dir');
  if (!given || typeof given.value !== 'string') return undefined;
  const isKnown = named && !mentions(given.value, JOB_VARIABLES);
  const name = named ? String(isKnown ? evaluate(named, { ...scope, warn() {} })[0]?.value : named.value) : 'default';
  const find = (extension: string): string | undefined =>
    searchFor(
      { names: [(named ? '' : 'templates/') + name + extension], subfolders: ['templates'], origin: given.origin },
      places,
    );
  if (!path.extname(name)) return find('.latex') && !find('.typst') ? `${name}.latex` : undefined;
  if (/\.(tex|latex)$/i.test(name)) return name;
  const file = /\.(typ|typst|html?)$/i.test(name) ? undefined : find('');
  return file && /^\s*\\(documentclass|begin\{document\})/m.test(readFileSync(file, 'utf8')) ? name : undefined;
}
