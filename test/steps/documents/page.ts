import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { STEPS } from '../../../src/steps/index.js';
import { repository } from '../../support/folders.js';

test('the table in docs/fixes.md lists every fix, and nothing else', () => {
  const page = readFileSync(path.join(repository, 'docs', 'fixes.md'), 'utf8');
  const listed = [...page.matchAll(/^\| \[?`([\w-]+)`/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual(
    STEPS.filter(({ isFix }) => isFix)
      .map(({ name }) => name)
      .sort(),
  );
});
