import { diagnosticOf, Failure } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { VERSION } from '../base/version.js';
import { resolveSettings } from '../settings/settings.js';
import { parseArgv } from './flags.js';
import { CLI_HANDLERS } from './handlers.js';
import { helpFor } from './help.js';
import { Terminal } from './terminal.js';

const INTERRUPTED = 130;

export async function runCli(): Promise<void> {
  const terminal = new Terminal(process.stdout, process.stderr, process.env);
  const stop = new AbortController();
  const host: Host = {
    cwd: process.cwd(),
    env: process.env,
    signal: stop.signal,
    onProgress: terminal.showProgress,
    ownsProcess: true,
  };
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.once(signal, () => stop.abort());
  // A reader such as `head` may leave early.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  try {
    const { command, given, wants } = parseArgv(process.argv.slice(2));
    if (wants || !command) {
      terminal.print(wants === 'version' ? `${VERSION}\n` : helpFor(command));
      process.exitCode = wants ? 0 : 2;
    } else process.exitCode = await CLI_HANDLERS[command](await resolveSettings(given, host), host, terminal);
  } catch (error) {
    terminal.showDiagnostics(stop.signal.aborted ? [] : [diagnosticOf(error)]);
    process.exitCode = stop.signal.aborted ? INTERRUPTED : error instanceof Failure ? error.exitCode : 1;
  }
}
