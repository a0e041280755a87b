import { remembered } from '../base/collections.js';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { readerOf, readsMarkdown, readsText } from '../plan/job-traits.js';
import type { Step } from '../run/step.js';
import { lineAt } from '../sources/find-line.js';
import { VOID_ELEMENTS } from '../sources/html-elements.js';
import { withoutCode } from '../sources/markdown/code.js';
import { forRecentTexts } from '../sources/recent-texts.js';

/** Twice what a browser shows. Pandoc's time grows faster than the square of the depth. */
const DEEPEST = 1000;

const CONTAINER_MARKS = new RegExp(String.raw`^(?:[ \t]*(?:>|[-+*][ \t]|\d+[.)][ \t])){${DEEPEST + 1}}`, 'm');
/** What opens, in the first group, or closes: brackets, tags, fenced divs, and the blocks of LaTeX and Org. */
const PAIRED =
  /([[{]|<[a-z][\w:-]*(?![^<>]*\/>)|^:{3,} *[^\s:]|\\begin\b|#\+begin_)|[\]}]|<\/[a-z][\w:-]*|^:{3,}|\\end\b|#\+end_/gim;
/** What is often left open, many times in a row. */
const NEVER_NESTS = /^(p|li|d[dt]|t[dhr]|option)$/;

/** Stops a source that is nested far past real use, before any parser works through it. */
export const nesting: Step = {
  name: 'nesting',
  applies: (job) => readsText(job) && !/^[ct]sv$/.test(readerOf(job)),
  prepare(draft) {
    for (const file of draft.job.sources) {
      const text = draft.readText(file) ?? '';
      let offset = tooDeepAt(text);
      if (offset !== undefined && readsMarkdown(draft.job)) offset = tooDeepAt(withoutCode(text));
      if (offset === undefined) continue;
      const message = `Quotations, lists, divs, brackets or tags are nested more than ${DEEPEST} deep here, which pandoc cannot read in good time. Nest less, or put the text in a code block.`;
      throw new Failure('nested-too-deep', message, { file, line: lineAt(text, offset) });
    }
  },
};

const tooDeepAt = forRecentTexts(
  (text) => CONTAINER_MARKS.exec(text)?.index ?? tooIndentedAt(text) ?? tooEnclosedAt(text),
);

function tooIndentedAt(text: string): number | undefined {
  const margins: number[] = [];
  for (const { 0: margin, index } of text.matchAll(/^[ \t]*(?=\S)/gm)) {
    while ((margins.at(-1) ?? -1) >= margin.length) margins.pop();
    if (margins.push(margin.length) > DEEPEST + 1) return index;
  }
  return undefined;
}

/**
 * Real text leaves much open, such as intervals, colour codes and old HTML. So what opens counts only if it is closed
 * too, or if it follows the last opening on its heels.
 */
function tooEnclosedAt(text: string): number | undefined {
  const openings = new Map<string, { index: number; height: number }[]>();
  let [run, runStart, last] = [0, 0, 0];
  for (const { 0: mark, 1: opens, index } of text.matchAll(PAIRED)) {
    const tag = /^<\/?(.*)/.exec(mark)?.[1]?.toLowerCase();
    if (tag && (VOID_ELEMENTS.has(tag) || NEVER_NESTS.test(tag))) continue;
    const kind = tag ?? mark.charAt(0).replace(']', '[').replace('}', '{');
    const open = remembered(openings, kind, () => []);
    if (opens) {
      if (run === 0 || !/^[\w}]*>?\s*$/.test(text.slice(last, index))) [run, runStart] = [0, index];
      if (++run > DEEPEST) return runStart;
      open.push({ index, height: 1 });
    } else {
      run = 0;
      const [closed, outer] = [open.pop(), open.at(-1)];
      if (closed && closed.height > DEEPEST) return closed.index;
      if (closed && outer) outer.height = Math.max(outer.height, closed.height + 1);
    }
    last = index + mark.length;
  }
  return undefined;
}
