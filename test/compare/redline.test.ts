import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { ooxmlValidator, validated } from '../support/ooxml.js';
import { picture } from '../support/picture.js';
import { describeWith, newestNative, onPath, testWith } from '../support/tools.js';
import { builtSides, diffIn, quickPandoc, run, sidesWith } from './running.js';

const OLD = `# Pets

We keep a *black cat* and [a fish](https://example.com/fish).^[It sleeps all day.]

This paragraph goes,^[And so does its note.] with $a^2$.

- Food
- Water

| Name | Age |
|------|-----|
| Tom  | 3   |
| Kit  | 1   |

![](old.png)

The last words.
`;
const NEW = `# Our pets

We keep a *brown dog* and [a fish](https://example.com/fish).^[It barks all day.]

- Food
- Walks
- Water

| Name | Age |
|------|-----|
| Tom  | 4   |

![](new.png)

Something else entirely.^[With a new note.]
`;

/** The words that pandoc reads, in order. It keeps the empty shells of deleted rows and notes, which Word drops. */
const wordsIn = (file, how = 'accept') =>
  execFileSync(newestNative.binary, [file, '-t', 'plain', `--track-changes=${how}`], { encoding: 'utf8' })
    .replace(/\[\d\]/g, '')
    .match(/[\p{L}\p{N}]+/gu);

describeWith(newestNative)('a redline', () => {
  let cwd: string;
  const inCwd = (file) => path.join(cwd, file);
  beforeAll(async () => {
    cwd = await builtSides(
      { 'a.md': OLD, 'old.png': picture('old') },
      { 'a.md': NEW, 'new.png': picture('new') },
      { to: 'docx' },
    );
    expect((await diffIn(cwd, { redline: true })).report.redlines).toEqual(['_build/a.redline.docx']);
  });

  test.each([
    ['accept', 'new'],
    ['reject', 'old'],
  ])('%s all gives the %s text', (how, side) => {
    expect(wordsIn(inCwd('_build/a.redline.docx'), how)).toEqual(wordsIn(inCwd(`${side}/a.docx`)));
  });

  testWith(ooxmlValidator)('is valid', () => {
    expect(validated(inCwd('_build/a.redline.docx'))).toMatchObject({ ok: true, errors: [] });
  });

  testWith(onPath('git'))('is written for each changed page, also where the step builds no Word file', async () => {
    const checkout = commit(folderWith(), { 'a.md': 'One cat', 'same.md': 'Same' });
    writeFiles(checkout, { 'a.md': 'One dog' });
    const { report } = await run(runCompare, checkout, { base: 'HEAD', redline: true, pandocVersion: quickPandoc });
    expect(report.redlines).toEqual(['_build/a.redline.docx']);
    expect(wordsIn(path.join(checkout, report.redlines[0]), 'reject')).toEqual(['One', 'cat']);
  });
});

test('a changed document that has no Word file gets a warning in place of a redline', async () => {
  const { diagnostics } = await diffIn(sidesWith({ 'a.txt': 'cat' }, { 'a.txt': 'dog' }), { redline: true });
  expect(diagnostics).toMatchObject([{ code: 'no-redline', file: 'a.txt' }]);
});
