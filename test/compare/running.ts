import JSZip from 'jszip';
import { runDiff } from '../../src/commands/diff.js';
import { resolveSettings } from '../../src/settings/settings.js';
import { hostIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { fixedNative } from '../support/tools.js';

/** Runs a command in a folder, as the library does. */
export async function run(command, cwd, options, onProgress?) {
  const host = { ...hostIn(cwd), onProgress };
  return command(await resolveSettings({ jobs: 1, ...options }, host), host);
}

export function diffIn(cwd, options = {}) {
  return run(runDiff, cwd, { old: 'old', new: 'new', ...options });
}

export function below(folder, files) {
  return Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));
}

export function sidesWith(old, now) {
  return folderWith({ ...below('old', old), ...below('new', now) });
}

export function kindsOf({ report }) {
  return Object.fromEntries(report.changes.map(({ document, kind }) => [document, kind]));
}

export function zipOf(files, compression: 'DEFLATE' | 'STORE' = 'DEFLATE') {
  const zip = new JSZip();
  for (const [name, content] of Object.entries<string | Uint8Array>(files))
    zip.file(name, content, { createFolders: false });
  return zip.generateAsync({ type: 'nodebuffer', compression });
}

/** The quickest pandoc at hand. */
export const quickPandoc = fixedNative?.binary ?? 'embedded';
