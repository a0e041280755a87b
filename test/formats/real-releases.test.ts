import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { faultsOfDocuments } from '../../scripts/releases/documents.js';
import { convertIn, faultsOfFlags, faultsOfFormats, faultsOfKeys } from '../../scripts/releases/tables.js';
import { locatePandoc } from '../../src/downloads/locate.js';
import { openEngine } from '../../src/engine/open.js';
import { type Survey, surveyFormats } from '../../src/engine/survey.js';
import { translateOptions } from '../../src/formats/translation/translate.js';
import { buildIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { OFFLINE } from '../support/loopback.js';
import { condaPandocs, nativePandocs, onPath, testWith } from '../support/tools.js';

const cwd = folderWith({
  'a.md': '# One\n\n## Two\n\n`x`{.c} $y$ ![i](i.svg)\n',
  'a.typ': '#sys.inputs.at("who")',
  'a.ipynb': JSON.stringify({
    nbformat: 4,
    nbformat_minor: 2,
    metadata: {},
    cells: [
      {
        cell_type: 'code',
        metadata: {},
        execution_count: 1,
        source: [],
        outputs: [{ output_type: 'stream', name: 'stdout', text: ['result'] }],
      },
    ],
  }),
  'i.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
  'draft.html': '$if(draft)$draft$else$final$endif$',
});
// wasm:3.9 really comes through the user's npm.
const host = { cwd, env: { ...process.env, RUNNER_TOOL_CACHE: folderWith() } };

const engines = new Map();
let newest: Survey;
const SPECS = [...nativePandocs.map(({ binary }) => binary), ...(onPath('npm') ? ['wasm:3.9'] : []), 'embedded'];

beforeAll(async () => {
  for (const spec of SPECS)
    engines.set(spec, openEngine(await locatePandoc(spec, { ...OFFLINE, offline: false }, host), host));
  newest = await surveyFormats(engines.get('embedded'), () => true, host);
});
afterAll(() => Promise.all([...engines.values()].map((engine) => engine.close())));

async function output(engine, given) {
  const { options, diagnostics } = translateOptions(
    { 'input-files': ['a.md'], to: 'html', 'output-file': 'out', ...given },
    engine.version,
  );
  const { error, written } = await convertIn(cwd, engine, options);
  expect({ error, diagnostics }).toEqual({ diagnostics: [] });
  return Buffer.from(written.out);
}

describe.each(SPECS)('%s', (spec) => {
  test('takes every key and every choice once they are translated, and no key that is translated away', async () =>
    expect(await faultsOfKeys(engines.get(spec))).toEqual([]));

  test.each([
    [{ to: 'markdown', 'markdown-headings': 'atx' }, /^# One/],
    [{ to: 'markdown', 'markdown-headings': 'setext' }, /^One\n===/],
    [{ 'syntax-highlighting': 'none' }, /<code class="c">x/],
    [{ 'syntax-highlighting': 'zenburn', standalone: true }, /#303030/],
    [{ to: 'latex', 'syntax-highlighting': 'idiomatic' }, /\\lstinline/],
    [{ to: 'latex', standalone: true, 'list-of-figures': true }, /\\listoffigures/],
    [{ standalone: true, 'embed-resources': true }, /data:image\/svg|<svg/],
    [{ to: 'latex', 'embed-resources': true }, /^(?!\S*\\documentclass|% Options)/],
    [{ standalone: true, 'html-math-method': { method: 'mathjax' } }, /src="[^"]*\.js[^"]*"/],
    [{ 'html-math-method': { method: 'webtex' } }, /src="https:/],
    [{ template: 'draft.html', standalone: true, metadata: { draft: false } }, /^final/],
    [{ 'input-files': ['a.ipynb'], 'ipynb-output': 'all' }, /result/],
    [{ 'input-files': ['a.ipynb'], 'ipynb-output': 'none' }, /^(?!.*result)/s],
    [{ to: 'asciidoc_legacy' }, /latexmath:\[\$y\$\]/],
  ])('%j has its meaning', async (options, pattern) => {
    expect(String(await output(engines.get(spec), options))).toMatch(pattern);
  });

  test('splits an EPUB at split-level', async () => {
    const epub = await JSZip.loadAsync(await output(engines.get(spec), { to: 'epub', 'split-level': 2 }));
    expect(epub.file(/ch\d+\.xhtml$/)).toHaveLength(2);
  });

  if (spec === 'embedded') return;

  test('is told of exactly the formats and extensions that it lacks', async () => {
    const engine = engines.get(spec);
    const own = await surveyFormats(engine, () => true, host);
    expect([own.writes.length > 50, faultsOfFormats(engine.version, own, [newest])]).toEqual([true, []]);
  });
});

testWith(condaPandocs.length > 0).each(condaPandocs.length > 0 ? condaPandocs : [{ version: 'a release' }])(
  '$version from conda-forge agrees with our tables, and builds the main formats',
  async ({ version, binary }) => {
    const engine = openEngine({ kind: 'native', version, binary }, host);
    engines.set(binary, engine);
    const builder = (options, { cwd: folder }) => buildIn(folder, options).then(({ report }) => report);
    expect([
      ...faultsOfFormats(version, await surveyFormats(engine, () => false, host), [{ ...newest, extensions: {} }]),
      ...(await faultsOfFlags(engine)),
      ...(await faultsOfKeys(engine)),
      ...(await faultsOfDocuments(builder, binary, version)),
    ]).toEqual([]);
  },
);

test("typst-inputs, which the manual names and pandoc's defaults files refuse, reaches the reader", async () => {
  const options = { 'input-files': ['a.typ'], 'typst-inputs': { who: 'world' } };
  expect(String(await output(engines.get('embedded'), options))).toBe('<p>world</p>\n');
});
