import { expect, test } from '@jest/globals';
import spec from 'commonmark-spec';
import { firstDifferenceOf, seenInHtml } from '../../scripts/like-github/seen.js';
import { buildFiles } from '../support/build.js';

/** The examples that come out otherwise, by the reason. */
const EXCEPTIONS = {
  'Two rules on the first two lines are empty front matter, as Jekyll asks for.': [98],
};

test("the examples of CommonMark's specification have its blocks and words, but for the listed ones", async () => {
  const withTabs = (text) => text.replaceAll('→', '\t');
  const files = Object.fromEntries(spec.tests.map(({ number, markdown }) => [`${number}.md`, withTabs(markdown)]));
  const built = await buildFiles(files, { without: 'title', offline: true, args: '--standalone=false' });
  const differing = spec.tests.flatMap(({ number, html, markdown }) => {
    const { status } = built.report.documents.find(({ sources }) => sources[0] === `${number}.md`);
    const found = status === 'failed' ? '' : built.text(`_build/${number}.html`);
    const difference = firstDifferenceOf(seenInHtml(withTabs(html)), seenInHtml(found));
    return difference ? [{ number, markdown, difference }] : [];
  });
  const excepted = Object.values(EXCEPTIONS).flat();
  expect(spec.tests).toHaveLength(652);
  expect(differing.filter(({ number }) => !excepted.includes(number))).toEqual([]);
  expect(differing.map(({ number }) => number)).toEqual(excepted.toSorted((a, b) => a - b));
});
