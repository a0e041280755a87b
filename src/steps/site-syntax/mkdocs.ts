import path from 'node:path';
import { relativeTo } from '../../base/paths.js';
import type { Generator } from '../../project/project.js';
import { textsAt } from '../../project/settings-file.js';
import type { Draft } from '../../run/draft.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { isWithin, spanOf } from '../../sources/edited-text.js';
import { fieldsIn } from '../../sources/front-matter.js';
import { blocksOfKind, type MarkdownOutline, outlineOf } from '../../sources/markdown/outline.js';

/** The absolute folders in which the generator seeks included files. */
export function includeFoldersOf(draft: Draft, { top = '.', includes }: Generator): string[] {
  return (includes?.folders ?? []).map((folder) => path.resolve(draft.cwd, top, folder));
}

/** Adds the definitions of links that a page uses, from the files that MkDocs appends to every page. */
export function sharedLinkEdits(draft: Draft, generator: Generator, { text, prose }: MarkdownOutline): TextEdit[] {
  const appended = generator.includes?.appended ?? [];
  // A link that is defined shows no second bracket here.
  if (appended.length === 0 || !/\[[^[\]]+\](?![\u{fffc}\]])/u.test(prose)) return [];
  const folders = includeFoldersOf(draft, generator);
  const used = prose.toLowerCase().replace(/\s+/g, ' ');
  const definitions = appended.flatMap((name) => {
    const file = folders.map((folder) => path.resolve(folder, name)).find((each) => draft.exists(each));
    const shared = (file && draft.readText(relativeTo(draft.cwd, file))) ?? '';
    return blocksOfKind(outlineOf(shared), 'reference_definition')
      .map(({ start, end }) => shared.slice(start, end))
      .filter((definition) => used.includes(definition.slice(0, definition.indexOf(']') + 1).toLowerCase()));
  });
  return definitions.length > 0
    ? [{ start: text.length, end: text.length, text: `\n\n${definitions.join('\n')}\n` }]
    : [];
}

/** What mkdocstrings would have Python describe keeps its name, and those of the members that it lists. */
export function docstringEdits({ text, code }: MarkdownOutline, onEach: (offset: number) => void): TextEdit[] {
  const blocks = [...text.matchAll(/^::: +([\w.]+) *$((?:\n+[ \t]+\S.*)*)/gm)];
  return blocks
    .filter(({ index }) => !isWithin(code, index))
    .map((match) => {
      const [, name, options = ''] = match;
      const members = textsAt(fieldsIn(options, '').values, 'options.members');
      const items = members.map((member) => `\n- <a id="${name}.${member}"></a>\`${member}\``);
      onEach(match.index);
      return { ...spanOf(match), text: `\n<a id="${name}"></a>**\`${name}\`**\n${items.join('')}\n` };
    });
}
