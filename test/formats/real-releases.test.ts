import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { locatePandoc } from '../../src/downloads/locate.js';
import { openEngine } from '../../src/engine/open.js';
import { type Survey, surveyFormats } from '../../src/engine/survey.js';
import { PANDOC_KEYS } from '../../src/formats/pandoc-keys.js';
import { translateOptions } from '../../src/formats/translation/translate.js';
import { folderWith } from '../support/folders.js';
import { OFFLINE } from '../support/loopback.js';
import { nativePandocs, onPath, testWith } from '../support/tools.js';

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
  'empty.lua': '',
  'empty.txt': '',
  'meta.yaml': 'a: b',
  'syntax.xml':
    '<language name="X" version="1" section="" extensions=""><highlighting><contexts><context name="a" attribute="a" lineEndContext="#stay"/></contexts><itemDatas/></highlighting></language>',
});
// wasm:3.9 really comes through the user's npm.
const host = { cwd, env: { ...process.env, RUNNER_TOOL_CACHE: folderWith() } };

/** Values for the keys whose type does not suggest one. */
const SAMPLES = {
  from: 'markdown',
  to: 'html',
  'input-files': ['a.md'],
  'output-file': 'out',
  template: 'draft.html',
  'data-dir': '.',
  'extract-media': 'media',
  'resource-path': ['.'],
  'metadata-files': ['meta.yaml'],
  'syntax-definitions': ['syntax.xml'],
  'syntax-highlighting': 'kate',
  'pdf-engine': 'xelatex',
  'cite-method': 'natbib',
  'shift-heading-level-by': 0,
  // These would end the run early or fail it, or make it print.
  'dump-args': false,
  'ignore-args': false,
  'fail-if-warnings': false,
  trace: false,
};
const BY_TYPE = {
  boolean: true,
  integer: 2,
  integers: [1],
  text: 'empty.txt',
  texts: ['empty.txt'],
  map: { a: true, b: ['c'] },
  filters: [{ type: 'lua', path: 'empty.lua' }],
  headers: [['a', 'b']],
  math: { method: 'mathml' },
};

/** Every key, with the nth of its choices where it has some. */
const everyKey = (n) =>
  Object.fromEntries(
    Object.entries(PANDOC_KEYS).map(([key, { type }]) => [
      key,
      SAMPLES[key] ?? (Array.isArray(type) ? type[n % type.length] : BY_TYPE[type]),
    ]),
  );

const engines = new Map();
let newest: Survey;
const SPECS = [...nativePandocs.map(({ binary }) => binary), ...(onPath('npm') ? ['wasm:3.9'] : []), 'embedded'];

beforeAll(async () => {
  for (const spec of SPECS)
    engines.set(spec, openEngine(await locatePandoc(spec, { ...OFFLINE, offline: false }, host), host));
  newest = await surveyFormats(engines.get('embedded'), true, host);
});
afterAll(() => Promise.all([...engines.values()].map((engine) => engine.close())));

function run(engine, options) {
  const readPolicy = { workspace: cwd, allowed: [] };
  return engine.convert({
    cwd,
    options,
    env: {},
    epoch: 0,
    scratch: {},
    replacements: {},
    readPolicy,
    timeoutMs: 120_000,
  });
}

async function output(engine, given) {
  const { options, diagnostics } = translateOptions(
    { 'input-files': ['a.md'], to: 'html', 'output-file': 'out', ...given },
    engine.version,
  );
  const { error, written } = await run(engine, options);
  expect({ error, diagnostics }).toEqual({ diagnostics: [] });
  return Buffer.from(written.out);
}

describe.each(SPECS)('%s', (spec) => {
  test('takes every key and every choice, once translated', async () => {
    const engine = engines.get(spec);
    for (const n of [0, 1, 2, 3]) {
      const { error } = await run(engine, translateOptions(everyKey(n), engine.version).options);
      expect(error).toBeUndefined();
    }
  });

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

  test('is told of exactly the formats and extensions of the newest release that it lacks', async () => {
    const engine = engines.get(spec);
    const own = await surveyFormats(engine, true, host);
    const translated = (key, format) => translateOptions({ [key]: format }, engine.version);
    const isReported = (key, format) => translated(key, format).diagnostics.length > 0;
    for (const [key, list] of Object.entries({ from: 'reads', to: 'writes' })) {
      const lacking = newest[list].filter((format) => !own[list].includes(translated(key, format).options[key]));
      expect(newest[list].filter((format) => isReported(key, format))).toEqual(lacking);
      for (const format of own[list].filter((name) => name !== 'pdf')) {
        const names = Object.keys(newest.extensions[format]);
        const reported = names.filter((name) => isReported(key, `${format}+${name}`));
        expect([format, reported]).toEqual([format, names.filter((name) => !(name in own.extensions[format]))]);
      }
    }
    expect(own.writes.length).toBeGreaterThan(50);
  });
});

testWith(nativePandocs.length).each(nativePandocs.length > 0 ? nativePandocs : [{}])(
  'native $version itself refuses each key that is dropped or renamed for it',
  async ({ binary, version }) => {
    const { options } = translateOptions(everyKey(0), version);
    const gone = Object.entries(everyKey(0)).filter(([key]) => !(key in options) && key !== 'ipynb-output');
    expect(gone.length).toBeGreaterThan(0);
    for (const [key, value] of gone) {
      const { error } = await run(engines.get(binary), { 'input-files': ['a.md'], [key]: value });
      expect(error?.text).toContain(`Unknown option "${key}"`);
    }
  },
);

test("typst-inputs, which the manual names and pandoc's defaults files refuse, reaches the reader", async () => {
  const options = { 'input-files': ['a.typ'], 'typst-inputs': { who: 'world' } };
  expect(String(await output(engines.get('embedded'), options))).toBe('<p>world</p>\n');
});
