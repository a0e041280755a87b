const lua = (script) => ({ files: { 'a.md': 'Text\n', 'f/x.lua': script }, options: { args: '-L f/x.lua' } });
const template = (text, more = {}) => ({
  files: { 'a.md': 'Text\n', 't/t.html': text, ...more },
  options: { args: '--template t/t.html' },
});
const citing = (name, text, flag = '--bibliography') => ({
  since: '2.11',
  files: { 'a.md': 'See [@a].\n', [name]: text },
  options: { args: `--citeproc ${flag} ${name}` },
});
const one = (name, text, options = {}) => ({ files: { [name]: text }, options: { files: name, ...options } });
const book = (second, options = {}) => ({
  files: { 'a.md': '# One\n\nText\n', 'b.md': second },
  options: { combine: 'book', ...options },
});
const BIB = '@book{a, title={T}, author={A}, year=2000}\n';

/** Files and options; every diagnostic that they give; and words of the first message. */
export const MESSAGE_CASES = {
  'an untitled page, in a language that pandoc lacks, fails nothing': {
    ...one('a.md', '---\nlang: tlh\n---\n\nText\n', {
      failOn: 'warning',
      ignore: 'missing-translation',
      args: '--embed-resources',
    }),
    found: [],
  },
  'faults in the second source of a combined document': {
    ...book(
      '# A {#x}\n\n# B {#x}\n\n\n[r]: one\n[r]: two\n\n[^n]: Unused\n\nSee [r][^d].\n\n[^d]: One\n\n[^d]: Two\n\n$\\foo x$\n\nAgain $\\foo x$\n\n$\\frac{a}{b}$\n',
      { plain: true },
    ),
    since: '2.14',
    found: [
      'warning bad-math b.md:17',
      'warning bad-math b.md:19',
      'warning duplicate-id b.md:3',
      'warning duplicate-link-reference b.md:7',
      'warning duplicate-note b.md:15',
      'warning math-as-tex b.md:21',
      'warning unused-note b.md:9',
    ],
  },
  'lines that old releases count through all sources': {
    ...book('Text [r]\n\n[r]: one\n[r]: two\n\n[^n]: Unused\n', { plain: true }),
    found: ['warning duplicate-link-reference b.md:4', 'warning unused-note b.md:6'],
  },
  'a duplicate id in a list': {
    ...one('a.md', '# A {#x}\n\nText\n\n- Item\n\n  # B {#x}\n\nMore\n'),
    since: '2.14',
    found: ['warning duplicate-id a.md:7'],
  },
  'bad mathematics': {
    ...one('a.md', 'Text\n\n$$\nx +\n\\foo y\n$$\n', { to: 'docx' }),
    found: ['warning bad-math a.md:3'],
    says: 'does not know \\foo',
  },
  'an unclosed div': {
    ...one('a.md', 'Text\n\n::: box\nMore\n'),
    since: '3.10',
    found: ['warning unclosed-div a.md:3'],
  },
  'a missing citation': {
    since: '2.11',
    files: { 'a.md': 'See [@a].\n', 'b.md': 'Write to me@no.org, or `@no`.\n\nSee [@no].\n', 'r.bib': BIB },
    options: { combine: 'book', args: '--citeproc --bibliography r.bib' },
    found: ['warning missing-citation b.md:3'],
    says: '"no"',
  },
  'a missing image under plain': {
    ...one('a.md', 'Text\n\n![Alt](<no such.png>)\n', { to: 'docx', plain: true }),
    found: ['warning missing-image a.md:3'],
    says: 'no such.png',
  },
  'a colon in front matter': {
    ...one('a.md', '---\nauthor: A\ntitle: Part 1: Start\n---\n'),
    since: '2.17',
    found: ['error bad-front-matter a.md:3'],
    says: 'Put the value in quotes',
  },
  'a colon in front matter, which is dropped': {
    ...book('---\nauthor: A\ntitle: Part 1: Start\n---\n\nText\n'),
    before: '2.10',
    found: ['warning bad-front-matter b.md:3'],
  },
  'an open quote in a later block': {
    ...book('```\n\n---\nshown: a: b\n---\n```\n\n---\ntitle: "Open\nauthor: A\n---\n'),
    since: '2.17',
    found: ['error bad-front-matter b.md:9'],
    says: 'never closed',
  },
  'emphasis that is an alias': {
    ...one('a.md', '---\na: b\ntitle: *Big*\n---\n'),
    since: '2.17',
    found: ['error bad-front-matter a.md:3'],
  },
  'a field that is set twice': {
    ...one('a.md', '---\ntitle: A\ntitle: B\n---\n'),
    since: '3.10',
    found: ['warning doubtful-yaml a.md:3'],
  },
  'a tab in a metadata file': {
    files: { 'a.md': 'Text\n', 'm.yaml': 'author:\n\t- A\n' },
    options: { args: '--metadata-file m.yaml' },
    since: '2.17',
    found: ['error bad-metadata-file m.yaml:2'],
    says: 'Use spaces',
  },
  'a bad metadata file, which is dropped': {
    files: { 'a.md': 'Text\n', 'm.yaml': 'a: 1\ntitle: a: b\n' },
    options: { args: '--metadata-file m.yaml' },
    before: '2.10',
    found: ['warning bad-metadata-file m.yaml:2'],
  },
  'a code fence in a metadata file': {
    files: { 'a.md': 'Text\n', 'm.yaml': '```yaml\ntitle: A\n```\n' },
    options: { args: '--metadata-file m.yaml' },
    only: 'embedded',
    found: ['error bad-metadata-file m.yaml:1'],
    says: 'code fence',
  },
  'a no-break space after a key': {
    ...one('a.md', '---\nauthor: A\ntitle:\u00a0B\ndate: C\n---\n'),
    only: 'embedded',
    found: ['error bad-front-matter a.md:3'],
    says: 'no-break space',
  },
  'no-break spaces as an indent': {
    ...one('a.md', '---\nauthor:\n\u00a0\u00a0name: A\n---\n'),
    only: 'embedded',
    found: ['warning doubtful-yaml a.md:3'],
  },
  'a list as a metadata file': {
    files: { 'a.md': 'Text\n', 'm.yaml': '- a\n' },
    options: { args: '--metadata-file m.yaml' },
    since: '2.17',
    found: ['error bad-metadata-file m.yaml:1'],
  },
  'a Lua error after other output': {
    ...lua('io.stderr:write("noise\\n")\nfunction Str(e)\n  return e.a.b\nend'),
    found: ['error lua-error f/x.lua:3'],
    says: "failed: attempt to index a nil value (field 'a'). Correct",
  },
  'bad Lua syntax': { ...lua('\nfunction Str(e\n  return 1\nend'), found: ['error lua-error f/x.lua:3'] },
  'a missing Lua module': {
    ...lua('\nrequire "nope"'),
    found: ['error lua-error f/x.lua:2'],
    says: 'module "nope" was not found',
  },
  'a wrong argument in Lua': {
    ...lua('function Para()\n  return pandoc.Header("x")\nend'),
    since: '2.17',
    found: ['error lua-error f/x.lua:2'],
  },
  'a wrong result in Lua': { ...lua('function Str() return 5 end'), found: ['error lua-error f/x.lua'] },
  'a warning from Lua': {
    ...lua('\nwarn("Careful")'),
    since: '3.1',
    found: ['warning filter-warning f/x.lua:2'],
    says: 'Careful',
  },
  'a JSON filter that throws': {
    files: { 'a.md': 'Text\n', 'f.js': '\nthrow new Error("boom");\n' },
    options: { args: '--filter f.js' },
    only: 'native',
    found: ['error filter-failed f.js:2'],
    says: 'Error: boom',
  },
  'a dollar in a template': {
    ...template('$body$\nCosts $5 each\n'),
    found: ['error bad-template t/t.html:2'],
    says: '$$',
  },
  'a fault in a partial': {
    ...template('$p()$', { 't/p.html': 'a\n\n$if(\n' }),
    found: ['error bad-template t/p.html:3'],
  },
  'a missing partial': { ...template('a\n$p()$\n'), found: ['error bad-template t/t.html:2'], says: 't/p.html' },
  'an open BibTeX entry': {
    ...citing('r.bib', `${BIB}\n@book{b,\n title={x\n author=y`),
    found: ['error bad-bibliography r.bib:3'],
  },
  'bad CSL JSON': { ...citing('r.json', '[{"id": "a",\n"title" "x"}]'), found: ['error bad-bibliography r.json:2'] },
  'bad CSL YAML': {
    ...citing('r.yaml', 'references:\n- id: a\n  title: a: b\n'),
    found: ['error bad-bibliography r.yaml:3'],
  },
  'a bibliography of no format': { ...citing('r.foo', 'x'), found: ['error bad-bibliography r.foo'] },
  'a bad style': {
    ...citing('s.csl', '<style>\n<a>\n</style>', '--csl'),
    found: ['error bad-citation-style s.csl:3'],
    says: '<a> is not closed',
  },
  'a missing bibliography under plain': {
    ...one('a.md', '---\nbibliography: no.bib\n---\n\n[@a]\n', { args: '--citeproc', plain: true }),
    since: '2.11',
    found: ['error missing-resource a.md:2'],
  },
  'an open LaTeX environment': {
    ...one('a.tex', 'Text\n\n\\begin{itemize}\n\\item x\n\n\nMore\n'),
    found: ['warning bad-syntax a.tex:3'],
  },
  'an open LaTeX environment that pandoc reads': {
    ...one('a.tex', 'Text\n\n\\begin{itemize}\n\\item x\n\n\nMore\n', { without: 'latex-sources' }),
    found: ['error bad-syntax a.tex:3'],
  },
  'two macros that use each other': {
    ...one('a.tex', '\n\\def\\x{\\y}\\def\\y{\\x}\\x\n'),
    found: ['error macro-loop a.tex:2'],
  },
  'a macro that expands to itself': {
    ...one('a.tex', '\n\\newcommand{\\x}{\\x}\\x\n', { without: 'latex-sources' }),
    found: ['error macro-loop a.tex:2'],
  },
  'a macro that is defined twice': {
    ...one('a.tex', '\\newcommand{\\x}{a}\n\\newcommand{\\x}{b}\n\n\\x\n', { without: 'latex-sources' }),
    found: ['warning duplicate-macro a.tex:2'],
  },
  'references and an include in reStructuredText': {
    ...one('a.rst', 'Text\n\nSee foo_.\n\nAnd |x|.\n\n.. include:: no.rst\n\nEnd\n', { plain: true }),
    found: [
      'warning missing-include a.rst:7',
      'warning missing-reference a.rst:3',
      'warning missing-reference a.rst:5',
    ],
  },
  'bad XML': {
    ...one('a.xml', '<a>\n<b></a>', { args: '-f docbook' }),
    since: '2.17',
    found: ['error bad-syntax a.xml:2'],
  },
  'a bad notebook': { ...one('a.ipynb', '{\n"a" 1}'), found: ['error bad-syntax a.ipynb:2'] },
  'an empty Word file': { ...one('a.docx', ''), found: ['error damaged-file a.docx'] },
  'a damaged reference document': {
    files: { 'a.md': 'Text\n', 'r.docx': 'no zip' },
    options: { to: 'docx', args: '--reference-doc r.docx' },
    found: ['error damaged-file r.docx'],
  },
  'a bad theme': {
    files: { 'a.md': 'Text\n', 't.theme': '{' },
    options: { args: '--highlight-style t.theme' },
    found: ['error bad-highlighting t.theme'],
  },
  'a PDF as a source': { ...one('a.pdf', '%PDF'), found: ['error unsupported-format a.pdf'] },
  'an unknown extension': { ...one('a.foo', 'Text'), found: ['warning guessed-format a.foo'] },
  '--quiet': { ...one('a.md', '[^n]: Unused\n', { args: '--quiet' }), found: [] },
  '--verbose': {
    ...one('a.md', 'Text\n\n<hr class="x">\n', { to: 'latex', args: '--verbose', plain: true }),
    found: ['notice skipped-content a.md:3'],
  },
};
