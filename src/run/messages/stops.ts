import path from 'node:path';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { portablePath } from '../../base/paths.js';
import { describeRefusal } from '../../base/read-policy.js';
import type { Converted } from '../../engine/engine.js';
import type { Draft } from '../draft.js';
import { locate } from '../locate.js';

/** Why an engine stopped a conversion. */
export function diagnosticOfStop({ job, engine }: Draft, { cause, text }: NonNullable<Converted['error']>): Diagnostic {
  const file = job.sources[0];
  if (cause === 'timeout') {
    const message = `The job was stopped after ${job.options.timeout} s. Look for a filter that never ends, or raise "timeout".`;
    return { severity: 'error', code: 'timeout', message, file };
  }
  if (cause === 'exit') {
    const message = 'Pandoc stopped with status 0 before it had written the document. Look for os.exit in a filter.';
    return { severity: 'error', code: 'filter-failed', message, file };
  }
  if (cause === 'crash') {
    // Node sets 10 GB of addresses aside for any WebAssembly memory, however little of it is used.
    const message = /could not allocate memory|cannot allocate wasm memory/i.test(text)
      ? 'The embedded pandoc could not start, as the address space is limited. Lift "ulimit -v", set NODE_OPTIONS=--disable-wasm-trap-handler, or set a native "pandoc-version".'
      : `Pandoc crashed or ran out of memory (${text.trim()}). Look for a filter that grows without bound, or split the document.`;
    return { severity: 'error', code: 'engine-crash', message, file };
  }
  const [, script, line, call] = /^(.+):(\d+): (\S+)$/s.exec(text) ?? [];
  const what = script ? `The filter ${script} calls ${call}, which starts a program` : `${text} is a program`;
  const message = `${what}, and the embedded engine cannot start one. Set pandoc-version: "${engine.version}" to use a native pandoc.`;
  const place = script ? { file: script, line: Number(line) } : { file };
  return { severity: 'error', code: 'needs-native', message, ...place };
}

export function reportRefusedReads(draft: Draft): void {
  for (const refused of draft.disk.refused) {
    const file = portablePath(refused, draft);
    const message = `${file} was not read: ${describeRefusal(draft.services.readPolicy, refused)}`;
    const name = path.basename(refused);
    // To whoever asked, the file was missing, and their cure would mislead.
    const rest = draft.diagnostics.filter(
      (found) => !(found.code.startsWith('missing-') && found.message.includes(name)),
    );
    draft.diagnostics.splice(0, Infinity, ...rest);
    // Many chapters may name a `main.rs`, so the longest end of its path counts.
    const ends = file.split('/').map((_, index, all) => all.slice(index).join('/'));
    draft.report('error', 'read-refused', message, locate(draft, { find: ends }));
  }
}
