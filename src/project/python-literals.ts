// The literal values that a Python file assigns at its top. Nothing of it runs: what only running would tell is null.

import { parser } from '@lezer/python';
import { chainFrom } from '../base/collections.js';
import type { Json, JsonObject } from '../base/json.js';
import { entryOf, toList } from '../base/json.js';

type PythonNode = ReturnType<typeof parser.parse>['topNode'];

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', '\n': '', '\\': '\\', "'": "'", '"': '"' };

function childrenOf(node: PythonNode): PythonNode[] {
  return chainFrom(node.firstChild ?? undefined, (one) => one.nextSibling ?? undefined).filter(
    ({ name }) => !/^(\W|Comment)$/.test(name),
  );
}

export function assignedInPython(text: string): JsonObject {
  const known = new Map<string, Json>();
  const written = (node?: PythonNode): string => (node ? text.slice(node.from, node.to) : '');
  const sumOfValues = (one: Json, other: Json): Json =>
    Array.isArray(one)
      ? [...one, ...toList(other)]
      : typeof one === 'string' && typeof other === 'string'
        ? one + other
        : null;

  function stringOf(literal: string): Json {
    const [, prefix = '', , raw = ''] = /^(\w*)("""|'''|["'])(.*)\2$/s.exec(literal) ?? [];
    const own = /r/i.test(prefix) ? raw : raw.replace(/\\(.)/gs, (whole, sign) => entryOf(ESCAPES, sign) ?? whole);
    return /f/i.test(prefix)
      ? own.replace(/\{\{|\}\}|\{(.*?)\}/g, (whole, name) =>
          name === undefined ? whole.slice(1) : String(known.get(name) ?? ''),
        )
      : own;
  }

  function literalOf(node?: PythonNode): Json {
    const [kind, children] = [node?.name ?? '', node ? childrenOf(node) : []];
    if (kind === 'String' || kind === 'FormatString') return stringOf(written(node));
    if (kind === 'ContinuedString') return children.map(literalOf).join('');
    if (kind === 'Number') return Number(written(node));
    if (kind === 'Boolean') return written(node) === 'True';
    if (kind === 'VariableName') return known.get(written(node)) ?? null;
    if (kind === 'ParenthesizedExpression') return literalOf(children[0]);
    if (/^(Array|Tuple|Set)Expression$/.test(kind)) return children.map(literalOf);
    if (kind === 'DictionaryExpression')
      return Object.fromEntries(
        children.flatMap((key, at) => (at % 2 ? [] : [[String(literalOf(key)), literalOf(children[at + 1])]])),
      );
    return kind === 'BinaryExpression' && written(children[1]) === '+'
      ? sumOfValues(literalOf(children[0]), literalOf(children[2]))
      : null;
  }

  /** What a list may gain counts, whatever the condition. */
  function extendBy(node: PythonNode): void {
    const [callee, values] = childrenOf(node);
    const name = node.name === 'CallExpression' && /^(\w+)\.(?:append|extend)$/.exec(written(callee))?.[1];
    if (name && values)
      known.set(
        name,
        sumOfValues(
          known.get(name) ?? null,
          childrenOf(values).flatMap((one) => toList(literalOf(one))),
        ),
      );
    else if (/^(Body|(If|Try|Expression)Statement)$/.test(node.name)) childrenOf(node).forEach(extendBy);
  }

  for (const statement of childrenOf(parser.parse(text).topNode)) {
    extendBy(statement);
    const children = childrenOf(statement);
    const name = written(children[0]);
    if (statement.name === 'UpdateStatement')
      known.set(name, sumOfValues(known.get(name) ?? null, literalOf(children.at(-1))));
    const targets = children.filter(
      (one, at) => one.name === 'VariableName' && /^(AssignOp|TypeDef)$/.test(children[at + 1]?.name ?? ''),
    );
    for (const target of statement.name === 'AssignStatement' ? targets : [])
      known.set(written(target), literalOf(children.at(-1)));
  }
  return Object.fromEntries(known);
}
