import path from 'node:path';
import { type Diagnostic, UsageError, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { Disk } from '../base/disk.js';
import { commonFolder, relativeTo } from '../base/paths.js';
import type { Engine } from '../engine/engine.js';
import { extensionOf } from '../formats/table.js';
import type { ProgramParsers } from '../project/files.js';
import { HIDDEN_SETTINGS } from '../project/generators/index.js';
import { programParsers } from '../project/program-parsers.js';
import { Project } from '../project/project.js';
import { parseShard } from '../settings/check-options.js';
import { formatsOf, type Settings } from '../settings/settings.js';
import type { Target } from '../settings/target.js';
import { expand, JOB_VARIABLES, mentions, SOURCE_VARIABLES } from '../settings/variables.js';
import { refuseConflicts, withoutOptionalConflicts } from './conflicts.js';
import type { Matches } from './glob.js';
import type { Job, Plan } from './job.js';
import { isWholePage } from './job-traits.js';
import { jobsOf } from './jobs.js';
import { itemOf, outlineOfTarget, type TargetOutline } from './outline.js';
import { Overrides } from './overrides.js';
import { publishedOf } from './pages.js';
import { readPolicyOf } from './readable.js';
import { shardOf } from './shards.js';
import { sourcesOfTargets } from './sources.js';
import { refuseUnknownOptions } from './unknown-options.js';

/** Turns settings into jobs. It writes nothing, and starts the engine only to ask about an option that we lack. */
export async function planJobs(settings: Settings, engine: Engine): Promise<Plan> {
  await refuseUnknownOptions(settings.allTargets, engine);
  const projects: Project[] = [];
  const attempt = (parsers?: ProgramParsers): Plan =>
    planOf(settings, engine, (folders, skipped) => {
      const project = new Project<Job>(
        settings.cwd,
        new Disk({ ...readPolicyOf(settings, [], folders), plainNames: HIDDEN_SETTINGS }),
        skipped,
        parsers,
      );
      projects.push(project);
      return project;
    });
  // Few projects have a program for their settings, and its parser takes time to load.
  const lacksParser = (): boolean => projects.some(({ lacksScriptParser }) => lacksScriptParser);
  try {
    const plan = attempt();
    if (!lacksParser()) return plan;
  } catch (error) {
    if (!lacksParser()) throw error;
  }
  return attempt(await programParsers());
}

function planOf(
  settings: Settings,
  engine: Engine,
  openProject: (readable: string[], skipped: string[]) => Project<Job>,
): Plan {
  const { cwd, options } = settings;
  const outlinesOf = (targets: Target[]): TargetOutline[] => targets.map((one) => outlineOfTarget(one, engine.version));
  const usual = outlinesOf(settings.targets);
  const others = outlinesOf(settings.otherTargets).filter(
    (other) => !usual.some((one) => itemOf(one) === itemOf(other)),
  );
  const outlines = [...usual, ...others];
  const skipped = outlinesOf(settings.allTargets)
    .flatMap(ownOutputs)
    .map((file) => path.resolve(cwd, file));
  const diagnostics: Diagnostic[] = [];
  const matches = sourcesOfTargets(outlines, engine.version, skipped, diagnostics, openProject([], skipped));
  const overrides = new Overrides(settings, engine.version, skipped, diagnostics);
  const sourceFolders = matches.flatMap(({ bases }) => bases);
  const navFiles = settings.targets.flatMap((target) => target.options.nav ?? []).map((nav) => path.resolve(cwd, nav));
  const project = openProject([...sourceFolders, ...navFiles], skipped);
  const planned = outlines.flatMap((outline, at) => {
    const beside = companionsOf(outline, outlines, settings);
    const named = { ...outline, name: nameOf(outline, outlines, beside, settings) };
    const pages = publishedOf(outline, matches[at] as Matches, project, diagnostics);
    return jobsOf(named, pages, subfolderOf(outline, beside), project, overrides);
  });
  const allJobs = withoutOptionalConflicts(planned, settings);
  refuseConflicts(allJobs, settings);
  refuseSiteWithoutPages(allJobs, settings);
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

/** A settings file may ask for a site, and yet one run for another format alone. */
function refuseSiteWithoutPages(jobs: readonly Job[], { layer: { site, to } }: Settings): void {
  const own = jobs.filter(({ options }) => options.site);
  const isPassedOver = site?.origin.file !== undefined && to !== undefined && to.origin.file === undefined;
  if (own.length === 0 || own.some(isWholePage) || isPassedOver) return;
  const message =
    '"site" needs whole HTML pages. Add html to "to", and with "plain" add -s to "args", or turn "site" off.';
  throw new UsageError('bad-value', message, site?.origin);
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

/** The targets that some source has together with this one. Those of `to` do not move for an entry of `overrides`. */
function companionsOf(outline: TargetOutline, all: readonly TargetOutline[], settings: Settings): TargetOutline[] {
  if (settings.targets.includes(outline.target)) return all.filter((other) => settings.targets.includes(other.target));
  const lists = (settings.layer.overrides?.entries ?? []).map((entry) => formatsOf(entry, settings.scope));
  return all.filter((other) => lists.some((items) => [outline, other].every((one) => items.includes(itemOf(one)))));
}

/**
 * Links lead to the outputs of the same target, so two targets must not go by one name. But one that an entry puts in the
 * place of another of its format goes by the other's, and their pages are one site.
 */
function nameOf(
  outline: TargetOutline,
  all: readonly TargetOutline[],
  beside: readonly TargetOutline[],
  { targets }: Settings,
): string {
  const isAlike = (other: TargetOutline): boolean => other !== outline && other.format === outline.format;
  const replaced = !beside.some(isAlike) && all.find((other) => isAlike(other) && targets.includes(other.target));
  if (replaced && !targets.includes(outline.target)) return replaced.name;
  const hasNamesake = beside.some((other) => other !== outline && other.name === outline.name);
  return (hasNamesake && outline.target.file) || outline.name;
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
