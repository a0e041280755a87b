import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import * as core from '@actions/core';
import { diagnosticsOf } from '../base/diagnostics/causes.js';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { isInside, relativeTo } from '../base/paths.js';
import { folderOffering } from '../base/processes/path-entry.js';
import * as commands from '../commands/index.js';
import type { TestRun } from '../commands/test.js';
import { tallyOf } from '../run/tally.js';
import { judge } from '../run/verdict.js';
import type { Command } from '../settings/option-table.js';
import type { Settings } from '../settings/settings.js';
import { type Comment, LONGEST_COMMENT } from './comment.js';
import type { Outputs } from './outputs.js';
import { type Previews, selfContainedIn, uploadPreviews } from './preview.js';
import { withSavedCache } from './saved-cache.js';
import { headingOf, summarizeArtifact, summarizeBuild } from './summary.js';
import { artifactNameOf, type Upload, upload } from './upload.js';

export interface StepResult {
  /** For the log. */
  text: string;
  outputs?: Outputs;
  diagnostics?: Diagnostic[];
  /** HTML for the job summary: what goes above the diagnostics, and what below. */
  summary?: { above: string[]; below: string[] };
  comment?: Comment;
  /** Fails the step even with no error among the diagnostics. */
  failure?: string;
}

type Handler = (settings: Settings, host: Host) => Promise<StepResult>;

/** GitHub takes 1 MB of outputs from a job, counted in UTF-16. */
const LONGEST_OUTPUT = 400_000;

const build: Handler = async (given, host) => {
  const settings = readyToPublish(given);
  const report = await withSavedCache(settings, warnerOf(host), () => commands.runBuild(settings, host));
  const outputs = report.documents.flatMap(({ files }) => files);
  const uploaded = await upload(outputs, report.outputDir, settings);
  const written = report.documents.filter(({ files, bytes, output }) => bytes > 0 || files.includes(output));
  const files = JSON.stringify(written.map(({ output }) => forNextStep(output, settings)));
  const previews = await uploadPreviews(selfContainedIn(report), report.outputDir, settings);
  const above = [headingOf(report), previews.html, summarizeArtifact(uploaded.artifact)];
  const ours = [...uploaded.diagnostics, ...previews.diagnostics];
  if (files.length > LONGEST_OUTPUT) {
    ours.push({
      severity: 'warning',
      code: 'output-too-large',
      message: 'The output "files" is too long for GitHub, and is empty. Read the file that the output "report" names.',
    });
  }
  return {
    text: tallyOf(report),
    diagnostics: [...diagnosticsOf(report), ...judge(ours, settings.options)],
    outputs: {
      ...outputsOf(report.outputDir, uploaded, previews, settings),
      files: files.length > LONGEST_OUTPUT ? '' : files,
      'pandoc-version': report.pandoc.version,
    },
    summary: { above, below: [summarizeBuild(report)] },
    comment: { sections: above, isNews: true },
  };
};

function comparing(command: commands.ComparingCommand): Handler {
  return async (given, host) => {
    const settings = readyToPublish(given);
    const work = (): ReturnType<typeof commands.runComparison> => commands.runComparison(command, settings, host);
    const run = await (command === 'diff' ? work() : withSavedCache(settings, warnerOf(host), work, true));
    const { summarizeChanges } = await import('../compare/report/summarize.js');
    const failure = run.changed
      ? 'The documents differ: see the job summary. To accept the changes, use "accept"; to let them pass, "fail-on-change".'
      : 'Not all documents could be compared: see the job summary.';
    const isNews = run.changed || run.report.warnings?.some(({ change }) => change === 'new');
    return published(
      { ...run, isNews },
      (largest) => summarizeChanges(run.report, largest),
      { changed: String(run.changed) },
      failure,
      settings,
    );
  };
}

const test: Handler = async (given, host) => {
  const settings = readyToPublish(given);
  const run = await commands.runTest(settings, host);
  const { summarizeTests } = await import('../testing/report/summarize.js');
  const failure =
    'Not all tests pass: see the job summary. If the new results are right, run "panpress test --update".';
  return published(
    run,
    (largest) => summarizeTests(run.report, largest),
    { passing: JSON.stringify(run.report.passing) },
    failure,
    settings,
  );
};

/** Uploads a page of changes with its files, and tells of it in the summary and the comment. */
async function published(
  { text, failed, files, page, outputDir, diagnostics, isNews = false }: Omit<TestRun, 'report'> & { isNews?: boolean },
  summarize: (largest?: number) => string,
  own: Outputs,
  failure: string,
  settings: Settings,
): Promise<StepResult> {
  const uploaded = await upload(files, outputDir, settings);
  const previews = await uploadPreviews([page], outputDir, settings);
  const links = [previews.html, summarizeArtifact(uploaded.artifact)];
  const ours = judge([...uploaded.diagnostics, ...previews.diagnostics], settings.options);
  const pages = JSON.stringify([forNextStep(page, settings)]);
  return {
    text,
    diagnostics: [...diagnostics, ...ours],
    outputs: { ...outputsOf(outputDir, uploaded, previews, settings), ...own, files: pages },
    summary: { above: [summarize(), ...links], below: [] },
    comment: { sections: [summarize(LONGEST_COMMENT / 2), ...links], isNews: failed || isNews },
    failure: failed ? failure : undefined,
  };
}

function listing(list: (settings: Settings, host: Host) => Promise<commands.Listing>): Handler {
  return async (settings, host) => {
    const { text, json } = await list(settings, host);
    return {
      text,
      outputs: { json: JSON.stringify(json), ...(json.matrix && { matrix: JSON.stringify(json.matrix) }) },
    };
  };
}

function planning(command: 'plan' | 'explain'): Handler {
  return async (settings, host) => {
    const { report, explain, diagnostics } = await commands.runPlan(settings, host);
    return {
      text: command === 'plan' ? JSON.stringify(report, undefined, 2) : explain(),
      outputs: { matrix: JSON.stringify(report.matrix), 'pandoc-version': report.pandoc.version },
      diagnostics,
    };
  };
}

const setup: Handler = async (settings, host) => {
  const { text, binary, version } = await commands.runSetup(settings, host);
  core.addPath(folderOffering(binary, host.env));
  return { text, outputs: { 'pandoc-version': version } };
};

export const ACTION_HANDLERS: Readonly<Record<Command, Handler>> = {
  init: async (settings) => ({ text: await commands.runInit(settings) }),
  build,
  explain: planning('explain'),
  plan: planning('plan'),
  test,
  compare: comparing('compare'),
  diff: comparing('diff'),
  bisect: comparing('bisect'),
  versions: listing(commands.runVersions),
  formats: listing(commands.runFormats),
  setup,
};

/** Checks the artifact's name before any work, and gives the report a place, so that the `report` output has one. */
function readyToPublish(settings: Settings): Settings {
  if (settings.options.upload) artifactNameOf(settings.options);
  const report =
    settings.options.report ??
    path.join(mkdtempSync(path.join(process.env.RUNNER_TEMP ?? tmpdir(), 'panpress-report-')), 'report.json');
  return { ...settings, options: { ...settings.options, report } };
}

function warnerOf(host: Host): (diagnostic: Diagnostic) => void {
  return (diagnostic) => host.onProgress?.({ type: 'diagnostic', diagnostic });
}

function outputsOf(outputDir: string, { artifact }: Upload, { url }: Previews, settings: Settings): Outputs {
  return {
    ...(url && { 'preview-url': url }),
    'output-dir': forNextStep(outputDir, settings),
    report: forNextStep(settings.options.report ?? '', settings),
    ...(artifact && { 'artifact-id': String(artifact.id), 'artifact-url': artifact.url }),
  };
}

/** The next step starts in the workspace, whatever our working directory is. */
function forNextStep(file: string, { cwd, workspace }: Settings): string {
  const absolute = path.resolve(cwd, file);
  return isInside(workspace, absolute) ? relativeTo(workspace, absolute) : absolute;
}
