import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from '@jest/globals';
import { compareVersions } from '../../src/formats/version-order.js';

const pandocFolder = process.env.PANPRESS_TEST_PANDOCS;

const folders = pandocFolder && existsSync(pandocFolder) ? readdirSync(pandocFolder) : [];
const binaryIn = (folder) => path.join(pandocFolder, folder, 'bin', 'pandoc');

/** The native releases in `$PANPRESS_TEST_PANDOCS/VERSION/bin`, oldest first. Tests may rely on what these write. */
export const nativePandocs = folders
  .filter((folder) => folder !== 'newest')
  .sort(compareVersions)
  .map((version) => ({ version, binary: binaryIn(version) }));

const condaFolder = pandocFolder && path.join(pandocFolder, '..', 'conda-forge');

/** A spread of further releases, beside that folder. One cheap test runs on each. */
export const condaPandocs = (condaFolder && existsSync(condaFolder) ? readdirSync(condaFolder) : []).map((version) => ({
  version,
  binary: path.join(condaFolder, version, 'bin', 'pandoc'),
}));

const crossrefFolder = pandocFolder && path.join(pandocFolder, '..', 'crossref', 'bin');

/** The pandoc that has the real pandoc-crossref beside it. */
export const pandocWithCrossref = crossrefFolder && existsSync(crossrefFolder) && path.join(crossrefFolder, 'pandoc');

export const oldestNative = nativePandocs.at(0);
export const fixedNative = nativePandocs.at(-1);

/** The release in `newest/bin` moves on, so a test of it expects only what must hold for every release. */
export const newestNative = folders.includes('newest') && {
  version: /\d[\d.]+/.exec(execFileSync(binaryIn('newest'), ['--version'], { encoding: 'utf8' }))[0],
  binary: binaryIn('newest'),
};

export function onPath(program) {
  const names = process.platform === 'win32' ? [`${program}.exe`] : [program];
  return (process.env.PATH ?? '')
    .split(path.delimiter)
    .flatMap((folder) => names.map((name) => path.join(folder, name)))
    .find((file) => existsSync(file));
}

/** Whether TeX is installed, and has all these files. */
export const hasTex = (...files) =>
  onPath('pdflatex') && onPath('kpsewhich') && files.every((file) => spawnSync('kpsewhich', [file]).status === 0);

/** npm's own manual, which comes with Node: 91 pages of real Markdown. */
export const npmManual = ['../lib/node_modules', 'node_modules']
  .map((modules) => path.resolve(path.dirname(process.execPath), modules, 'npm/docs/content'))
  .find((folder) => existsSync(folder));

/** `test`, reported as skipped where something that it needs is missing. */
export const testWith = (...needs) => (needs.every(Boolean) ? test : test.skip);
export const describeWith = (...needs) => (needs.every(Boolean) ? describe : describe.skip);
