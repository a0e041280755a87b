import { isMap, isScalar } from 'yaml';
import type { Draft } from '../../run/draft.js';
import { editSource, readerInUse, textForPandoc } from '../../run/inputs/source-text.js';
import { frontMatterFieldsIn, frontMatterIn, parseForEditing, TITLE_BLOCK } from '../../sources/front-matter.js';
import { outlineOf } from '../../sources/markdown/outline.js';

/** The metadata that a source starts with: front matter, a `% Title` block, or nothing. */
export interface Opening {
  source: string;
  text: string;
  keys: string[];
  hasTitle: boolean;
  /** As Markdown, where the front matter has it as one piece of text. */
  title?: string;
  /** Nothing but comments follows. */
  isAlone: boolean;
}

export function openingOf(draft: Draft, source: string): Opening {
  const whole = textForPandoc(draft, source);
  const opening = (text: string, keys: string[], hasTitle: boolean): Opening => {
    const isAlone = outlineOf(whole).blocks.every(
      ({ start, end }) =>
        start < text.length || /^(?:<!--.*-->|\\(?:newpage|clearpage)\b|\s)*$/s.test(whole.slice(start, end)),
    );
    return { source, text, keys, hasTitle, isAlone };
  };
  const takesTitleBlock = readerInUse(draft) === 'markdown' && !draft.options.from?.includes('-pandoc_title_block');
  const titleBlock = takesTitleBlock && TITLE_BLOCK.exec(whole)?.[0];
  if (titleBlock) return opening(titleBlock, [], /^%[ \t]*\S/.test(titleBlock));
  const { values } = frontMatterFieldsIn(whole, source);
  const keys = Object.keys(values);
  const hasTitle = String(values.title ?? '').trim() !== '';
  const title = typeof values.title === 'string' ? values.title.trim().replace(/\s*\n\s*/g, ' ') : undefined;
  return { ...opening(keys.length > 0 ? whole.slice(0, frontMatterIn(whole)?.end) : '', keys, hasTitle), title };
}

/** Pandoc ignores a field whose name ends in `_`.  */
export function hideFields(draft: Draft, opening: Opening, keys: readonly string[]): void {
  if (opening.text.startsWith('%')) {
    if (keys.includes('title')) editSource(draft, opening.source, [{ start: 0, end: opening.text.length, text: '' }]);
    return;
  }
  const { bodyStart = 0, body = '' } = frontMatterIn(opening.text) ?? {};
  const { contents } = parseForEditing(body);
  const edits = (isMap(contents) ? contents.items : []).flatMap(({ key }) => {
    if (!isScalar(key) || !key.range || !keys.includes(String(key.value))) return [];
    return [{ start: bodyStart + key.range[0], end: bodyStart + key.range[1], text: `"${key.value}_"` }];
  });
  editSource(draft, opening.source, edits);
}
