import { UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import { toList } from '../base/json.js';
import { stemOf } from '../base/paths.js';
import { NEWEST_KNOWN } from '../formats/pandoc-keys.js';
import { baseFormat, isLuaFormat } from '../formats/spec.js';
import { formatOfOutput, OUTPUT_FORMATS, pdfEngineNamed } from '../formats/table.js';
import { isAtLeast } from '../formats/version-order.js';
import type { Assignment } from '../settings/assignment.js';
import { evaluate } from '../settings/merge.js';
import { badSetting, type Origin } from '../settings/origin.js';
import type { Target } from '../settings/target.js';
import { expand, mentions, type Scope, withAnySource } from '../settings/variables.js';
import type { Pattern } from './glob.js';
import { latexTemplateOf } from './latex-template.js';

/** What a target makes, and of what: the part of its settings that must be known before there are jobs. */
export interface TargetOutline {
  target: Target;
  /** The format, or the stem of the defaults file. */
  name: string;
  format: string;
  writer: string;
  pdfEngine?: string;
  /** Pandoc's `to`. It is unset where pandoc takes the format from the output's name. */
  to?: { value: string; origin: Origin };
  /** With its variables not expanded. */
  outputFile?: { value: string; origin: Origin };
  /** Globs, from `files`. */
  patterns: Pattern[];
  /** Names, from `input-files` and `args`. */
  inputFiles: Pattern[];
  isPasted: boolean;
  scope: Scope;
}

export function outlineOfTarget(target: Target, version: string): TargetOutline {
  const scope = { ...target.scope, builtins: { ...target.scope.builtins, PANDOC_VERSION: version } };
  const last = (key: string, from = 0): Assignment | undefined =>
    target.assignments.slice(from).findLast((assignment) => assignment.key === key);
  const text = (assignment: Assignment | undefined): TargetOutline['to'] => {
    const value = assignment && evaluate(assignment, scope)[0]?.value;
    return assignment && typeof value === 'string' ? { value, origin: assignment.origin } : undefined;
  };
  const output = last('output-file');
  const outputFile =
    typeof output?.value === 'string' && output.value !== '-'
      ? { value: output.value, origin: output.origin }
      : undefined;
  const named = target.format && { value: target.format.name, origin: target.format.origin };
  // A target's own file may name its format by an output's extension alone, which a shared file's `to` must not beat.
  const lowest = named
    ? target.starts.inputs
    : target.name && last('output-file', target.starts.own)
      ? target.starts.own
      : 0;
  const to = text(last('to', lowest)) ?? named;
  // The variables that are not known yet stand for nothing here, where only the extension counts.
  const early = withAnySource({ ...scope, builtins: { ...scope.builtins, FORMAT: '_' } });
  const byOutput = outputFile && formatOfOutput(expand(outputFile.value, early, outputFile.origin, true));
  if (target.name && !to && !byOutput) {
    const message = `The target "${target.name}" names no format. Add "to:" to that defaults file.`;
    throw new UsageError('unknown-format', message, target.layer.to?.origin);
  }
  const written = to ? checkFormat(to.value, to.origin, version) : (byOutput ?? 'html');
  const isPdf = [written, byOutput, named && baseFormat(named.value)].includes('pdf');
  const format = isPdf ? 'pdf' : written;
  const engine = text(last('pdf-engine'))?.value;
  const isForLatex = written === 'pdf' && !engine && (target.options.plain || latexTemplateOf(target, scope));
  const byEngine = engine ? (pdfEngineNamed(engine)?.writer ?? 'latex') : isForLatex ? 'latex' : 'typst';
  const writer = written === 'pdf' ? byEngine : written;
  const name = target.name ?? format;
  return {
    target,
    name,
    format,
    writer,
    pdfEngine: engine,
    to,
    // `combine` replaces the output file of a lower layer, which may still have given the format.
    outputFile: last('output-file', target.starts.combine) && outputFile,
    ...sourcesOf(target, scope),
    scope: { ...scope, builtins: { ...scope.builtins, FORMAT: format } },
  };
}

/** How `to` names a target, or would. */
export const itemOf = ({ target, format }: TargetOutline): string => target.file ?? target.name ?? format;

/** Where all sources make one document, the name that it has without its extension. `usual` is that of a book. */
export function combinedNameOf(outline: TargetOutline, usual = 'book'): string | undefined {
  const { target, outputFile, scope, format } = outline;
  const { options, layer } = target;
  if (options.book && options.site && /^html5?$/.test(format)) return undefined;
  const name = options.combine && expand(options.combine, scope, layer.combine?.origin ?? {}, true);
  if (outputFile) return mentions(outputFile.value, ['STEM']) ? undefined : name || stemOf(outputFile.value);
  return name || (options.book ? usual : undefined);
}

function checkFormat(spec: string, origin: Origin, version: string): string {
  const format = baseFormat(spec);
  // A release newer than our table may have new formats, and says so itself where it has not.
  if (OUTPUT_FORMATS.includes(format) || isLuaFormat(format) || !isAtLeast(`${NEWEST_KNOWN}.99`, version))
    return format;
  const byExtension = formatOfOutput(`a.${format}`) ?? (format === 'word' || format === 'doc' ? 'docx' : undefined);
  const hint =
    cureForList(spec, 'commas') ||
    (byExtension ? ` Did you mean "${byExtension}"?` : didYouMean(format, OUTPUT_FORMATS));
  const message = `"${format || spec}" is not an output format.${hint} The "formats" command lists them.`;
  throw badSetting('unknown-format', message, origin);
}

function sourcesOf(
  { assignments, layer, options, starts }: Target,
  scope: Scope,
): Pick<TargetOutline, 'patterns' | 'inputFiles' | 'isPasted'> {
  const named = assignments.slice(starts.files).filter(({ key }) => key === 'input-files');
  const isPasted = named.some(({ isFromArgs }) => isFromArgs);
  const inputFiles = named.flatMap(({ value, origin }) =>
    toList(value).map((file) => ({ text: expand(String(file), scope, origin, true), origin })),
  );
  const origin = layer.files?.origin ?? {};
  const patterns = options.files.map((text) => ({ text, origin }));
  // `files` replaces the `input-files` below it. Those above it replace a block's `files`, and add to an input's.
  if (inputFiles.length > 0) return { patterns: origin.file === undefined ? patterns : [], inputFiles, isPasted };
  return { patterns: layer.files ? patterns : [{ text: '**/*.md', origin }], inputFiles, isPasted };
}
