import { isMap, isScalar } from 'yaml';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { parseBlock, type YamlBlock } from '../../sources/yaml/blocks.js';
import { syntaxFault } from '../../sources/yaml/syntax.js';

const KINDS = {
  'front-matter': { code: 'bad-front-matter', subject: 'This front matter' },
  'metadata-file': { code: 'bad-metadata-file', subject: 'This metadata file' },
  bibliography: { code: 'bad-bibliography', subject: 'This bibliography' },
} as const;

/**
 * The first fault in these blocks. Pandoc's releases have three YAML parsers, and most name neither the file nor its
 * line, so we parse again.
 */
export function yamlFault(blocks: readonly YamlBlock[]): Diagnostic | undefined {
  for (const block of blocks) {
    const fault = faultIn(block);
    if (fault) return invalidYaml(block, fault.explanation, fault.line);
  }
  return undefined;
}

export function invalidYaml({ kind, file }: YamlBlock, explanation: string, line: number): Diagnostic {
  const { code, subject } = KINDS[kind];
  return { severity: 'error', code, message: `${subject} is not valid YAML: ${explanation}`, file, line };
}

function faultIn(block: YamlBlock): { explanation: string; line: number } | undefined {
  const { documents, lineOf } = parseBlock(block);
  const fault = documents.map((document) => syntaxFault(document, block.text)).find(Boolean);
  if (fault) return { explanation: fault.explanation, line: lineOf(fault.offset) };
  const contents = documents[0]?.contents ?? null;
  const isEmpty = contents === null || (isScalar(contents) && contents.value === null);
  if (block.kind !== 'metadata-file' || isEmpty || isMap(contents)) return undefined;
  return { explanation: 'it has no fields. Write each as "key: value", with a space after the colon.', line: 1 };
}
