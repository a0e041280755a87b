// The page of changes, for tests: each release is set against the expected results.

import path from 'node:path';
import { groupBy } from '../../base/collections.js';
import type { Host } from '../../base/host.js';
import { relativeTo, stemOf } from '../../base/paths.js';
import { addChange, nothingCompared } from '../../compare/changes/compare-sides.js';
import { changeReportOf } from '../../compare/conclude.js';
import { emptySideFolder, outputFolder, PAGE_NAME, writeOutputs } from '../../compare/output-folder.js';
import type { PagePainter } from '../../compare/pictures/page-painter.js';
import { viewsOf } from '../../compare/pictures/views.js';
import { renderPage } from '../../compare/report/page.js';
import { pageData } from '../../compare/report/page-data.js';
import type { Side } from '../../compare/sides/side.js';
import type { Settings } from '../../settings/settings.js';
import type { Test } from '../test.js';
import type { Verdict } from '../verdicts.js';
import { describeTests } from './describe.js';
import type { TestReport } from './report.js';
import { tallyOfTests, verdictOfTests } from './wording.js';

/** A test as a document of a comparison, where the extension says how it is shown. */
export const asDocument = ({ name, extension }: Test): string => (name.endsWith(extension) ? name : name + extension);

export function sideOf(name: string, contents: readonly (readonly [Test, Uint8Array | undefined])[]): Side {
  return {
    name,
    files: new Map(contents.flatMap(([test, bytes]) => (bytes ? [[asDocument(test), async () => bytes]] : []))),
  };
}

export const outputIn = ({ attempt }: Verdict): Uint8Array | undefined =>
  'output' in attempt ? attempt.output : undefined;

/** Writes the page, and beside it the output of each test that failed. Tells the page first. */
export async function writePage(
  report: TestReport,
  verdicts: readonly Verdict[],
  settings: Settings,
  { host, painter }: { host: Host; painter: PagePainter },
): Promise<string[]> {
  const columns = [...groupBy(verdicts, ({ release }) => release.label)];
  const sides = columns.flatMap(([label, own]) => [
    sideOf(
      'expected',
      own.map(({ test, expected }) => [test, expected?.content]),
    ),
    sideOf(
      label,
      own.map((verdict) => [verdict.test, outputIn(verdict)]),
    ),
  ]);
  const tests = [...new Set(verdicts.map(({ test }) => test))];
  const compared = nothingCompared(sides, tests.map(asDocument));
  const outputs = columns.flatMap(([label, own], at) => {
    const folder = emptySideFolder(settings, label);
    return own.flatMap((verdict) => {
      const { test, difference, status } = verdict;
      if (difference) addChange(compared, 2 * at, asDocument(test), difference).accepted = status === 'passed';
      const output = status === 'failed' && outputIn(verdict);
      return output ? [[path.join(folder, fileNameOf(test)), output] as const] : [];
    });
  });
  const groups = compared.recurrences.groups();
  const views = await viewsOf(compared, groups, painter, host);
  const changes = {
    ...changeReportOf(compared, groups),
    diagnostics: [...report.diagnostics, ...compared.diagnostics],
  };
  const data = {
    ...pageData(changes, compared, groups, views),
    verdict: verdictOfTests(report),
    notes: [tallyOfTests(report)],
    sides: sides.map(({ name }) => name),
    // A test is its name, and for each release its status, or why it was skipped.
    tests: report.tests.map(({ name, results }) => [name, results.map(({ status, reason }) => reason ?? status)]),
  };
  const page = path.join(outputFolder(settings), PAGE_NAME);
  writeOutputs([[page, renderPage(data, describeTests(report))], ...outputs], settings.cwd);
  return [page, ...outputs.map(([file]) => file)].map((file) => relativeTo(settings.cwd, file));
}

/** One name, with nothing in it that leads out of a folder or that an artifact refuses. */
function fileNameOf(test: Test): string {
  return `${stemOf(asDocument(test).replace(/[^\p{L}\p{N}._-]+/gu, '-'))
    .replace(/^[.-]+/, '')
    .slice(-150)}${test.extension}`;
}
