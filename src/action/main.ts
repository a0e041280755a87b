import * as core from '@actions/core';
import { diagnosticOf, Failure, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { judge } from '../run/verdict.js';
import { commandsOf, OPTION_TABLE } from '../settings/option-table.js';
import { resolveSettings, type Settings } from '../settings/settings.js';
import { annotate } from './annotations.js';
import { commentOn, keepComment } from './comment.js';
import { ACTION_HANDLERS, type StepResult } from './handlers.js';
import { readCommand, readInputs, unknownInputs } from './inputs.js';
import { ProgressLog, printText } from './log.js';
import { withKeptDownload } from './saved-cache.js';
import { summarizeDiagnostics, writeSummary } from './summary.js';

export async function runAction(): Promise<void> {
  const log = new ProgressLog();
  const general = unknownInputs();
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM'] as const)
    process.once(signal, () => stop.abort(new Error('The step was cancelled.')));
  const host: Host = {
    cwd: process.env.GITHUB_WORKSPACE || process.cwd(),
    env: process.env,
    signal: stop.signal,
    ownsProcess: true,
    withKeptFolder: (key, use) => withKeptDownload(settings, key, use),
    onProgress: (progress) => (progress.type === 'diagnostic' ? general.push(progress.diagnostic) : log.add(progress)),
  };

  let settings: Settings | undefined;
  let result: StepResult;
  let failureCode = 1;
  let mayComment = true;
  try {
    const command = readCommand();
    mayComment = commandsOf(OPTION_TABLE.comment).includes(command);
    settings = await resolveSettings(readInputs(), host);
    result = await ACTION_HANDLERS[command](settings, host);
  } catch (error) {
    result = { text: '', diagnostics: [diagnosticOf(error)] };
    if (error instanceof Failure) failureCode = error.exitCode;
  }

  log.flush();
  const diagnostics = withoutRepeats([
    ...(result.diagnostics ?? []),
    ...(settings ? judge(general, settings.options) : general),
  ]);
  if (mayComment && !stop.signal.aborted) {
    const commented = await keepComment(commentOn(result.comment, diagnostics), settings);
    diagnostics.push(...(settings ? judge(commented, settings.options) : commented));
  }
  annotate(diagnostics, settings?.cwd ?? host.cwd, settings?.workspace ?? host.cwd);
  if (result.text) printText(result.text);
  for (const [name, value] of Object.entries(result.outputs ?? {})) core.setOutput(name, value);
  const { above = [], below = [] } = result.summary ?? {};
  await writeSummary([...above, summarizeDiagnostics(diagnostics), ...below]);
  if (result.failure) core.error(result.failure);
  if (result.failure || diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = failureCode;
}
