import path from 'node:path';
import { which } from '@actions/io';
import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { didYouMean } from '../../base/diagnostics/nearest.js';
import { entryOf } from '../../base/json.js';
import { isFile, isFolder } from '../../base/paths.js';
import { findOnPath } from '../../base/processes/programs.js';
import { PDF_ENGINES, pdfEngineNamed } from '../../formats/table.js';
import { isAtLeast } from '../../formats/version-order.js';
import type { Job } from '../../plan/job.js';
import { usesOtherEngine } from '../../plan/job-traits.js';
import type { Services } from '../../run/services.js';
import type { Step } from '../../run/step.js';
import { explainLatex, reportMissingCharacters } from './latex-messages.js';

/** A native pandoc runs the engine. We see to it that both are there, and put its complaints in plain words. */
export const otherPdfEngine: Step = {
  name: 'other-pdf-engine',
  applies: usesOtherEngine,
  async begin(jobs, services) {
    const firsts = new Map(jobs.toReversed().map((job) => [programOf(job, services), job]));
    for (const [program, job] of firsts) await check(program, job, services);
  },
  explain: explainLatex,
  finish: reportMissingCharacters,
};

/** The engine that was asked for, or the one that pandoc takes for the writer. */
function programOf({ pandoc, writer }: Job, { engine }: Services): string {
  if (pandoc['pdf-engine'] !== undefined) return pandoc['pdf-engine'];
  if (writer.startsWith('html')) return isAtLeast(engine.version, '3.4') ? 'weasyprint' : 'wkhtmltopdf';
  return entryOf({ context: 'context', ms: 'pdfroff' }, writer) ?? 'pdflatex';
}

async function check(program: string, job: Job, services: Services): Promise<void> {
  const place = job.origins['pdf-engine']?.at(-1);
  const install = pdfEngineNamed(program)?.install;
  const isThere = await isInstalled(program, services);
  if (install === undefined && !isThere) {
    const names = Object.keys(PDF_ENGINES);
    const message = `"${program}" is not a PDF engine.${didYouMean(program, names)} The engines are: ${names.join(', ')}.`;
    throw new UsageError('missing-pdf-engine', message, place);
  }
  const missing = `The PDF engine ${program} was not found. Install it (${install})`;
  const why = job.options.plain ? 'set pdf-engine: typst' : 'use "to: pdf" with no "pdf-engine"';
  const instead = `or ${why} for the embedded Typst.`;
  if (services.engine.kind === 'embedded') {
    const message = `${program} is a program, and the embedded engine cannot start one. Set pandoc-version: "${services.engine.version}" to use a native pandoc, ${instead}`;
    throw new UsageError('needs-native', isThere ? message : `${message} ${missing}.`, place);
  }
  if (!isThere) throw new UsageError('missing-pdf-engine', `${missing}, ${instead}`, place);
}

async function isInstalled(program: string, { cwd, host }: Services): Promise<boolean> {
  if (!/[\\/]/.test(program)) return (await findOnPath(program, host)).length > 0;
  const file = path.resolve(cwd, program);
  return isFile(file) || (isFolder(path.dirname(file)) && (await which(file)) !== '');
}
