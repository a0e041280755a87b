import path from 'node:path';
import type { JsonObject } from '../../../base/json.js';
import { readerOf } from '../../../plan/job-traits.js';
import type { Draft } from '../../../run/draft.js';

const LUA = 'steps/shared/references/boundaries.lua';
const WORD = 'PANPRESSBOUNDARY';

/** Readers for which a word between blank lines is a paragraph. */
const TAKES_PARAGRAPHS =
  /^(markdown\w*|commonmark\w*|gfm|djot|rst|org|textile|\w*wiki|latex|x?html?|muse|t2t|creole|jira|asciidoc|typst|haddock)$/;

/**
 * Pandoc joins the sources before it parses them, which is why notes and links work across files, and why it forgets
 * where each began. So a paragraph goes between them, for our Lua to find and remove.
 */
export function markBoundaries(draft: Draft): boolean {
  const { job, options } = draft;
  const files = options['input-files'] ?? [];
  const extension = path.extname(files[0] ?? '');
  const reader = readerOf(job);
  if (files.length < 2 || !TAKES_PARAGRAPHS.test(reader)) return false;
  const paragraph = (n: number): string => (reader.includes('htm') ? `<p>${WORD}${n}</p>` : `\n\n${WORD}${n}\n\n`);
  options['input-files'] = files.flatMap((file, index) =>
    index === 0 ? [file] : [draft.addFile(`boundary-${index + 1}${extension}`, paragraph(index + 1)), file],
  );
  draft.lua.unshift({ position: 'before', asset: LUA, config: { word: WORD } });
  return true;
}

/** Adds Lua that sees the boundaries, and whose changes all other steps see. */
export function addAfterBoundaries(draft: Draft, asset: string, config: JsonObject): void {
  draft.lua.splice(draft.lua.findIndex((step) => step.asset === LUA) + 1, 0, { position: 'before', asset, config });
}

/** Takes the marks out again where one was swallowed, as by a code block that a file leaves open. */
export function unmarkIfSwallowed(draft: Draft): boolean {
  const [record] = draft.recordsOf<{ found: number }>('boundaries');
  if (record === undefined || record.found === draft.job.sources.length - 1) return false;
  draft.options['input-files'] = draft.options['input-files']?.filter((_, index) => index % 2 === 0);
  draft.lua.splice(
    draft.lua.findIndex(({ asset }) => asset === LUA),
    1,
  );
  return true;
}
