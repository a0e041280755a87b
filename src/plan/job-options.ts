import { type Diagnostic, diagnosticOf, placeOf } from '../base/diagnostics/diagnostic.js';
import { textsIn } from '../base/json.js';
import { portablePath } from '../base/paths.js';
import { includesOf } from '../formats/include-options.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import { isLuaFormat } from '../formats/spec.js';
import {
  extensionOf,
  formatOfOutput,
  formatOfSource,
  hasKnownFileType,
  hasTrait,
  writesLanguage,
} from '../formats/table.js';
import type { Assignment } from '../settings/assignment.js';
import { evaluate, merge } from '../settings/merge.js';
import type { Origin } from '../settings/origin.js';
import { type Places, searchFor } from '../settings/setting-files.js';
import { mentions, type Scope, SOURCE_VARIABLES } from '../settings/variables.js';
import { findFiles } from './find-files.js';
import type { Job } from './job.js';
import type { TargetOutline } from './outline.js';

/** Expands a target's assignments for one job, seeks their paths, and merges them. */
export function pandocOptionsOf(
  outline: TargetOutline,
  job: Pick<Job, 'sources' | 'output'>,
  jobScope: Scope,
): Pick<Job, 'pandoc' | 'origins' | 'diagnostics'> {
  const { target, format, writer, to } = outline;
  const { plain } = target.options;
  const diagnostics: Diagnostic[] = [];
  const scope = { ...jobScope, warn: (diagnostic: Diagnostic) => diagnostics.push(diagnostic) };
  const evaluated = target.assignments
    .filter(
      ({ key, onlyFor }) =>
        !['to', 'input-files', 'output-file'].includes(key) && (!onlyFor || writesLanguage(writer, onlyFor)),
    )
    .flatMap((raw) => evaluate(raw, scope).map((assignment) => ({ raw, assignment })));
  const assignments = evaluated.map(({ assignment }) => assignment);
  const circumstances = { places: target.places, format, writer, plain, options: merge(assignments, plain).options };
  const found = evaluated.map(({ raw, assignment }): Assignment => {
    try {
      return { ...assignment, value: findFiles(assignment, circumstances) };
    } catch (error) {
      // A file that is missing for one source alone fails that source alone.
      if (!textsIn(raw.value).some((text) => mentions(text, SOURCE_VARIABLES))) throw error;
      diagnostics.push(diagnosticOf(error));
      return assignment;
    }
  });
  const { options, origins } = merge(found, plain);
  // A source named `-` would be pandoc's standard input.
  options['input-files'] = job.sources.map((source) => (source === '-' ? './-' : source));
  options['output-file'] = job.output;
  options['data-dir'] = portablePath(target.places.dataDir, target.places);
  if (to || !outline.outputFile) options.to = to?.value ?? format;
  if (to) origins.to = [to.origin];
  if (outline.outputFile) origins['output-file'] = [outline.outputFile.origin];
  if (target.layer['output-dir']) origins['output-dir'] = [target.layer['output-dir'].origin];
  for (const key of ['from', 'to'] as const) findScript(options, key, origins[key]?.[0] ?? {}, target.places);
  // Pandoc does not look into a source to choose its reader, and with `from` set neither do we.
  const isMarkdown = job.sources.filter(hasKnownFileType).map(formatOfSource)[0] === 'markdown';
  if (outline.isPasted && !plain && isMarkdown) options.from ??= 'markdown';
  const namesOutput = outline.outputFile?.origin.option === 'args' && !plain;
  const wouldBeFragment =
    options.standalone === undefined && !isStandaloneForPandoc(options) && !hasTrait(format, 'binary');
  settle(options, plain);
  if (namesOutput && wouldBeFragment && options.standalone && format !== 'pdf') {
    const message = `This line has no -s, so pandoc would write a fragment, and panpress writes a whole document. Add --standalone=false for the fragment, or -s to keep it so.`;
    diagnostics.push({
      severity: 'notice',
      code: 'made-standalone',
      message,
      ...placeOf(outline.outputFile?.origin ?? {}),
    });
  }
  if (outline.outputFile) diagnostics.push(...misnamed(job.output, format, outline.outputFile.origin));
  return { pandoc: options, origins, diagnostics };
}

/** A reader or writer in Lua goes through the path search too. */
function findScript(options: PandocOptions, key: 'from' | 'to', origin: Origin, places: Places): void {
  const spec = options[key];
  if (spec === undefined || !isLuaFormat(spec)) return;
  const [, name = '', extensions = ''] = /^(.*\.lua)(.*)$/.exec(spec) ?? [];
  const found = searchFor({ names: [name], subfolders: ['custom'], origin }, places);
  if (found) options[key] = portablePath(found, places) + extensions;
}

function isStandaloneForPandoc(options: PandocOptions): boolean {
  return options.template !== undefined || Boolean(options['self-contained']) || includesOf(options).length > 0;
}

/** Spells out what pandoc's command line implies, so that every engine and release reads the options alike. */
function settle(options: PandocOptions, plain: boolean): void {
  if (isStandaloneForPandoc(options)) options.standalone = true;
  // A writer in Lua need not have a template.
  if (!plain && !isLuaFormat(options.to ?? '')) options.standalone ??= true;
  if (options['title-prefix'] !== undefined && options.standalone === false) delete options['title-prefix'];
}

/** Pandoc writes Word into `a.html` if it is told to, and nothing then opens the file. */
function misnamed(output: string, format: string, origin: Origin): Diagnostic[] {
  const named = formatOfOutput(output);
  const differs = named !== undefined && extensionOf(named) !== extensionOf(format);
  if (!differs || ![named, format].some((each) => hasTrait(each, 'binary'))) return [];
  const message = `${output} is written as ${format}, which its extension does not say. Change the output file or "to".`;
  return [{ severity: 'warning', code: 'misnamed-output', message, ...placeOf(origin) }];
}
