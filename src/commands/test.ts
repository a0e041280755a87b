import { type Diagnostic, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { relativeTo } from '../base/paths.js';
import { comparingOf } from '../compare/comparing.js';
import { outputFolder } from '../compare/output-folder.js';
import { counted } from '../run/tally.js';
import { judge } from '../run/verdict.js';
import type { Settings } from '../settings/settings.js';
import { chosenFiles, findTests } from '../testing/discover.js';
import { releasesToTest } from '../testing/releases.js';
import { describeTests } from '../testing/report/describe.js';
import { junitOf } from '../testing/report/junit.js';
import { writePage } from '../testing/report/page.js';
import { reportOf, type TestReport } from '../testing/report/report.js';
import { runTests } from '../testing/run-tests.js';
import { updateExpected } from '../testing/update.js';
import { type Verdict, verdictOn } from '../testing/verdicts.js';
import { saveReport, saveText } from './save-report.js';

/** Paths are relative to the working directory, with `/`. */
export interface TestRun {
  report: TestReport;
  text: string;
  failed: boolean;
  outputDir: string;
  page: string;
  /** The page, and the outputs of the tests that failed. */
  files: string[];
  diagnostics: Diagnostic[];
}

export async function testOnReleases(settings: Settings, host: Host): Promise<TestRun> {
  const { cwd, options } = settings;
  const how = comparingOf(settings, host);
  const found: Diagnostic[] = [];
  const tests = await findTests(settings, chosenFiles(settings), how, found);
  const releases = await releasesToTest(settings, host, found);
  const pandoc =
    releases.length > 4
      ? `${releases[0]?.label} to ${releases.at(-1)?.label}`
      : releases.map(({ label }) => label).join(', ');
  host.onProgress?.({ type: 'planned', total: tests.length * releases.length, pandoc });
  const trials = await runTests(tests, releases, { host, jobs: options.jobs, isExact: options.update });

  const updated = options.update ? await updateExpected(trials, found) : undefined;
  const verdicts: Verdict[] = [];
  for (const trial of trials) verdicts.push(await verdictOn(trial));

  const diagnostics = judge(withoutRepeats([...settings.diagnostics, ...found, ...ofUntested(verdicts)]), options);
  const report = reportOf(verdicts, diagnostics, updated);
  const files = await writePage(report, verdicts, settings, how);
  saveReport(report, settings);
  saveText('junit', () => junitOf(report), settings);
  return {
    ...{ report, text: describeTests(report), diagnostics },
    failed:
      verdicts.some(({ status }) => status === 'failed') || diagnostics.some(({ severity }) => severity === 'error'),
    ...{ outputDir: relativeTo(cwd, outputFolder(settings)), page: files[0] as string, files },
  };
}

/** A suite that the embedded engine cannot run must not look green. */
function ofUntested(verdicts: readonly Verdict[]): Diagnostic[] {
  const count = verdicts.filter(({ attempt }) => 'skipped' in attempt && attempt.skipped === 'native').length;
  const severity = verdicts.every(({ status }) => status === 'skipped') ? 'error' : 'warning';
  const message = `The embedded engine could not run ${counted(count, 'test')}. Name a native release in "versions", such as latest.`;
  return count > 0 ? [{ severity, code: 'needs-native', message }] : [];
}
