import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { buildIn } from '../../support/build.js';
import { describeWith, newestNative, onPath, testWith } from '../../support/tools.js';
import { buildAfresh, workspaceWith } from '../../support/workspace.js';
import { ONE_OF_EACH_KIND, placesOf } from './engines.js';

const bomb = (seed) =>
  [
    `a0: &a0 ${seed}`,
    ...Array.from({ length: 9 }, (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`),
    '',
  ].join('\n');
const BOMB = bomb('lol');
const nested = (open, close = '') => `Text\n\n${open.repeat(5000)}x${close.repeat(5000)}\n`;
const template = { args: '--template t.html' };

/** Each is stopped before pandoc starts, so the engine makes no difference. */
const STOPPED = [
  ['aliases in front matter', { 'a.md': `---\n${BOMB}---\n` }, {}, 'yaml-too-large a.md:8'],
  ['aliases further down', { 'a.md': `Text\n\n---\n${bomb('[]')}...\n` }, { plain: true }, 'yaml-too-large a.md:10'],
  ['an alias in its own anchor', { 'a.md': '---\na: &a [*a]\n---\n' }, {}, 'yaml-too-large a.md:2'],
  [
    'aliases in a metadata file',
    { 'a.md': '', 'm.yaml': BOMB },
    { args: '--metadata-file m.yaml' },
    'yaml-too-large m.yaml:7',
  ],
  [
    'aliases in a bibliography',
    { 'a.md': '---\nbibliography: r.yaml\n---\n', 'r.yaml': BOMB },
    { args: '-C' },
    'yaml-too-large r.yaml:7',
  ],
  [
    'LaTeX inputs',
    { 'a.tex': '\\input{b}', 'b.tex': 'Text\n\\include{a.tex}' },
    { files: 'a.tex' },
    'include-cycle b.tex:2',
  ],
  [
    'reStructuredText includes',
    { 'd/a.rst': '.. include:: s/b.rst\n', 'd/s/b.rst': 'Text\n\n.. note::\n\n   .. include:: ../a.rst\n' },
    { files: 'd/a.rst' },
    'include-cycle d/s/b.rst:5',
  ],
  ...Object.entries({
    'quotes.md': nested('> '),
    'items.md': nested('- '),
    'divs.md': nested('::: a\nText\n\n', '\n:::\n'),
    'brackets.md': nested('[a ', '](b)'),
    'open.md': nested('['),
    'tags.html': nested('<div class="a">Text', '</div>'),
    'open.html': nested('<div>\n'),
    'groups.tex': nested('\\emph{', '}'),
    'quotes.tex': nested('\\begin{quote}\n', '\\end{quote}\n'),
  }).map(([file, text]) => [`the depths of ${file}`, { [file]: text }, { files: file }, `nested-too-deep ${file}`]),
  [
    'deep indents',
    { 'a.md': Array.from({ length: 1100 }, (_, depth) => `${'  '.repeat(depth)}- x\n`).join('') },
    {},
    'nested-too-deep a.md:1002',
  ],
  ['Org includes', { 'a.org': 'Text\n#+INCLUDE: "a.org"\n' }, { files: 'a.org' }, 'include-cycle a.org:2'],
  ['partials', { 'a.md': '', 't.html': '$p()$', 'p.html': '\n$t()$' }, template, 'include-cycle p.html:2'],
  ['partials that branch', { 'a.md': '', 't.html': '$if(x)$$t()$ $t()$$endif$' }, template, 'include-cycle t.html:1'],
];

test.each(STOPPED)('%s are stopped', async (_name, files, options, found) => {
  const { diagnostics } = await buildAfresh(files, { timeout: 10, ...options });
  expect(placesOf(diagnostics)).toEqual([expect.stringMatching(`^error ${found}(:\\d+)?$`)]);
});

test.each(['lol', '[]'])('aliases of %s in a defaults file are stopped', async (seed) => {
  await expect(buildAfresh({ 'a.md': '', 'panpress.yaml': bomb(seed) })).rejects.toMatchObject({
    diagnostic: { code: 'yaml-too-large', file: 'panpress.yaml', line: 7 },
  });
});

testWith(newestNative, onPath('mkfifo'))(
  'a job that waits for the pandocs of two endless ones does not run out of time',
  async () => {
    const files = {
      ...{ 'a.md': 'Longest, and endless', 'b.md': 'Also endless', 'c.md': 'Fine' },
      'f.lua': "function Str(word) if word.text == 'endless' then io.open('pipe') end end",
    };
    const options = { pandocVersion: newestNative.binary, args: '-L f.lua', to: 'html,docx', jobs: 2, timeout: 5 };
    const folder = workspaceWith(files);
    // Nobody writes into it, so the filter waits without using a core.
    execFileSync('mkfifo', ['pipe'], { cwd: folder });
    const { diagnostics } = await buildIn(folder, options);
    expect([...new Set(placesOf(diagnostics))]).toEqual(['error timeout a.md', 'error timeout b.md']);
  },
);

for (const { name, pandocVersion } of ONE_OF_EACH_KIND) {
  describeWith(pandocVersion)(name, () => {
    test('what only looks like a bomb or a cycle is built', async () => {
      const files = {
        'a.md': `---\nitems: [{name: &n Top, items: [{name: *n}]}]\n---\n\n\`\`\`yaml\n\n---\n${BOMB}---\n\`\`\`\n`,
        'b.tex': '% \\input{b}\n\\begin{verbatim}\n\\input{b}\n\\end{verbatim}\n\\input{twice} \\input{twice}\n',
        'twice.tex': 'Twice',
        'd.md': `${'[0, 1)\n\n<br>\n\n'.repeat(1100)}\`\`\`\n${'['.repeat(1100)}\n\`\`\`\n`,
        'c.rst': 'Write::\n\n  .. include:: c.rst\n\n.. include:: c.rst\n   :literal:\n',
        't.html': '$for(items)$$it:item()$$endfor$',
        'item.html': '($it.name$$if(it.items)$$it.items:item()$$endif$)',
      };
      const { diagnostics, text } = await buildAfresh(files, {
        pandocVersion,
        files: 'a.md\nb.tex\nc.rst\nd.md',
        ...template,
      });
      expect(diagnostics).toEqual([]);
      expect(text('_build/a.html')).toContain('(Top(Top))');
    });
  });
}
