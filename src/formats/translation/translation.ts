import type { Code } from '../../base/diagnostics/codes.js';
import type { Diagnostic, Severity } from '../../base/diagnostics/diagnostic.js';
import type { Json } from '../../base/json.js';
import type { PandocOptions } from '../pandoc-options.js';
import { baseFormat } from '../spec.js';
import { formatOfOutput, formatOfSource, pdfEngineNamed } from '../table.js';
import { isAtLeast } from '../version-order.js';

/** Options on their way to one release. Nothing that was handed in is changed. */
export class Translation {
  readonly options: PandocOptions;
  readonly diagnostics: Diagnostic[] = [];
  readonly reader: string;
  /** A PDF is written by way of another format. */
  readonly writer: string;
  /** The program that makes this conversion's PDF, if it makes one and names one. */
  readonly pdfEngine: string | undefined;

  constructor(
    given: PandocOptions,
    readonly version: string,
  ) {
    this.options = { ...given };
    const { from, to, 'input-files': [source = ''] = [], 'output-file': output } = given;
    // Many formats use `.xml`, so that name is no reason to refuse a release that lacks pandoc's own.
    const telling = (format = ''): string => (format === 'xml' ? '' : format);
    const byOutput = output ? telling(formatOfOutput(output)) : 'html';
    const written = to ? baseFormat(to) : byOutput;
    this.pdfEngine = [written, byOutput].includes('pdf') ? given['pdf-engine'] : undefined;
    this.reader = from ? baseFormat(from) : telling(formatOfSource(source));
    this.writer = written === 'pdf' ? (pdfEngineNamed(this.pdfEngine ?? '')?.writer ?? 'latex') : written;
  }

  isBefore(release: string): boolean {
    return !isAtLeast(this.version, release);
  }

  /** Removes a key, and gives its value. */
  take(key: string): Json | undefined {
    const value = this.options[key];
    delete this.options[key];
    return value ?? undefined;
  }

  /** For what the release's command line can say and its defaults files cannot. */
  addFlag(flag: string): void {
    this.options['command-line'] = [flag, ...(this.options['command-line'] ?? [])];
  }

  report(severity: Severity, code: Code, message: string): void {
    this.diagnostics.push({ severity, code, message: `pandoc ${this.version} ${message}` });
  }
}

export function firstThatCan(release: string): string {
  return `The first release that can is ${release}: set pandoc-version to that or later.`;
}
