import { beforeAll, expect, test } from '@jest/globals';
import { picture } from '../support/picture.js';
import { builtSides, diffIn } from './running.js';

const section = (name, more = 'See @fig:Crew and @sec:Crew.') => `# ${name} {#sec:${name}}

All about ${name}. ${more}

![Picture of ${name}](a.png){#fig:${name}}

## More ${name}

| Part | Size |
|---|--:|
| ${name} | 3 |

: Table of ${name} {#tbl:${name}}

$$x = ${name.length}$$ {#eq:${name}}

`;
const ADDED = section('Knots', 'Call `tie`, *slowly*.\n\n```python\nprint("knot")\n```\n\n- one thing\n- another');
const book = (added = '', last = 'Take 3 hands.') => ({
  'a.md': `---\ntitle: Book\n---\n\n${section('Tides')}${added}${section('Sails')}${section('Crew', last)}`,
  'a.png': picture('a'),
});
const FORMATS = ['html', 'docx', 'odt', 'pdf', 'epub', 'pptx'];
const options = { to: FORMATS, args: '--toc --number-sections' };

let sides: Record<string, string>;
beforeAll(async () => {
  sides = {
    added: await builtSides(book(), book(ADDED), options),
    typed: await builtSides(book(), book(ADDED, 'Take 4 hands.'), options),
  };
}, 120_000);

const findingsOf = async (cwd, format, old = 'old', now = 'new') =>
  (await diffIn(cwd, { old: `${old}/a.${format}`, new: `${now}/a.${format}` })).report.findings;

test.each(FORMATS)('a section that comes or goes is one edit in %s', async (format) => {
  expect(await findingsOf(sides.added, format)).toMatchObject([
    { kind: 'text', edits: 1, summary: expect.stringMatching(/\{\+(2 )?Knots/) },
  ]);
  expect(await findingsOf(sides.added, format, 'new', 'old')).toMatchObject([{ kind: 'text', edits: 1 }]);
});

test.each(FORMATS)('a number that the author changed beside it is another in %s', async (format) => {
  expect(await findingsOf(sides.typed, format)).toMatchObject([{ kind: 'text', edits: 2 }]);
});

test('a change of look beside a new section is still told', async () => {
  const side = (colour, text) => ({ 'a.md': `<style>p { color: ${colour} }</style>\n\n${text}` });
  const cwd = await builtSides(
    side('red', 'Coil the rope.'),
    side('blue', 'Coil the *rope*.\n\nKeep it dry.\n\n# Knots'),
    {
      to: 'html, docx',
    },
  );
  const looks = async (format) => (await findingsOf(cwd, format)).flatMap((finding) => finding.looks ?? []).join();
  expect([await looks('html'), await looks('docx')]).toEqual([
    expect.stringContaining('red → blue'),
    expect.stringMatching(/Coil the rope.*italic/),
  ]);
});

test.each([
  [
    'a heading of another level',
    '# A\n\n## B\n\n### C\n\nText here, and more.',
    '# A\n\n## B\n\n## C\n\nText here, and more.',
    'structure',
  ],
  ['a new first paragraph', '# A\n\nThe rope is coiled.', '# A\n\nSee [b](b.md).\n\nThe rope is coiled.', 'text'],
  ['a sign in code', 'Write `// run` here.', 'Write `//@ run` here.', 'text'],
])('%s is one finding of one edit in all formats', async (_, old, now, kind) => {
  const cwd = await builtSides({ 'a.md': old, 'b.md': 'B' }, { 'a.md': now, 'b.md': 'B' }, { to: 'html, docx, odt' });
  expect((await diffIn(cwd)).report.findings).toMatchObject([{ kind, edits: 1 }]);
});

test.each(['docx', 'odt', 'pptx'])('new numbers in a table are no change of look in %s', async (format) => {
  const table = (a, b, c) => ({
    'a.md': `| Item | Stock | Price |\n|---|---|--:|\n| Bolt | 12 | ${a} |\n| Nut | ${b} | 3 |\n| Pipe | 5 | ${c} |\n`,
  });
  const cwd = await builtSides(table(40, 7, 9), table(5, 9, 712345), { to: format });
  expect((await findingsOf(cwd, format)).map(({ kind }) => kind)).toEqual(['text']);
});

test('a page break that moves between two links is no change of text', async () => {
  const page = (between) => ({
    'a.md': `One.^[[Note](https://example.org/note)]\n\n\`\`\`{=typst}\n${between}\n\`\`\`\n\n[Two](https://example.org/two).`,
  });
  const findings = await findingsOf(
    await builtSides(page('#v(1cm)'), page('#pagebreak()'), { to: 'pdf', args: '-f markdown' }),
    'pdf',
  );
  expect(findings.map(({ kind }) => kind)).toEqual(['markup']);
});

test('a PDF in which a font is first used after a picture is read', async () => {
  const page = (pet) => ({ 'a.md': `Look.\n\n![A](a.png)\n\nOne \`code\` and *${pet}*.`, 'a.png': picture('a') });
  const { report } = await diffIn(await builtSides(page('cat'), page('dog'), { to: 'pdf' }));
  expect(report).toMatchObject({ diagnostics: [], changes: [{ summary: expect.stringContaining('[-cat-]{+dog+}') }] });
});
