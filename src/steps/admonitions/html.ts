import type { Draft } from '../../run/draft.js';
import { descendants, parseTree } from '../../sources/markup.js';
import { editOutput } from '../shared/edit-output.js';
import { NOTE_COLOURS, NOTE_KINDS } from './kinds.js';

/** One class a selector, so that any rule of the user's that comes later wins. */
export function styleSheet(): string {
  const kinds = NOTE_KINDS.map((kind) => `.admonition-${kind}`);
  const rules = [
    `${kinds.join(', ')} { margin: 1em 0; padding: 0.1em 1em; }`,
    ...Object.values(NOTE_COLOURS).map(
      (colour, index) =>
        `${kinds[index]} { border-left: 4px solid #${colour}; background: #${colour}12; --admonition: #${colour}; }`,
    ),
    '.admonition-title { color: var(--admonition); }',
  ];
  return `<style type="text/css">\n${rules.join('\n')}\n</style>\n`;
}

export async function addStyleSheet(draft: Draft): Promise<void> {
  const { job, outputs } = draft;
  if (job.format.startsWith('epub')) {
    return editOutput(draft, async (archive) => {
      for (const name of archive.names.filter((each) => each.endsWith('.xhtml'))) await archive.edit(name, styled);
    });
  }
  outputs.set(job.output, Buffer.from(styled(draft.outputText)));
}

/** Our styles go ahead of the page's own, whatever the template. A fragment has no place for them. */
function styled(page: string): string {
  const elements = descendants(parseTree(page, 'html', false));
  const isWhole = /^\s*<!doctype/i.test(page) || elements.some(({ name }) => name === 'html' || name === 'body');
  if (!isWhole || !elements.some(({ attributes }) => attributes.class?.includes('admonition-'))) return page;
  const first = elements.find(({ name }) => ['style', 'link', 'body', 'div'].includes(name))?.span?.[0];
  const headEnd = elements.find(({ name }) => name === 'head')?.span?.[1] ?? 0;
  const inHead = page.slice(0, headEnd).endsWith('</head>') ? headEnd - '</head>'.length : undefined;
  const at = Math.min(first ?? page.length, inHead ?? page.length);
  return at === page.length ? page : page.slice(0, at) + styleSheet() + page.slice(at);
}
