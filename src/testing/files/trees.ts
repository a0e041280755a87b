// Reads `.native` and JSON as trees, so that neither their layout nor the order of keys is a change.

import { isObject, type Json, type JsonObject } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import { type Passage, type Reading, WHOLE } from '../../compare/read/reading.js';
import { parseNative } from './native.js';

const BLOCK =
  /^(Plain|Para|LineBlock|(Code|Raw)Block|BlockQuote|(Ordered|Bullet|Definition)List|Header|HorizontalRule|Table|Figure|Note)$/;

/** Nothing, where the file holds no tree. */
export function readTree(extension: string, text: string): Reading | undefined {
  const value = orNothing(() => (extension === '.native' ? parseNative(text) : (JSON.parse(text) as Json)));
  if (value === undefined) return undefined;
  const isDocument = extension === '.native' || (isObject(value) && 'pandoc-api-version' in value);
  const whole = isDocument && Array.isArray(value) ? { meta: {}, blocks: value } : value;
  const tree = isObject(whole) ? { ...whole, 'pandoc-api-version': undefined } : whole;
  const lines = linesOf(tree, '');
  if (!isDocument) return { blocks: lines.map((line) => ({ place: '', text: line })), parts: new Map() };
  const blocks: Passage[] = [];
  addPassages(tree, '', blocks);
  return { blocks, parts: new Map([[WHOLE, { form: 'text', lines }]]) };
}

const fieldsOf = (object: JsonObject): [string, Json][] =>
  (Object.entries(object).filter(([, value]) => value !== undefined) as [string, Json][]).sort(([a], [b]) =>
    a < b ? -1 : 1,
  );

/** A line for each node, in a spelling near that of `native`. */
function linesOf(value: Json, indent: string, label = ''): string[] {
  const hasNodes = (one: Json | undefined): boolean => isObject(one) || (Array.isArray(one) && one.some(hasNodes));
  const inner = `${indent}  `;
  if (!hasNodes(value)) return [`${indent}${label}${JSON.stringify(value)}`];
  if (Array.isArray(value)) return [`${indent}${label}[`, ...value.flatMap((item) => linesOf(item, inner))];
  const { t, c, ...rest } = value as JsonObject;
  if (typeof t === 'string' && Object.keys(rest).length === 0)
    return c === undefined ? [indent + label + t] : linesOf(c, indent, `${label}${t} `);
  return [
    `${indent}${label}{`,
    ...fieldsOf(value as JsonObject).flatMap(([key, item]) => linesOf(item, inner, `${key}: `)),
  ];
}

/** What a reader would see: the words, the addresses, and the blocks that hold them. */
function addPassages(value: Json | undefined, place: string, passages: Passage[]): void {
  if (Array.isArray(value)) for (const item of value) addPassages(item, place, passages);
  if (!isObject(value)) return;
  const { t: tag, c: content } = value;
  if (typeof tag !== 'string') {
    for (const [key, item] of fieldsOf(value)) {
      const isMetadata = isObject(item) && String(item.t).startsWith('Meta');
      if (isMetadata) passages.push({ place: `${place}[${key}]`, text: '' });
      if (!key.startsWith('citation')) addPassages(item, place, passages);
    }
    return;
  }
  const parts = Array.isArray(content) ? content : [];
  const opens = BLOCK.test(tag) ? `${place}[${tag}${tag === 'Header' ? ` ${parts[0]}` : ''}]` : undefined;
  if (opens || passages.length === 0) passages.push({ place: opens ?? place, text: '' });
  const add = (text: Json | undefined): void => {
    (passages.at(-1) as Passage).text += String(text);
  };
  if (/^(Str|MetaString|MetaBool)$/.test(tag)) add(content);
  else if (/^(Space|SoftBreak|LineBreak)$/.test(tag)) add(' ');
  else if (/^(Code|CodeBlock|Math|RawInline|RawBlock)$/.test(tag)) add(parts[1]);
  else addPassages(content, opens ? `${place}  ` : place, passages);
  if (tag === 'Link' || tag === 'Image') add(` <${(parts[2] as Json[] | undefined)?.[0]}>`);
}
