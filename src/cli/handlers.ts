import { diagnosticsOf } from '../base/diagnostics/causes.js';
import { diagnosticOf } from '../base/diagnostics/diagnostic.js';
import type { Host, Progress } from '../base/host.js';
import * as commands from '../commands/index.js';
import { saveReport } from '../commands/save-report.js';
import { type BuildReport, hasFailed } from '../run/report.js';
import { describeDuration, tallyOf } from '../run/tally.js';
import type { Command } from '../settings/option-table.js';
import type { Settings } from '../settings/settings.js';
import { buildWithPipes } from './pipes.js';
import type { Terminal } from './terminal.js';

/** Returns the exit code. */
type Handler = (settings: Settings, host: Host, terminal: Terminal) => Promise<number>;

function showBuild(report: BuildReport, ms: number, terminal: Terminal): void {
  terminal.showDiagnostics(diagnosticsOf(report));
  terminal.print(
    `${tallyOf(report)} (${describeDuration(ms)}, pandoc ${report.pandoc.version}, in ${report.outputDir})\n`,
  );
}

const build: Handler = async (settings, host, terminal) => {
  if (settings.options.watch || settings.options.serve) return keepBuilding(settings, host, terminal);
  const report = await buildWithPipes(settings, host, terminal);
  showBuild(report, performance.now(), terminal);
  return hasFailed(report) ? 1 : 0;
};

const keepBuilding: Handler = async (settings, host, terminal) => {
  const { watch } = await import('../commands/watch.js');
  const onProgress = (progress: Progress): void => {
    // Without the count of jobs there is no bar, and each document that was built gets a line.
    if (progress.type !== 'planned') terminal.showProgress(progress);
  };
  const server = settings.options.serve
    ? new (await import('../commands/serve/server.js')).PreviewServer(settings.cwd)
    : undefined;
  const address = await server?.listen();
  try {
    for await (const round of watch(settings, { ...host, onProgress })) {
      server?.show(round);
      if ('error' in round) terminal.showDiagnostics([diagnosticOf(round.error)]);
      else {
        saveReport(round.report, settings);
        showBuild(round.report, round.ms, terminal);
      }
      if (address) terminal.print(`Serving ${address}\n`);
      terminal.note('Watching for changes. Ctrl-C stops.');
    }
  } finally {
    server?.close();
  }
  return 0;
};

function planning(command: 'plan' | 'explain'): Handler {
  return async (settings, host, terminal) => {
    const { report, explain, diagnostics } = await commands.runPlan(settings, host);
    if (command === 'plan') terminal.printJson(report);
    else terminal.print(explain());
    terminal.showDiagnostics(diagnostics);
    return 0;
  };
}

function comparing(command: commands.ComparingCommand): Handler {
  return async (settings, host, terminal) => {
    const { text, diagnostics, page, failed } = await commands.runComparison(command, settings, host);
    terminal.showDiagnostics(diagnostics);
    terminal.print(`${text.trimEnd()}\nReport: ${page}\n`);
    return failed ? 1 : 0;
  };
}

const test: Handler = async (settings, host, terminal) => {
  const { text, diagnostics, page, failed } = await commands.runTest(settings, host);
  terminal.showDiagnostics(diagnostics);
  terminal.print(`${text}\nReport: ${page}\n`);
  return failed ? 1 : 0;
};

function listing(list: (settings: Settings, host: Host) => Promise<commands.Listing>): Handler {
  return async (settings, host, terminal) => {
    const { text, json } = await list(settings, host);
    if (settings.options.json) terminal.printJson(json);
    else terminal.print(text);
    return 0;
  };
}

const setup: Handler = async (settings, host, terminal) => {
  terminal.print((await commands.runSetup(settings, host)).text);
  return 0;
};

export const CLI_HANDLERS: Readonly<Record<Command, Handler>> = {
  async init(settings, _host, terminal) {
    terminal.print(await commands.runInit(settings));
    return 0;
  },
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
