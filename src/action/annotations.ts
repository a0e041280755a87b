import path from 'node:path';
import { error, notice, warning } from '@actions/core';
import { describeOthers, groupDiagnostics } from '../base/diagnostics/causes.js';
import { type Diagnostic, describeDiagnostic } from '../base/diagnostics/diagnostic.js';
import { printText } from './log.js';
import { repositoryPathOf } from './repository-path.js';

/** GitHub's limits, for each level of a step. */
const MOST_ANNOTATIONS = 10;
const LONGEST_MESSAGE = 4000;

/** Prints every diagnostic, and annotates one place of each cause, as many as GitHub shows. */
export function annotate(diagnostics: readonly Diagnostic[], cwd: string, workspace: string): void {
  if (diagnostics.length > 0) printText(diagnostics.map(describeDiagnostic).join('\n'));
  for (const [severity, issue] of Object.entries({ error, warning, notice })) {
    const causes = groupDiagnostics(diagnostics).filter(({ first }) => first.severity === severity);
    const shown = causes.length > MOST_ANNOTATIONS ? causes.slice(0, MOST_ANNOTATIONS - 1) : causes;
    for (const cause of shown) {
      const { message, code, file, line } = cause.first;
      const absolute = file === undefined ? undefined : path.resolve(cwd, file);

      const place = absolute && defuse(repositoryPathOf(absolute, workspace));
      const text = [message.slice(0, LONGEST_MESSAGE - 500), describeOthers(cause)].filter(Boolean).join('\n');
      issue(defuse(text).slice(0, LONGEST_MESSAGE), {
        title: code,
        file: place,
        startLine: place ? line : undefined,
      });
    }
    if (shown.length < causes.length) issue(`${causes.length - shown.length} more are in the log and the job summary.`);
  }
}

/** The toolkit escapes line ends, but the runner's old command syntax works anywhere in a line. */
function defuse(text: string): string {
  return text.replaceAll('##[', '##\u200b[');
}
