import { sumOf } from '../../base/collections.js';
import type { TestReport, TestResult, TestRow } from './report.js';

/** XML has no way to spell most control characters. */
const xml = (text: string): string =>
  text
    .replace(/[^\P{Cc}\t\n\r]|[\ufffe\uffff\p{Cs}]/gu, '\ufffd')
    .replace(/[&<>"\r]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A `testsuite` for each release, and in it a `testcase` for each test. */
export function junitOf({ releases, tests }: TestReport): string {
  const suites = releases.flatMap((release, at) => [
    `  <testsuite name="${xml(`pandoc ${release}`)}" ${countsOf(tests.map(({ results }) => results[at] as TestResult))}>`,
    ...tests.map((test) => `    ${caseOf(test, test.results[at] as TestResult)}`),
    '  </testsuite>',
  ]);
  const all = `<testsuites name="panpress" ${countsOf(tests.flatMap(({ results }) => results))}>`;
  return ['<?xml version="1.0" encoding="UTF-8"?>', all, ...suites, '</testsuites>', ''].join('\n');
}

function countsOf(results: readonly TestResult[]): string {
  const count = (wanted: string): number => results.filter(({ status }) => status === wanted).length;
  const time = sumOf(results, ({ ms }) => ms) / 1000;
  return `tests="${results.length}" failures="${count('failed')}" errors="0" skipped="${count('skipped')}" time="${time}"`;
}

function caseOf(
  { name, file, line }: TestRow,
  { release, status, ms, reason = '', kind, summary = '', diff = '' }: TestResult,
): string {
  const place = `file="${xml(file)}"${line ? ` line="${line}"` : ''}`;
  const start = `<testcase name="${xml(name)}" classname="${xml(`pandoc ${release}`)}" ${place} time="${ms / 1000}"`;
  if (status === 'passed') return `${start}/>`;
  if (status === 'skipped') return `${start}><skipped message="${xml(`Skipped, since ${reason}.`)}"/></testcase>`;
  return `${start}><failure type="${kind}" message="${xml(summary)}">${xml(diff)}</failure></testcase>`;
}
