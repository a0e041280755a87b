// The examples of the manual, and what they need in order to run.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { compareVersions } from '../../src/formats/version-order.js';
import { filesIn, repository } from './folders.js';
import { assetPath, serve, tarOf } from './loopback.js';
import { condaPandocs, nativePandocs } from './tools.js';

export const MANUAL = [
  'README.md',
  ...filesIn(path.join(repository, 'docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

export const blocksOf = (page, language) =>
  [
    ...readFileSync(path.join(repository, page), 'utf8').matchAll(
      new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'),
    ),
  ].map(([, text]) => text);

const releases = [...nativePandocs, ...condaPandocs.filter(({ version }) => version === '3.6.4')].sort((a, b) =>
  compareVersions(a.version, b.version),
);

export const hasReleases = releases.length > 3;

/** A mirror whose latest release is 3.6.4. Each archive starts the real program, which would take long to pack. */
export async function startMirror() {
  const archives = await Promise.all(
    releases.map(async (release) => [
      assetPath(release.version),
      await tarOf({ 'bin/pandoc': Buffer.from(`#!/bin/sh\nexec '${release.binary}' "$@"\n`) }),
    ]),
  );
  return serve({ '/releases.txt': releases.map(({ version }) => version).join('\n'), ...Object.fromEntries(archives) });
}

/** It has every file that an example names. */
export const SAMPLE_REPOSITORY = {
  'README.md': '# Harbour\n\nWelcome.\n',
  'docs/tides.md': '# Tides\n\nHigh water is at noon.\n',
  'paper/main.tex': '\\documentclass{article}\\title{Tides}\\begin{document}Noon.\\end{document}',
  'test/tables.md': '```\n% pandoc -t plain\n*a*\n^D\na\n```\n',
  Makefile: 'test:\n\tpandoc --version\n.PHONY: test\n',
  'defaults/house.yaml': 'toc: true\n',
};
