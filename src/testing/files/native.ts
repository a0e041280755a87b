// Pandoc's `native` is a Haskell value. It is read here, so that a file from one release can be compared on all others.

import { entryOf, type Json, words } from '../../base/json.js';

const TOKEN = /\s*(?:"((?:[^"\\]|\\[\s\S])*)"|(-?\d[\d.]*(?:e-?\d+)?)|([A-Za-z][\w']*)|([[\](){},=]))/y;
const CONTROLS =
  words(`NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB
  ESC FS GS RS US SP`);
const LETTERS = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '&': '', DEL: '\x7f' };
const ESCAPE = new RegExp(String.raw`\\(\d+|DEL|${CONTROLS.join('|')}|[\s\S])`, 'g');

/** Pandoc's JSON has these without their names. */
const UNTAGGED = /^(Format|Just|Caption|ShortCaption|Table(Head|Body|Foot)|Row|Cell|(Row|Col)Span|RowHeadColumns)$/;

type Token = { value: Json } | { name: string } | { sign: string };

/** The value in the shape of pandoc's JSON. Throws where the text is none. */
export function parseNative(text: string): Json {
  const tokens = tokensOf(text.trimEnd()).reverse();
  const takes = (sign: string): boolean => (tokens.at(-1) as { sign?: string })?.sign === sign && Boolean(tokens.pop());
  const listUpTo = <Item>(end: string, item: () => Item): Item[] => {
    const items: Item[] = [];
    while (!takes(end)) {
      if (items.length > 0 && !takes(',')) throw new Error(`"${end}" is missing`);
      items.push(item());
    }
    return items;
  };
  const field = (): [string, Json] => {
    const token = tokens.pop();
    if (!token || !('name' in token) || !takes('=')) throw new Error('a field has no name');
    return [token.name, expression()];
  };
  const atom = (): Json => {
    if (takes('[')) return listUpTo(']', expression);
    if (takes('{')) return Object.fromEntries(listUpTo('}', field));
    if (takes('(')) {
      const items = listUpTo(')', expression);
      return items.length === 1 ? (items[0] as Json) : items;
    }
    const token = tokens.pop();
    if (!token || 'sign' in token) throw new Error('a value is missing');
    if ('value' in token) return token.value;
    // A record binds tighter than the constructor before it.
    return (tokens.at(-1) as { sign?: string })?.sign === '{' ? atom() : applied(token.name, []);
  };
  const expression = (): Json => {
    const token = tokens.at(-1);
    if (!token || !('name' in token)) return atom();
    tokens.pop();
    const given: Json[] = [];
    while (!/^[\])},]$/.test((tokens.at(-1) as { sign?: string } | undefined)?.sign ?? '') && tokens.length > 0)
      given.push(atom());
    return applied(token.name, given);
  };
  const value = expression();
  if (tokens.length > 0) throw new Error('there is more after the value');
  return value;
}

function applied(name: string, given: Json[]): Json {
  const content = given.length === 1 ? (given[0] as Json) : given;
  if (name === 'Pandoc') return { meta: (given[0] as { unMeta?: Json })?.unMeta, blocks: given[1] };
  if (name === 'fromList') return Object.fromEntries(content as [string, Json][]);
  if (name === 'Meta' || name === 'Citation' || UNTAGGED.test(name)) return content;
  const constant = entryOf({ True: true, False: false, Nothing: null }, name);
  return constant !== undefined ? constant : given.length === 0 ? { t: name } : { t: name, c: content };
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length; ) {
    const [whole, string, number, name, sign = ''] = TOKEN.exec(text) ?? [];
    if (whole === undefined) throw new Error('it is no Haskell value');
    if (string !== undefined) tokens.push({ value: string.replace(ESCAPE, (_, code) => unescaped(code)) });
    else tokens.push(number ? { value: Number(number) } : name ? { name } : { sign });
  }
  return tokens;
}

function unescaped(code: string): string {
  if (/^\d/.test(code)) return String.fromCodePoint(Number(code));
  return CONTROLS.includes(code) ? String.fromCharCode(CONTROLS.indexOf(code)) : (entryOf(LETTERS, code) ?? code);
}
