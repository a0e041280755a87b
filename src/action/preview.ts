import { copyFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { rmRF } from '@actions/io';
import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../base/escape.js';
import { relativeTo } from '../base/paths.js';
import type { BuildReport } from '../run/report.js';
import { counted } from '../run/tally.js';
import type { Settings } from '../settings/settings.js';
import { artifactNameOf, explainUpload, send } from './upload.js';

const MOST_PREVIEWS = 10;

export interface Previews {
  /** Of the first. */
  url?: string;
  /** The links, for a summary or a comment. */
  html: string;
  diagnostics: Diagnostic[];
}

/** The documents that need no other file, those that a browser shows first. */
export function selfContainedIn({ documents }: BuildReport): string[] {
  const rank = (file: string): number => [/\.pdf$/i, /\.html?$/i, /./].findIndex((pattern) => pattern.test(file));
  const alone = documents.filter(
    ({ status, files, output }) =>
      status !== 'failed' && files[0] === output && (files.length === 1 || !/\.(html?|md|tex|typ)$/i.test(output)),
  );
  return alone.map(({ output }) => output).sort((a, b) => rank(a) - rank(b));
}

/** Uploads each file unzipped, as an artifact of its own. It reports instead of throwing. */
export async function uploadPreviews(
  files: readonly string[],
  outputDir: string,
  { cwd, options }: Settings,
): Promise<Previews> {
  const previews: Previews = { html: '', diagnostics: [] };
  if (!(options.preview || options.comment) || files.length === 0) return previews;
  const folder = mkdtempSync(path.join(process.env.RUNNER_TEMP ?? tmpdir(), 'panpress-preview-'));
  const [links, names] = [[] as string[], new Set<string>()];
  for (const file of files.slice(0, MOST_PREVIEWS)) {
    const shown = relativeTo(path.resolve(cwd, outputDir), path.resolve(cwd, file));
    // The names of a run's artifacts must differ, also between steps.
    const flat = `${artifactNameOf(options)}-${shown.replace(/["<>:|*?\r\n\\/]/g, '-')}`;
    const name = names.has(flat) ? `${names.size}-${flat}` : flat;
    names.add(name);
    try {
      copyFileSync(path.resolve(cwd, file), path.join(folder, name));
      const { url, notices } = await send(name, [path.join(folder, name)], folder, options, true);
      previews.diagnostics.push(...notices);
      previews.url ??= url;
      links.push(`<a href="${escapeHtml(url)}">${escapeHtml(shown)}</a>`);
    } catch (error) {
      previews.diagnostics.push(explainUpload(error, name, outputDir));
      break;
    }
  }
  await rmRF(folder);
  const rest =
    files.length > MOST_PREVIEWS
      ? `, and ${counted(files.length - MOST_PREVIEWS, 'more document')} in the artifact`
      : '';
  return { ...previews, html: links.length > 0 ? `<p>Open ${links.join(', ')}${rest}.</p>` : '' };
}
