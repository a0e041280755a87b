import { expect, test } from '@jest/globals';
import { groupDiagnostics } from '../../../src/base/diagnostics/causes.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ENGINES, holdsFor, placesOf } from './engines.js';
import { MESSAGE_CASES } from './message-cases.js';

const INSIDES = /traceback|CallStack|nameLocalName|Pandoc[A-Z]|Data\.[A-Z]|\.panpress|job-\w+\/|undefined\b|\n/;

/** The embedded engine is the newest release, so of the native ones the oldest that fits differs most. */
const isTriedOn = (item, engine) =>
  holdsFor(item, engine) && (engine === ENGINES[0] || engine === ENGINES.slice(1).find((one) => holdsFor(item, one)));

for (const engine of ENGINES) {
  const { pandocVersion } = engine;
  describeWith(pandocVersion)(engine.name, () => {
    const cases = Object.entries(MESSAGE_CASES).filter(([, item]) => isTriedOn(item, engine));
    test.each(cases)('%s', async (_name, { files, options, found, says = '' }) => {
      const { diagnostics } = await buildAfresh(files, { ...options, pandocVersion });
      expect(placesOf(diagnostics)).toEqual(found);
      expect(diagnostics[0]?.message ?? '').toContain(says);
      for (const { message } of diagnostics) expect(message).not.toMatch(INSIDES);
    });
  });
}

test('one cause has one message, wherever it is', async () => {
  const { diagnostics } = await buildAfresh({
    'a.md': '$\\foo x$\n',
    'b.md': 'Text\n\n$y + \\foo$\n',
    'c.md': '---\ntitle: a: b\n---\n',
    'd.md': '---\nauthor: A\nsubtitle: c: d\n---\n',
  });
  expect(groupDiagnostics(diagnostics).map(({ first, others }) => [first.code, others.length])).toEqual([
    ['bad-front-matter', 1],
    ['bad-math', 1],
  ]);
});

test('front matter that pandoc takes for text gets a warning, and its look-alikes get none', async () => {
  const { diagnostics } = await buildAfresh({
    'no-space.md': '---\ntitle:Big\n---\n\nText\n',
    'wide-colon.md': '---\ntitle：大\n---\n\nText\n',
    'toml.md': '---\ntitle = "Big"\n---\n\nText\n',
    'blank.md': '---\n\ntitle: Big\nauthor:\n- A\n---\n\nText\n',
    'open.md': '---\ntitle: Big\n\nText\n',
    'four.md': '----\ntitle: Big\n----\n\nText\n',
    'dash.md': '—\ntitle: Big\n—\n\nText\n',
    'fine.md': '\n---\ntitle: Big\n...\n\nText\n',
    'last.md': '---\ntitle: Big\n---',
    'rule.md': '---\n\nNote: this is prose.\nAnd so is this.\n\n---\n',
    'link.md': '---\nhttps://example.org\n---\n',
  });
  const lines = { dash: 1, four: 1, 'no-space': 2, open: 1, toml: 2, 'wide-colon': 2 };
  expect(placesOf(diagnostics)).toEqual(
    Object.entries(lines).map(([name, line]) => `warning ignored-front-matter ${name}.md:${line}`),
  );
});
