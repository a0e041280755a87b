import { remembered } from '../../../../base/collections.js';
import { disguised, labelOf, oneWord } from './labels.js';
import { type Script, type Statement, Undrawable, unreadable } from './script.js';

const NAME = String.raw`(\x60[^\x60]+\x60|[\p{L}\p{N}_]+(?:[.-][\p{L}\p{N}_]+)*?)(~\S+~)?`;
const DECLARATION = new RegExp(
  String.raw`^class\s+${NAME}\s*(?:\[(".*")\])?\s*(?:<<(.+)>>)?\s*(?:(\{)(.*?)(\})?)?$`,
  'u',
);
const RELATION = new RegExp(
  String.raw`^${NAME}\s*("[^"]*")?\s*(<\||[*<]|(?<=[\s"])o)?(--|\.\.)(\|>|[*>]|o(?=[\s"]))?\s*("[^"]*")?\s*${NAME}\s*(?::(.*))?$`,
  'u',
);
const MEMBER = new RegExp(String.raw`^${NAME}\s*:(.+)$`, 'u');
const ANNOTATION = new RegExp(String.raw`^(<<.+>>)\s*${NAME}$`, 'u');
const ARROWS = ['<|--', '--|>', '<|..', '..|>', '*--', '--*', 'o--', '--o', '-->', '<--', '..>', '<..'];

interface Class {
  label: string;
  members: string[];
}

export function respellClasses(script: Script, body: Statement[]): void {
  const classes = new Map<string, Class>();
  const relations: { from: string; middle: string; to: string; label: string; isPlain: boolean }[] = [];
  let open: { members: string[]; line: number } | undefined;
  let namespaces = 0;
  const classOf = (name: string, generic?: string): Class => {
    const known = remembered(classes, name, () => ({ label: name.replaceAll('`', ''), members: [] }));
    if (generic) known.label = name + withAngles(generic);
    return known;
  };

  for (const statement of body) {
    const text = statement.text.replace(/:::[\w-]+|;$/g, '').trim();
    const [, name, generic, label, annotation, brace, inside, closed] = DECLARATION.exec(text) ?? [];
    const [, from, fromGeneric, fromCount, tail = '', line, head = '', toCount, to = '', toGeneric, role] =
      RELATION.exec(text) ?? [];
    const [, owner, ownerGeneric, member = ''] = MEMBER.exec(text) ?? [];
    const [, mark, marked = ''] = ANNOTATION.exec(text) ?? [];
    if (open) {
      if (text === '}') open = undefined;
      else open.members.push(text);
    } else if (name) {
      const declared = classOf(name, generic);
      if (label) declared.label = label;
      declared.members.push(...(annotation ? [`<<${annotation}>>`] : []), ...(inside?.trim() ? [inside.trim()] : []));
      if (brace && !closed) open = { members: declared.members, line: statement.line };
    } else if (from) {
      classOf(from, fromGeneric);
      classOf(to, toGeneric);
      const arrow = tail || head ? `${tail}${line}${head}` : `${line}>`;
      const drawn = [arrow, `${line}${head}`, `--${head}`, `${tail}--`].find((one) => ARROWS.includes(one));
      if (drawn !== arrow) script.omit(statement, `the exact form of the relation ${arrow}`);
      const counts = [fromCount, toCount].map((count) => (count ? `"${disguised(count.slice(1, -1))}"` : ''));
      const shown = role?.trim() ? ` : ${labelOf(role)}` : '';
      relations.push({ from, middle: counts.join(` ${drawn} `), to, label: shown, isPlain: !tail && !head });
    } else if (mark) classOf(marked).members.push(mark);
    else if (/^note\s/.test(text)) script.omit(statement, 'a note');
    else if (owner) classOf(owner, ownerGeneric).members.push(member.trim());
    else if (/^namespace\s.*\{$/.test(text)) {
      namespaces++;
      script.omit(statement, 'the frame of a namespace');
    } else if (text === '}' && namespaces > 0) namespaces--;
    else if (!/^(direction|classDef|cssClass|style|click|link|callback)\s/.test(text)) throw unreadable(statement);
  }
  if (open) throw new Undrawable('a class lacks its "}"', open.line);

  // The library shows a class's identifier, which may hold anything but a space.
  const shownAs = (name: string): string => oneWord(labelOf(classOf(name).label));
  script.add('classDiagram');
  for (const [name, { members }] of classes) script.add(`class ${shownAs(name)} {`, ...members.map(memberOf), '}');
  for (const { from, middle, to, label } of relations) script.add(`${shownAs(from)} ${middle} ${shownAs(to)}${label}`);
  script.retouches.push(({ attribs }) => {
    // It would hide a diamond below its class, and has no relation without an arrowhead.
    if (attribs.id === 'cls-composition' || attribs.id === 'cls-aggregation') attribs.refX = attribs.markerWidth ?? '';
    if (attribs.class === 'class-relationship' && relations.shift()?.isPlain) delete attribs['marker-end'];
  });
}

/** `List~List~int~~` is `List<List<int>>`. */
function withAngles(text: string): string {
  return text.replace(/(?<=\w)~(?=\w)|^~(?=\w.*~$)/g, '<').replace(/(?<=<.*)~/g, '>');
}

function memberOf(member: string): string {
  if (/^<<.+>>$/.test(member)) return `<<${member.slice(2, -2).trim().replace(/\W/g, '_')}>>`;
  const [, visibility, rest = ''] = /^([+\-#~]?)(.*)$/.exec(member) ?? [];
  const typed = withAngles(rest).replace(/<.*>|&/g, (part) => (part.includes('(') ? part : oneWord(disguised(part))));
  // The library swaps an attribute's first two words, taking them for `type name`.
  const isNameFirst = /^\w+\s*:/.test(typed) && !typed.includes('(');
  return (
    visibility +
    (isNameFirst ? oneWord(typed) : typed.replace(/\)\s*:\s*/, ') ').replace(/^(.*?)(\(.*\))(.*?)([$*])$/, '$1$4$2$3'))
  );
}
