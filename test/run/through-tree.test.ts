// Reading, filtering and writing in runs of their own must give the bytes of pandoc's one run. test/engine/plain.test.ts
// shows that for every flag and key. These are the things that a round trip through pandoc's JSON would lose.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect } from '@jest/globals';
import { sha256 } from '../../src/base/hash.js';
import { isAtLeast } from '../../src/formats/version-order.js';
import { splitWords } from '../../src/settings/shell-words.js';
import { buildThroughTree } from '../support/build.js';
import { filesIn, folderWith, repository } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { EPOCH, pandocItself } from '../support/reference.js';
import { sample } from '../support/sample.js';
import { nativePandocs, newestNative, testWith } from '../support/tools.js';
import { workspaceWith } from '../support/workspace.js';

const output = {
  output_type: 'display_data',
  metadata: {},
  data: { 'text/plain': 'as \u001b[1mtext', 'text/html': '<b>html</b>', 'text/latex': '$x$' },
};
const plot = {
  output_type: 'display_data',
  metadata: {},
  data: { 'text/plain': 'plot', 'image/png': picture('plot').toString('base64') },
};
const cell = { cell_type: 'code', id: 'a', execution_count: 1, metadata: {}, source: 'f()', outputs: [output, plot] };

const FILES = {
  'a.md':
    '# One\n\nText [@tides] with\ta tab <!-- note -->.\n\n## Two\n\n日本\n語\n\n![A dot](dot.png){#dot}\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n',
  'b.md': '---\nsubtitle: Own\n---\n\n\\newcommand{\\x}{y}\n\n(@) An example, [One] and $\\x$.\n',
  'c.md': '# One\n\n(@) Another, with $\\x$.\n',
  'a.rst': '=====\nTitle\n=====\n\nPart\n----\n\nText.\n',
  'a.tex': '\\graphicspath{{far/}}\\figurename\n\n\\includegraphics{lost.png}\n',
  'a.ipynb': JSON.stringify({ nbformat: 4, nbformat_minor: 5, metadata: {}, cells: [cell] }),
  'tracked.docx': readFileSync(path.join(repository, 'fixtures/plain/files/tracked.docx')),
  'dot.png': picture('dot'),
  'far/lost.png': picture('lost'),
  'books.bib': '@book{tides, title={Tides}, author={Ann Lee}, year=2020}',
  'fields.yaml': 'subtitle: From a *file*\nauthor: File\n',
  'dump.html': '$sourcefile$ $pagetitle$ $meta-json$\n$body$',
  'tells.lua': `function Meta(m) m.told = table.concat({ FORMAT, PANDOC_STATE.input_files[1], PANDOC_STATE.output_file, PANDOC_READER_OPTIONS.columns }, ' ') return m end`,
  'edits.lua': 'function Meta(m) m.author = "Filter"; m.subtitle = nil return m end',
  'levels.lua': 'function Header(h) h.content:insert(pandoc.Str(tostring(h.level))) return h end',
  'bags.lua': `function Image(i) pandoc.mediabag.insert('made.png', 'image/png', io.open('far/lost.png', 'rb'):read('a')) i.src = 'made.png' return i end`,
  'counts.lua': 'function Div(d) d.attributes.forms = tostring(#d.content) return d end',
};

/** A line, and the first release that takes it. */
const LINES = [
  ['a.md -L tells.lua --columns=33 --template dump.html -o o.html'],
  ['a.md -M author=Flag -M n=3 --metadata-file fields.yaml -L edits.lua --template dump.html -o o.html'],
  ['b.md c.md --metadata-file fields.yaml --template dump.html -o o.html'],
  ['a.md c.md --file-scope -o o.html'],
  ['a.md -M lang=de --toc -o o.docx', '2.17'],
  ['a.md -L bags.lua -o o.docx', '2.17'],
  ['a.md -L bags.lua --self-contained -M title=T -o o.html'],
  ['a.md -L levels.lua --shift-heading-level-by=-1 -s -o o.tex'],
  ['a.md -f markdown+east_asian_line_breaks --strip-comments --tab-stop=2 -o o.html'],
  ['a.md -f markdown+east_asian_line_breaks -t markdown+east_asian_line_breaks --wrap=preserve -o o.txt'],
  ['a.md -f markdown-auto_identifiers --toc -s -o o.html'],
  ['a.md -C --bibliography books.bib -L tells.lua -t markdown -o o.txt', '2.11'],
  ['a.md -C --bibliography books.bib -o o.org', '2.11'],
  ['a.md -L edits.lua -C --bibliography books.bib -s -o o.typ', '3.1.2'],
  ['a.rst -s -o o.html'],
  ['a.rst -o o.html'],
  ['a.tex -M lang=de -o o.odt', '3.0'],
  ['a.ipynb -L counts.lua -o o.html'],
  ['a.ipynb -o o.tex'],
  ['a.ipynb -t markdown --extract-media=media -o o.txt'],
  ['tracked.docx --track-changes=all -o o.html'],
];

const shown = (bytes) => (bytes.includes(0) ? sha256(bytes) : String(bytes));
const contentsOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((file) => [file, shown(readFileSync(path.join(folder, file)))]));

const natives = [...nativePandocs, newestNative || { version: 'the newest release' }];

describe.each([...natives, { version: 'embedded', binary: 'embedded' }])('on $version', ({ version, binary }) => {
  const lines = LINES.filter(([, since = '0']) => !/^\d/.test(version) || isAtLeast(version, since));
  // The releases between the oldest and the newest get a sample.
  const step = binary === 'embedded' || [natives[0], natives.at(-1)].some((one) => one.binary === binary) ? 1 : 3;
  testWith(binary).each(sample(lines, step).map(([args]) => args))('%s', async (args) => {
    const [theirs, ours] = [folderWith(FILES), workspaceWith(FILES)];
    expect(await pandocItself(binary, theirs, splitWords(args))).toMatchObject({ status: 0 });
    const diagnostics = await buildThroughTree(ours, { args, pandocVersion: binary }, { SOURCE_DATE_EPOCH: EPOCH });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(contentsOf(ours)).toEqual(contentsOf(theirs));
  });
});
