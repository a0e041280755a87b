import { isObject } from '../base/json.js';
import { isAtLeast } from '../formats/version-order.js';
import { isFixOn, readerOf, readsMarkdown } from '../plan/job-traits.js';
import type { Draft } from '../run/draft.js';
import { refuseBomb } from '../run/inputs/admit-metadata.js';
import { citationFilesOf } from '../run/inputs/citation-files.js';
import { frontMatterOf, metadataBlocksOf, takesFrontMatter, wholeFile } from '../run/inputs/metadata-blocks.js';
import { yamlFault } from '../run/messages/yaml-faults.js';
import type { Step } from '../run/step.js';
import { lineAt } from '../sources/find-line.js';
import { frontMatterIn } from '../sources/front-matter.js';
import type { YamlBlock } from '../sources/yaml/blocks.js';
import { NO_BREAK_SPACE } from '../sources/yaml/syntax.js';

const KEY = String.raw`[\p{L}_][\p{L}\d_-]*`;
const FIELD = String.raw`${KEY}:(?:[ \t].*)?\n`;
const CLOSING = String.raw`(?:---|\.\.\.)[ \t]*(?:\n|$)`;
/** Fields, with the indented lines, items, comments and blank lines between them. */
const FIELDS = String.raw`${FIELD}(?:${FIELD}|(?:[ \t#]|- ).*\n|\n)*`;
const START = String.raw`^(?:[ \t]*\n)*`;

/** The ways to miss that pandoc says nothing of. The empty group marks the line at fault. */
const NEAR_MISSES: readonly [pattern: string, fault: string][] = [
  [
    String.raw`${START}---[ \t]*\n()${KEY}(?::(?!//)[^ \t\n]|：|[ \t]*=).*\n(?:.+\n)*?${CLOSING}`,
    'it is not YAML with fields. Write each as "key: value", with a space after the colon',
  ],
  [
    String.raw`${START}---[ \t]*\n()(?:[ \t]*\n)+${FIELDS}${CLOSING}`,
    'a blank line follows the first "---". Remove it',
  ],
  [
    String.raw`${START}()---[ \t]*\n${FIELD}(?![\s\S]*?(?<=\n)${CLOSING})`,
    'it is never closed. Add a line of "---" after the last field',
  ],
  [
    String.raw`${START}()(?:[ \t]{1,3}---|--|-{4,}|[–—]-?|\+\+\+)[ \t]*\n${FIELDS}[ \t]*[-–—+]+[ \t]*(?:\n|$)`,
    'its first line is not "---". Put exactly three hyphens at the start of the lines around it',
  ],
];
const MISSES = NEAR_MISSES.map(([pattern, fault]) => ({ pattern: new RegExp(pattern, 'du'), fault }));
const WELL_FORMED = new RegExp(String.raw`^(?<gap>(?:[ \t]*\n)*)---[ \t]*\n${FIELD}`, 'u');

/** Stops YAML that would exhaust pandoc, and warns of metadata that pandoc passes over in silence. */
export const frontMatter: Step = {
  name: 'front-matter',
  prepare(draft) {
    metadataBlocksOf(draft).forEach(refuseBomb);
    for (const { file } of citationFilesOf(draft)) {
      if (/\.ya?ml$/i.test(file)) refuseBomb(wholeFile(draft, file, 'bibliography'));
    }
  },
  finish(draft) {
    const isLogged = draft.log.some(({ type }) => type === 'CouldNotParseYamlMetadata');
    for (const source of readsMarkdown(draft.job) && !isLogged ? draft.job.sources : []) warnIfIgnored(draft, source);
    for (const source of readsMarkdown(draft.job) ? draft.job.sources : []) noteSettingsIn(draft, source);
    const blocks = metadataBlocksOf(draft);
    for (const block of blocks) warnOfSpaces(draft, block);
    // Old releases drop a metadata file that they cannot parse.
    for (const block of isAtLeast(draft.engine.version, '2.17') ? [] : blocks) {
      const fault = block.kind === 'metadata-file' && yamlFault([block]);
      if (fault) draft.diagnostics.push({ ...fault, severity: 'warning' });
    }
  },
};

/** A document is not trusted with settings, which can name any file and any program. */
function noteSettingsIn(draft: Draft, source: string): void {
  // Parsing the front matter of every page once more would show in the time of a build.
  if (!draft.readText(source)?.includes('panpress')) return;
  const { values, lineOf } = frontMatterOf(draft, source);
  if (!isObject(values.panpress)) return;
  const message = `A "panpress:" block does nothing in a document. Move its settings to an entry of "overrides" in panpress.yaml, with "files: ${source}".`;
  draft.report('notice', 'ignored-settings', message, { file: source, line: lineOf('panpress') });
}

/** This is valid YAML, but the space becomes part of a key. */
function warnOfSpaces(draft: Draft, { file, line, text }: YamlBlock): void {
  // A later block may be a table or prose between two rules.
  const offset = line > 2 && !/^[\w-]+:/.test(text) ? -1 : text.search(NO_BREAK_SPACE);
  if (offset < 0 || /: *[|>][-+]?$/m.test(text.slice(0, offset))) return;
  const message = 'A no-break space hides this field from pandoc. Type the spaces of this line again.';
  draft.report('warning', 'doubtful-yaml', message, { file, line: line - 1 + lineAt(text, offset) });
}

function warnIfIgnored(draft: Draft, file: string): void {
  if (draft.options.from?.includes('-yaml_metadata_block')) return;
  const text = draft.readText(file) ?? '';
  if (frontMatterIn(text) && isFixOn(draft.job, 'typed-front-matter') && takesFrontMatter(draft)) return;
  const warn = (fault: string, line: number): void => {
    const message = `Pandoc takes this front matter for text: ${fault}.`;
    draft.report('warning', 'ignored-front-matter', message, { file, line });
  };
  for (const { pattern, fault } of MISSES) {
    const offset = pattern.exec(text)?.indices?.[1]?.[0];
    if (offset === undefined) continue;
    warn(fault, lineAt(text, offset));
    return;
  }
  const gap = WELL_FORMED.exec(text)?.groups?.gap;
  if (gap === undefined) return;
  const reader = readerOf(draft.job);
  if (!takesFrontMatter(draft)) warn(`this release reads none in the format ${reader}. Set "from: markdown"`, 1);
  else if (gap && !reader.startsWith('markdown')) warn('blank lines come before it. Remove them', 1);
}
