// Code that a generator would run or shorten: Quarto's and R Markdown's chunks, and mdBook's hidden lines.

import { entryOf, isObject, type JsonObject } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import { textAt } from '../../project/settings-file.js';
import { fenceOf, pictureOfTag } from '../../sources/components/shapes.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { blocksOfKind, type MarkdownBlock, type MarkdownOutline, marginAt } from '../../sources/markdown/outline.js';
import { parseYaml } from '../../sources/yaml/parse.js';

const CHUNK = /^\{(?<language>[a-zA-Z]\w*)(?<options>[ ,].*)?\}$/;
const OPTION_LINES = /^(?:[ \t]*(?:#|\/\/|--|%%)\|.*\n)*/;

function replaced(text: string, { start, end }: MarkdownBlock, own: string): TextEdit {
  return { start, end, text: own.replaceAll('\n', `\n${marginAt(text, start)}`) };
}

/** Those in the braces, and those in the comments that the code starts with. */
function optionsOf(inBraces: string, comments: string): JsonObject {
  const yaml = orNothing(() => parseYaml(comments.replace(/^[ \t]*\S+?\| ?/gm, ''), '').value);
  const pairs = inBraces.matchAll(/([\w.-]+) *= *(?:"([^"]*)"|'([^']*)'|([^,]*))/g);
  const given = Array.from(pairs, ([, name = '', ...values]) => [name, values.find(Boolean)?.trim() ?? ''] as const);
  const all = [...given, ...Object.entries(isObject(yaml) ? yaml : {})];
  return Object.fromEntries(all.map(([name, value]) => [name.replace('.', '-'), value]));
}

/** Three dots stand for a result that only the code could give, so that its number and its caption stay. */
function floatOf(label: string, caption: string, pictures: readonly string[]): string[] {
  if (label.startsWith('tbl-')) return ['| … |\n|---|', `: ${caption} {#${label}}`];
  const content = [...(pictures.length > 0 ? pictures : ['…']), caption];
  return label.startsWith('fig-') ? [`::: {#${label}}`, ...content, ':::'] : content;
}

/** A chunk is shown and never run. One that is not to be shown is left out, but for its caption and the pictures that it names. */
export function chunkEdits(
  outline: MarkdownOutline,
  isEchoed: boolean,
  onResultLost: (written: string, offset: number) => void,
): TextEdit[] {
  return blocksOfKind(outline, 'fence').flatMap((fence) => {
    const { language, options: inBraces = '' } = CHUNK.exec(fence.info.trim())?.groups ?? {};
    if (!language) return [];
    const comments = OPTION_LINES.exec(fence.content)?.[0] ?? '';
    const [options, code] = [optionsOf(inBraces, comments), fence.content.slice(comments.length)];
    const optionOf = (...names: string[]): string | undefined =>
      textAt(options, ...names)
        ?.trim()
        .replace(/\s+/g, ' ');
    const isOff = (name: string): boolean | undefined =>
      name in options ? /^f(alse)?$/i.test(String(options[name])) : undefined;
    if (isOff('include')) return replaced(outline.text, fence, '');
    const isHidden = !/^(mermaid|dot)$/.test(language) && (isOff('echo') ?? !isEchoed);
    const files = isOff('eval')
      ? []
      : (/\binclude_graphics\(([^()]*(?:\([^()]*\))?)/.exec(code)?.[1]?.match(/(?<=")[^"\n]+\.\w+(?=")/g) ?? []);
    const [label = '', caption] = [optionOf('label'), optionOf('fig-cap', 'tbl-cap')];
    const pictures = files.map((file) => pictureOfTag(file, '', optionOf('out-width')));
    const shown = isHidden ? [] : [fenceOf(code, language, optionOf('filename'))];
    if (caption && pictures.length === 0 && !/^(mermaid|dot)$/.test(language))
      onResultLost(`{${language}}`, fence.start);
    const float = caption ? floatOf(label, caption, pictures) : pictures;
    return replaced(outline.text, fence, [...shown, ...float].join('\n\n'));
  });
}

/** In Rust, a line that starts with `# ` is only there to compile, and `##` stands for `#`. */
export function hiddenLineEdits(outline: MarkdownOutline, prefixes: Readonly<Record<string, string>>): TextEdit[] {
  const { text } = outline;
  return blocksOfKind(outline, 'fence').flatMap(({ start, end, info }) => {
    const language = /^[\w+#-]*/.exec(info.trim())?.[0] ?? '';
    const prefix = /\bhidelines=([^\s,]+)/.exec(info)?.[1] ?? entryOf(prefixes, language);
    if (language !== 'rust' && !prefix) return [];
    return [...text.slice(start, end).matchAll(/\n([ \t>]*)(.*)(?=\n)/g)].flatMap(
      ({ 0: line, 1: margin = '', 2: code = '', index }) => {
        const at = start + index;
        if (prefix ? code.startsWith(prefix) : /^#( |$)/.test(code))
          return { start: at, end: at + line.length, text: '' };
        return !prefix && code.startsWith('##')
          ? { start: at + 1 + margin.length, end: at + 2 + margin.length, text: '' }
          : [];
      },
    );
  });
}
