import { escapeRegExp } from '../../base/escape.js';
import { percentDecoded } from '../../sources/address.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { spanOf } from '../../sources/edited-text.js';
import { rstIdOf } from '../../sources/rst/parts.js';
import { urlOf, withUrl } from '../../tree/attributes.js';
import type { Block } from '../../tree/nodes.js';
import { walk, withTexts } from '../../tree/walk.js';

// Where pandoc's reader departs from docutils'.

/** As wide as the signs that they stand for, so that no table moves. */
const [BACKTICK, BAR] = ['\ue0f0', '\ue0f1'];
/** A line of backticks underlines a heading. */
const LITERAL = /(?<=^|[\s\p{P}<])(?<!`)(?!`+ *(?:\n|$))``(?=\S)((?:[^\n]|\n(?! *\n))+?)(?<=\S)``(?=$|[\s>\p{P}])/gu;
/** A bar inside a word starts no substitution. In a grid table it may part two cells. */
const BAR_IN_WORD = /\|(?<=\w\|)(?=\w)(?<!^ *\|.*)/gm;

/** Pandoc ends a literal at its first two backticks, and the next ones then swallow whole sections. */
export const guardingEdits = (text: string): TextEdit[] => [
  ...[...text.matchAll(LITERAL)].flatMap((match) =>
    match[1]?.includes('`') ? { ...spanOf(match), text: `\`\`${match[1].replaceAll('`', BACKTICK)}\`\`` } : [],
  ),
  ...Array.from(text.matchAll(BAR_IN_WORD), (match) => ({ ...spanOf(match), text: BAR })),
];

/** Takes the guards out again, and resolves the references in footnotes, which pandoc leaves. */
export function withoutMisreadings(blocks: Block[], source: string): Block[] {
  const addressOf = (name: string): string =>
    new RegExp(`^ *\\.\\. _\`?${escapeRegExp(name)}\`?:\\s+(\\S+)`, 'im').exec(source)?.[1] ?? `#${rstIdOf(name)}`;
  const linked = walk(blocks, {
    Link: (link) =>
      urlOf(link).startsWith('##REF##') ? withUrl(link, addressOf(percentDecoded(urlOf(link).slice(7)))) : undefined,
  });
  const isGuarded = source.includes(BACKTICK) || source.includes(BAR);
  return isGuarded ? withTexts(linked, (text) => text.replaceAll(BACKTICK, '`').replaceAll(BAR, '|')) : linked;
}
