// MyST's directives and roles.

import { isObject } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import type { TextEdit } from '../edited-text.js';
import { isWithin } from '../edited-text.js';
import { blocksOfKind, linesIn, type MarkdownOutline } from '../markdown/outline.js';
import { parseYaml } from '../yaml/parse.js';
import { rewritten } from './rewrite.js';
import type { ComponentTag } from './shapes.js';

const OPENING = /^(?<bar>`{3,}|~{3,}|:{3,}) *\{(?<name>[a-zA-Z][\w:-]*)(?<inline> [^}\n]*)?\}[ \t]*(?<argument>.*)/;
const OPTIONS =
  /^\n[ \t>]*---[ \t]*\n(?<yaml>.*?)\n[ \t>]*---[ \t]*(?=\n)|^(?:\n[ \t>]*:[\w-]+:(?:[ \t][^\n]*)?(?=\n))+/s;

function tagAt(text: string, start: number, closing: ComponentTag['closing']): ComponentTag | undefined {
  const [line = '', , name, , argument = ''] = OPENING.exec(text.slice(start, text.indexOf('\n', start))) ?? [];
  if (!name) return undefined;
  const options = OPTIONS.exec(text.slice(start + line.length, closing?.start));
  const yaml = options?.groups?.yaml && orNothing(() => parseYaml(options.groups?.yaml ?? '', '').value);
  const pairs = isObject(yaml)
    ? Object.entries(yaml).map(([key, value]) => [key, String(value)])
    : Array.from(options?.[0].matchAll(/:([\w-]+):[ \t]*(.*)/g) ?? [], ([, key, value]) => [key, value]);
  const opening = { start, end: start + line.length + (options?.[0].length ?? 0) };
  return {
    name,
    attributes: Object.fromEntries(pairs),
    values: argument.trim() ? [argument.trim()] : [],
    opening,
    closing,
  };
}

/** Those that no fence of code hides. What is inside one of backticks is found once that is gone. */
export function directiveTagsIn(outline: MarkdownOutline): ComponentTag[] {
  const { text, code } = outline;
  if (!/(```|~~~|:::) *\{[a-zA-Z]/.test(text)) return [];
  const fenced = blocksOfKind(outline, 'fence').flatMap(({ start, end }) => {
    const bar = /(?<=\n[ \t>]*)[`~]{3,}[ \t]*$/.exec(text.slice(start, end));
    // One that nothing closes ends with its text.
    return tagAt(text, start, { start: bar ? start + bar.index : end, end }) ?? [];
  });
  const [colons, open] = [[] as ComponentTag[], [] as number[]];
  for (const { start: lineStart, end } of linesIn(text, { start: 0, end: text.length })) {
    const [, margin = '', rest] = /^([ \t>]*):{3,}(.*)$/.exec(text.slice(lineStart, end)) ?? [];
    const start = lineStart + margin.length;
    if (rest === undefined || isWithin(code, start)) continue;
    if (rest.trim()) open.push(start);
    else colons.push(...[tagAt(text, open.pop() ?? text.length, { start, end }) ?? []].flat());
  }
  return [...fenced, ...colons];
}

/** A role is the tag `:name`, with its text for a value. */
export function roleTagsIn({ text, inlines }: MarkdownOutline): ComponentTag[] {
  return inlines.flatMap(({ kind, start, end }) => {
    const name = kind === 'code' && /\{([a-z][\w:-]*)\}$/.exec(text.slice(Math.max(0, start - 40), start))?.[1];
    const value = text.slice(start, end).replace(/^`+|`+$/g, '');
    return name
      ? { name: `:${name}`, attributes: {}, values: [value], opening: { start: start - name.length - 2, end } }
      : [];
  });
}

const LABEL = /^\((?<name>[^()\s]+)\)=[ \t]*(?:\n+(?<heading>#+ [^\n{]*?)[ \t]*(?=\n|$)|$)/gm;

/** Above a heading, `(name)=` cannot be prose. The heading keeps its own id too. */
export const labelEdits = (outline: MarkdownOutline, isMyst: boolean): TextEdit[] =>
  rewritten(outline, LABEL, ({ groups: { name, heading } = {} }) =>
    heading ? heading.replace(' ', () => ` []{#${name}}`) : isMyst ? `[]{#${name}}\n` : undefined,
  );
