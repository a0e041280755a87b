import path from 'node:path';
import { parseDocument } from 'yaml';
import { isObject, type Json, textsIn, toList } from '../../base/json.js';
import { relativeTo } from '../../base/paths.js';
import type { Draft } from '../../run/draft.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { blocksOfKind, type MarkdownOutline, outlineOf } from '../../sources/markdown/outline.js';
import { forRecentTexts } from '../../sources/recent-texts.js';
import { MKDOCS_SETTINGS, type Vault } from './vault.js';

interface Snippets {
  /** Absolute. */
  folders: string[];
  /** The names of the files that every page ends with. */
  appended: string[];
}

/** The file may hold Python's tags, and need not be valid: it is not ours to report. */
const snippetOptionsIn = forRecentTexts((yaml): Record<string, Json | undefined> => {
  try {
    const extensions = parseDocument(yaml, { logLevel: 'silent' }).toJS()?.markdown_extensions as Json;
    const options = toList(extensions).map((each) => (isObject(each) ? each['pymdownx.snippets'] : undefined));
    return options.find(isObject) ?? {};
  } catch {
    return {};
  }
});

export function snippetsFor(draft: Draft, vault: Vault, source: string): Snippets {
  const top = vault.folderWith(MKDOCS_SETTINGS, source);
  if (top === undefined) return { folders: [], appended: [] };
  const yaml = MKDOCS_SETTINGS.map((name) => draft.readText(path.join(top, name))).find(Boolean) ?? '';
  const { base_path: bases = '.', auto_append: appended } = snippetOptionsIn(yaml);
  const folderOf = (base: string): string =>
    path.resolve(top, base.replace(/^\$config_dir/, '.').replace(/^\$docs_dir/, 'docs'));
  return { folders: textsIn(bases).map(folderOf), appended: textsIn(appended) };
}

/** Adds the definitions of links that a page uses, from the files that MkDocs appends to every page. */
export function sharedLinkEdits(
  draft: Draft,
  vault: Vault,
  source: string,
  { text, prose }: MarkdownOutline,
): TextEdit[] {
  // A link that is defined shows no second bracket here.
  if (!/\[[^[\]]+\](?![\u{fffc}\]])/u.test(prose)) return [];
  const { folders, appended } = snippetsFor(draft, vault, source);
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
