import { type Document, isMap, isNode, isScalar, LineCounter, parseAllDocuments, type ScalarTag, visit } from 'yaml';
import { messageOf, type Place, UsageError } from '../../base/diagnostics/diagnostic.js';
import type { Json } from '../../base/json.js';
import { ALIAS_BOMB, explodingAlias } from './aliases.js';
import { syntaxFault, YAML_CURE } from './syntax.js';

export type KeyPath = readonly (string | number)[];

export interface Yaml {
  value: Json;
  /** The line of a key or item, or of the nearest thing around it that the file spells out. */
  lineOf(keys: KeyPath): number;
}

/** Pandoc reads the booleans of YAML 1.1. */
const OLD_BOOLEANS: ScalarTag = {
  tag: 'tag:yaml.org,2002:bool',
  default: true,
  test: /^(?:[yY]|[yY]es|YES|[oO]n|ON|[nN]|[nN]o|NO|[oO]ff|OFF)$/,
  resolve: (text) => /^(y|on)/i.test(text),
};

/**
 * Reads YAML or JSON as pandoc does. Below the top-level keys in `asText`, scalars keep their spelling, so that
 * 3.10 is not 3.1.
 */
export function parseYaml(text: string, file: string, asText: readonly string[] = []): Yaml {
  const lineCounter = new LineCounter();
  const options = { lineCounter, customTags: [OLD_BOOLEANS], merge: true, uniqueKeys: false, prettyErrors: false };
  const [document] = parseAllDocuments(text, { ...options, logLevel: 'error' });
  if (document === undefined) return { value: null, lineOf: () => 1 };
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const fault = syntaxFault(document, text);
  if (fault) throw invalid(fault.explanation, { file, line: lineAt(fault.offset) });
  const bomb = explodingAlias(document);
  if (bomb) throw new UsageError('yaml-too-large', ALIAS_BOMB, { file, line: lineAt(bomb.range?.[0] ?? 0) });
  keepSpellings(document, asText);
  try {
    const value = document.toJS({ maxAliasCount: -1 }) as Json;
    return { value, lineOf: (keys) => lineAt(offsetOf(document, keys)) };
  } catch (cause) {
    throw invalid(`${messageOf(cause)}. ${YAML_CURE}`, { file });
  }
}

function invalid(explanation: string, place: Place): UsageError {
  return new UsageError('bad-yaml', `This is not valid YAML: ${explanation}`, place);
}

function keepSpellings(document: Document, asText: readonly string[]): void {
  visit(document, {
    Scalar(position, node, ancestors) {
      const topKey = (ancestors[2] as { key?: unknown } | undefined)?.key;
      const isInexact = typeof node.value === 'number' && !(Math.abs(node.value) <= Number.MAX_SAFE_INTEGER);
      const keeps = position === 'key' || isInexact || (isScalar(topKey) && asText.includes(String(topKey.value)));
      if (keeps && ['number', 'boolean'].includes(typeof node.value)) node.value = node.source;
    },
  });
}

function offsetOf(document: Document, keys: KeyPath): number {
  if (keys.length === 0) return 0;
  const parent = document.getIn(keys.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.findLast(({ key }) => isScalar(key) && key.value === keys.at(-1))?.key
    : document.getIn(keys, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, keys.slice(0, -1));
}
