import { readerOf } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { FRONT_MATTER, fieldsIn } from '../../sources/front-matter.js';
import { textForPandoc } from '../shared/source-texts.js';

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

const TITLE_BLOCK = /^(?:%.*(?:\n|$)(?:[ \t]+\S.*\n)*){1,3}/;

export function openingOf(draft: Draft, source: string): Opening {
  const whole = textForPandoc(draft, source);
  const opening = (text: string, keys: string[], hasTitle: boolean): Opening => {
    const isAlone =
      whole
        .slice(text.length)
        .replace(/<!--.*?-->|\\(newpage|clearpage)\b/gs, '')
        .trim() === '';
    return { source, text, keys, hasTitle, isAlone };
  };
  const takesTitleBlock = readerOf(draft.job) === 'markdown' && !draft.options.from?.includes('-pandoc_title_block');
  const titleBlock = takesTitleBlock && TITLE_BLOCK.exec(whole)?.[0];
  if (titleBlock) return opening(titleBlock, [], /^%[ \t]*\S/.test(titleBlock));
  const yaml = FRONT_MATTER.exec(whole)?.[0] ?? '';
  const { values } = fieldsIn(yaml, source);
  const keys = Object.keys(values);
  const hasTitle = String(values.title ?? '').trim() !== '';
  const title = typeof values.title === 'string' ? values.title.trim().replace(/\s*\n\s*/g, ' ') : undefined;
  return { ...opening(keys.length > 0 ? whole.slice(0, yaml.length + '---'.length) : '', keys, hasTitle), title };
}

/** Pandoc ignores a field whose name ends in `_`. Every line stays where it is, for the sake of messages. */
export function hideFields(draft: Draft, opening: Opening, keys: readonly string[]): void {
  if (opening.text.startsWith('%')) {
    if (keys.includes('title')) hideOpening(draft, opening);
    return;
  }
  if (!opening.keys.some((key) => keys.includes(key))) return;
  const indent = /^[ \t]*(?=["'\w])/m.exec(opening.text)?.[0] ?? '';
  const names = new RegExp(`^${indent}["']?(?:${keys.join('|')})(?=["']?[ \\t]*:)`, 'gm');
  rewrite(draft, opening, opening.text.replace(names, '$&_'));
}

export function hideOpening(draft: Draft, opening: Opening): void {
  rewrite(draft, opening, opening.text.replace(/[^\n]/g, ''));
}

function rewrite(draft: Draft, { source, text }: Opening, replacement: string): void {
  draft.replacements[source] = replacement + textForPandoc(draft, source).slice(text.length);
}
