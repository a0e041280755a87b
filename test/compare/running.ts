import { symlinkSync } from 'node:fs';
import path from 'node:path';
import JSZip from 'jszip';
import { runDiff } from '../../src/commands/diff.js';
import { resolveSettings } from '../../src/settings/settings.js';
import { buildFiles, hostIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { fixedNative, onPath } from '../support/tools.js';

// LibreOffice would draw pages in every comparison, which takes seconds and changes no verdict.
const programs = folderWith();
for (const program of process.platform === 'win32' ? [] : ['git', 'git-lfs', 'sh', 'node', 'npm'].filter(onPath))
  symlinkSync(onPath(program), path.join(programs, program));
const withoutLibreOffice = process.platform === 'win32' ? {} : { PATH: programs };

/** Runs a command in a folder, as the library does. */
export async function run(command, cwd, options, { env = {}, onProgress = undefined } = {}) {
  const host = { ...hostIn(cwd, { ...withoutLibreOffice, ...env }), onProgress };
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

/** The quickest installed pandoc. */
export const quickPandoc = fixedNative?.binary ?? 'embedded';

/** Builds each side's files into `old` and `new` of one folder. */
export async function builtSides(old, now, options) {
  const sides = {};
  for (const [side, files] of Object.entries({ old, new: now })) {
    const { report, bytes } = await buildFiles(files, { pandocVersion: quickPandoc, ...options });
    for (const file of report.documents.flatMap(({ files: own }) => own))
      sides[file.replace('_build', side)] = bytes(file);
  }
  return folderWith(sides);
}
