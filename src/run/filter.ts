// Runs the user's filters and citeproc, which see nothing of ours.

import { toList } from '../base/json.js';
import { type Converted, isScratch } from '../engine/engine.js';
import { CITATION_KEYS, optionsForFilters } from '../formats/key-stages.js';
import type { Filter } from '../formats/pandoc-options.js';
import { withoutMarks } from '../tree/chapters.js';
import { withMarksOf } from '../tree/marks-again.js';
import type { Document } from '../tree/nodes.js';
import { documentOf } from '../tree/versions.js';
import { convert } from './convert.js';
import type { Draft } from './draft.js';
import { languageOf } from './write.js';

export function runFilters(draft: Draft, document: Document, filters: Filter[]): Promise<Converted> {
  // Only through an option can a native pandoc be handed other content than that of the file.
  const isSwapped = (file: string): boolean => isScratch(file) || Object.hasOwn(draft.replacements, file);
  const swapped = CITATION_KEYS.filter((key) => toList(draft.options[key]).map(String).some(isSwapped));
  const named = Object.fromEntries(swapped.map((key) => [key, draft.options[key]]));
  const options = { ...optionsForFilters(draft.options), ...named, ...languageOf(draft, document), filters };
  return convert(draft, options, withoutMarks(document), true);
}

/** The document that the filters have given, with its marks again. */
export function takeFiltered(draft: Draft, document: Document, { tree, written }: Converted): Document {
  const { json = '', media, resourcePath } = tree ?? {};
  if (resourcePath) draft.addToResourcePath(resourcePath);
  // The embedded pandoc writes to memory, and the writer may need the file.
  Object.assign(draft.replacements, written);
  return withMarksOf(document, documentOf(json, media).document);
}
