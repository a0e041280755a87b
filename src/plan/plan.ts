import path from 'node:path';
import { type Diagnostic, placeOf, UsageError, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { Disk } from '../base/disk.js';
import { commonFolder, isUrl, relativeTo } from '../base/paths.js';
import type { Engine } from '../engine/engine.js';
import { extensionOf } from '../formats/table.js';
import { Project } from '../project/project.js';
import { parseShard } from '../settings/check-options.js';
import { withOptionName } from '../settings/origin.js';
import type { Settings } from '../settings/settings.js';
import { expand, JOB_VARIABLES, mentions, SOURCE_VARIABLES } from '../settings/variables.js';
import { refuseConflicts } from './conflicts.js';
import { type Matches, matchFiles, type Pattern } from './glob.js';
import type { Job, Plan } from './job.js';
import { jobsOf } from './jobs.js';
import { outlineOfTarget, type TargetOutline } from './outline.js';
import { readPolicyOf } from './readable.js';
import { shardOf } from './shards.js';
import { refuseUnknownOptions } from './unknown-options.js';

/** Turns settings into jobs. It writes nothing, and starts the engine only to ask about an option that we lack. */
export async function planJobs(settings: Settings, engine: Engine): Promise<Plan> {
  const { cwd, options } = settings;
  await refuseUnknownOptions(settings.targets, engine);
  const outlines = settings.targets.map((target) => outlineOfTarget(target, engine.version));
  const skipped = outlines.flatMap(ownOutputs).map((file) => path.resolve(cwd, file));
  const diagnostics: Diagnostic[] = [];
  const matches = outlines.map((outline) => sourcesOf(outline, skipped, diagnostics));
  const sourceFolders = matches.flatMap(({ bases }) => bases);
  const navFiles = settings.targets.flatMap((target) => target.options.nav ?? []).map((nav) => path.resolve(cwd, nav));
  const project = new Project<Job>(cwd, new Disk(readPolicyOf(settings, [], [...sourceFolders, ...navFiles])));
  const allJobs = outlines.flatMap((outline, at) => {
    // Links lead to the outputs of the same target, so two targets must not go by one name.
    const hasNamesake = outlines.some((other) => other !== outline && other.name === outline.name);
    const name = (hasNamesake && outline.target.file) || outline.name;
    return jobsOf({ ...outline, name }, matches[at] as Matches, subfolderOf(outline, outlines), project);
  });
  refuseConflicts(allJobs, settings);
  project.addPages(allJobs);
  const shard = options.shard === undefined ? undefined : parseShard(options.shard);
  return {
    jobs: shard ? shardOf(allJobs, shard) : allJobs,
    allJobs,
    project,
    outputDir: outputDirOf(allJobs, settings),
    readPolicy: readPolicyOf(settings, allJobs, sourceFolders),
    diagnostics: withoutRepeats([...settings.diagnostics, ...diagnostics]),
  };
}

/** What a wildcard must not match, or the last run's outputs would be this run's sources. */
function ownOutputs({ target, outputFile, scope }: TargetOutline): string[] {
  const isFixed = outputFile && !mentions(outputFile.value, SOURCE_VARIABLES);
  const folder = target.layer['output-dir']?.items[0] ?? '';
  const perTarget =
    mentions(folder, JOB_VARIABLES) && !mentions(folder, SOURCE_VARIABLES) ? [expand(folder, scope, {}, true)] : [];
  const fixed = isFixed ? [expand(outputFile.value, scope, outputFile.origin, true)] : [];
  return [target.options.outputDir, ...perTarget, ...fixed];
}

function sourcesOf(
  { target, patterns, inputFiles }: TargetOutline,
  skipped: readonly string[],
  diagnostics: Diagnostic[],
): Matches {
  const { cwd } = target.places;
  const matches = matchFiles(patterns, cwd, skipped);
  // As in pandoc, a file that is named twice is read twice, and one that is missing is an error.
  for (const name of inputFiles) {
    const named = matchFiles([name], cwd, skipped);
    const beside =
      named.files.length === 0 && name.origin.folder ? matchFiles([name], name.origin.folder, skipped) : named;
    if (beside.files.length === 0) throw new UsageError('no-files', noMatch([name]), name.origin);
    matches.files.push(...beside.files);
    matches.bases.push(...beside.bases);
  }
  const { ifNoFilesFound } = target.options;
  const isNamedFile = ({ text }: Pattern): boolean => !/[*?[{]|^!/.test(text) && !isUrl(text);
  // Such a line was meant for some files, and an exclusion that misses its mark publishes them.
  const mistyped = matches.unmatched.filter((pattern) => !isNamedFile(pattern) && cureForList(pattern.text, 'lines'));
  for (const pattern of matches.files.length > 0 && ifNoFilesFound !== 'ignore' ? mistyped : [])
    diagnostics.push({
      severity: 'warning',
      code: 'no-files',
      message: noMatch([pattern]),
      ...placeOf(pattern.origin),
    });
  const missed = matches.files.length === 0 ? patterns : matches.unmatched.filter(isNamedFile);
  if (missed.length > 0 && ifNoFilesFound !== 'ignore') {
    const origin = missed[0]?.origin ?? {};
    if (ifNoFilesFound === 'error') throw new UsageError('no-files', noMatch(missed), origin);
    diagnostics.push({ severity: 'warning', code: 'no-files', message: noMatch(missed), ...placeOf(origin) });
  }
  return matches;
}

function noMatch(patterns: readonly Pattern[]): string {
  const typing = patterns.map(({ text }) => cureForList(text, 'lines').trim()).find(Boolean);
  const cure = typing ?? 'Check the pattern and the working directory, and that the repository is checked out.';
  return withOptionName(
    patterns[0]?.origin ?? {},
    `No file matches ${patterns.map(({ text }) => `"${text}"`).join(', ')}. ${cure}`,
  );
}

function subfolderOf(outline: TargetOutline, all: readonly TargetOutline[]): string {
  const placeOfOutputs = ({ target, format, outputFile, scope }: TargetOutline): string | undefined => {
    const folder = target.layer['output-dir']?.items[0] ?? '';
    return outputFile
      ? undefined
      : JSON.stringify([extensionOf(format), folder, mentions(folder, ['FORMAT']) && scope.builtins.FORMAT]);
  };
  const own = placeOfOutputs(outline);
  const isShared = own !== undefined && all.some((other) => other !== outline && placeOfOutputs(other) === own);
  return isShared ? path.basename(outline.name, '.lua') : '';
}

function outputDirOf(jobs: readonly Job[], { cwd, options }: Settings): string {
  const folders = [...new Set(jobs.map((job) => path.resolve(cwd, job.outputDir)))];
  const common = commonFolder(folders);
  const set = path.resolve(cwd, options.outputDir);
  return relativeTo(cwd, common === undefined || commonFolder([set, common]) === set ? set : common);
}
