import { escapeRegExp } from '../../base/escape.js';
import type { Draft } from '../draft.js';
import { locate } from '../locate.js';
import type { LogExplanation, LogFields } from './log-entry.js';
import { excerpt } from './wording.js';

/** Old releases complain of the character after an unknown command, and then expect a comment. */
function commandBefore(unexpected: string, formula: string, message: string): string | undefined {
  if (!/^"."$/.test(unexpected) || !message.includes('expecting "%"')) return undefined;
  const matches = [...formula.matchAll(new RegExp(`(\\\\[a-zA-Z]+)\\b\\s*${escapeRegExp(unexpected.charAt(1))}`, 'g'))];
  return matches.length === 1 ? matches[0]?.[1] : undefined;
}

export function badMathematics({ contents, message }: LogFields, draft: Draft): LogExplanation {
  const unexpected = /^unexpected (.*)/m.exec(message)?.[1] ?? '';
  const command = /^control sequence (\S+)/.exec(unexpected)?.[1] ?? commandBefore(unexpected, contents, message);
  const formula = escapeRegExp(contents.trim()).replace(/\s+/g, '\\s+');
  const find = [new RegExp(`(?:\\$|\\\\[([])\\s*${formula}\\s*(?:\\$|\\\\[)\\]])`), new RegExp(formula), command ?? ''];
  let fault = `it does not expect ${unexpected || 'a part of it'}`;
  if (command) fault = `it does not know ${command}`;
  else if (/^(eof|end of input)/.test(unexpected)) fault = 'it ends before a brace or an environment is closed';
  const which = locate(draft, { find }).line === undefined ? `the formula ${excerpt(contents)}` : 'this formula';
  const cure = 'Correct it, or define its macros in the document.';
  // The plain-text renderer of HTML and its like gives up on every fraction, however well it is written.
  if (message === '') {
    const text =
      'This format cannot show this formula as plain text, and shows its TeX. For HTML, use --mathml, --mathjax or --katex.';
    return { code: 'math-as-tex', message: text, find };
  }
  return { code: 'bad-math', message: `Pandoc left ${which} as TeX: ${fault}. ${cure}`, find };
}
