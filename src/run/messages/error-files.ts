import path from 'node:path';
import type { Place } from '../../base/diagnostics/diagnostic.js';
import { lineAt } from '../../sources/find-line.js';
import { parseBlock } from '../../sources/yaml/blocks.js';
import { YAML_CURE } from '../../sources/yaml/syntax.js';
import type { Draft } from '../draft.js';
import { citationFilesOf } from '../inputs/citation-files.js';
import { metadataBlocksOf, wholeFile } from '../inputs/metadata-blocks.js';
import { callsOf } from '../inputs/partials.js';
import { originalOf, placeAt } from '../locate.js';
import type { ErrorExplanation } from './error-explanation.js';
import { reasonOf } from './wording.js';
import { invalidYaml, yamlFault } from './yaml-faults.js';

/** Only the newest releases name the file of a YAML error, and none gives its true line. */
export function yamlError(draft: Draft, text: string): ErrorExplanation {
  const [, named, at = '1'] = /at "(.*)" \(line (\d+)/.exec(text) ?? [];
  const bibliographies = citationFilesOf(draft).filter(({ file }) => /\.ya?ml$/i.test(file));
  const all = [...metadataBlocksOf(draft), ...bibliographies.map(({ file }) => wholeFile(draft, file, 'bibliography'))];
  const own = all.filter(({ file, line }) => named && file === originalOf(draft, named) && line >= Number(at));
  const blocks = own.length > 0 ? own : all;
  const [first] = blocks;
  const explanation = `${reasonOf(text.trim().split('\n').at(-1) ?? '')}. ${YAML_CURE}`;
  const offset = Number(/exception at line (\d+)/.exec(text)?.[1] ?? 0) - Number(first?.kind === 'front-matter');
  return (
    yamlFault(blocks) ??
    (first
      ? invalidYaml(first, explanation, first.line + Math.max(0, offset))
      : { code: 'bad-front-matter', message: `Some metadata is not valid YAML: ${explanation}` })
  );
}

export function bibliographyError(draft: Draft, name: string, text: string): ErrorExplanation {
  const file = originalOf(draft, name);
  const content = draft.readText(file) ?? '';
  const yaml = /\.ya?ml$/i.test(file) ? yamlFault([wholeFile(draft, file, 'bibliography')]) : undefined;
  if (yaml) return yaml;
  const line = /\.json$/i.test(file) ? jsonFaultLine(draft, file) : undefined;
  if (line) {
    const message = 'This bibliography is not valid JSON. Check the commas, quotes and brackets here.';
    return { code: 'bad-bibliography', message, file, line };
  }
  const [, at, rest = text] = /\(line (\d+), column \d+\):(.*)/s.exec(text) ?? [];
  if (rest.includes('unexpected end of input') && content.includes('@')) {
    const message = 'This entry of the bibliography is never closed. Check its braces and quotes.';
    return { code: 'bad-bibliography', message, file, line: lineAt(content, unclosedEntry(content)) };
  }
  const message = `Pandoc cannot read this bibliography: ${reasonOf(rest)}. Check the entry's commas, braces and fields.`;
  return { code: 'bad-bibliography', message, file, line: at === undefined ? undefined : Number(at) };
}

function unclosedEntry(bibtex: string): number {
  const entries = [...bibtex.matchAll(/^[ \t]*@(?:.|\n(?![ \t]*@))*/gm)];
  const isOpen = ({ 0: entry }: RegExpExecArray): boolean => entry.split('{').length > entry.split('}').length;
  return (entries.find(isOpen) ?? entries.at(-1))?.index ?? 0;
}

/** Where a file stops being JSON. Node gives no position for some faults; the YAML parser then does. */
export function jsonFaultLine(draft: Draft, file: string): number | undefined {
  const text = draft.readText(file) ?? '';
  try {
    JSON.parse(text);
    return undefined;
  } catch (error) {
    const { documents, lineOf } = parseBlock(wholeFile(draft, file, 'bibliography'));
    const offset =
      /position (\d+)/.exec(String(error))?.[1] ?? documents[0]?.errors[0]?.pos[0] ?? text.search(/,\s*[\]}]/);
    return lineOf(Math.min(Math.max(0, Number(offset)), text.trimEnd().length));
  }
}

export function templateError(draft: Draft, name: string, line: number, text: string): ErrorExplanation {
  const place = placeAt(draft, { source: name, line });
  const isOurs = place.file !== originalOf(draft, name);
  const fault = text.includes('unexpected end of input')
    ? 'it ends before a $if$, a $for$ or a $variable$ is closed'
    : reasonOf(/^unexpected .*/m.exec(text)?.[0] ?? text);
  const message = `This template does not compile: ${fault}. Close each tag, and write $$ for a dollar sign.`;
  return { code: 'bad-template', message, ...(isOurs ? { file: draft.job.pandoc.template } : place) };
}

/** Pandoc seeks a missing partial among its data files, and complains of those. */
export function dataFileError(draft: Draft, file: string): ErrorExplanation {
  const name = file.replace(/^.*[\\/]data[\\/]/, '');
  const call = [...callsOf(draft).values()]
    .flat()
    .find(({ partial }) => path.basename(partial) === path.basename(file));
  if (call) {
    const message = `The partial ${call.partial} was not found. Put it beside the template, or correct its name.`;
    return { code: 'bad-template', message, file: call.from, line: call.line };
  }
  const message = `Pandoc's data file ${name} was not found. Put it in the data directory, or correct the setting that names it.`;
  return { code: 'missing-resource', message, ...placeAt(draft, {}, { find: [path.parse(name).name] }) };
}

/** XML libraries start with `line:column (offset)`. */
export function xmlFault(text: string): { fault: string } & Pick<Place, 'line'> {
  const line = /(\d+):\d+ \(\d+\)/.exec(text)?.[1];
  const unclosed = /Expected end element for: Name \{nameLocalName = "(.*?)"/.exec(text)?.[1];
  const said = /errorMessage = "(.*?)"/.exec(text)?.[1] ?? text.replace(/\d+:\d+ \(\d+\)[-:] ?/g, '');
  return { fault: unclosed ? `<${unclosed}> is not closed` : reasonOf(said), line: line ? Number(line) : undefined };
}
