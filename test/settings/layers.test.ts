import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { folderWith } from '../support/folders.js';
import { pandocItself } from '../support/reference.js';
import { buildAfresh } from '../support/workspace.js';

const NAMES = ['x', 'y', 'z'];
const name = fc.constantFrom(...NAMES);
const oneOrMany = (item) => fc.oneof(item, fc.array(item, { maxLength: 2 }));
const value = fc.oneof(
  name,
  fc.boolean(),
  fc.nat(9),
  fc.array(name, { maxLength: 2 }),
  fc.dictionary(name, name, { noNullPrototype: true }),
);
const fields = fc.dictionary(fc.constantFrom('a', 'b'), value, { noNullPrototype: true });

const layer = fc.record(
  {
    metadata: fields,
    variables: fields,
    'metadata-file': oneOrMany(name.map((stem) => `${stem}.meta`)),
    'metadata-files': fc.array(
      name.map((stem) => `${stem}.meta`),
      { maxLength: 2 },
    ),
    css: oneOrMany(name.map((stem) => `${stem}.css`)),
    'include-in-header': oneOrMany(name.map((stem) => `\${FOLDER}${stem}.html`)),
    filters: fc.array(
      fc.oneof(
        name.map((stem) => `${stem}.lua`),
        fc.constant('citeproc'),
      ),
      { maxLength: 2 },
    ),
    citeproc: fc.boolean(),
    'resource-path': fc.array(name, { maxLength: 2 }),
    toc: fc.boolean(),
    'table-of-contents': fc.boolean(),
    'number-sections': fc.boolean(),
    'shift-heading-level-by': fc.nat(2),
    'title-prefix': name,
    to: fc.constantFrom('html', 'html4'),
    writer: fc.constantFrom('html', 'latex'),
    'indented-code-classes': fc.array(fc.constantFrom('ini', 'diff'), { maxLength: 2 }),
  },
  { requiredKeys: [], noNullPrototype: true },
);

const FILES = {
  'doc.md': '---\nreferences: [{id: r, title: T}]\n---\n\n# Head\n\n@r\n\n    code\n',
  'dump.tpl':
    '$meta-json$\n$for(a)$$a$;$a.x$;$endfor$|$for(b)$$b$;$b.y$;$endfor$|$css$|$title-prefix$|$header-includes$|$toc$\n$body$',
  ...Object.fromEntries(
    NAMES.flatMap((stem) => [
      [`${stem}.meta`, `from-file: ${stem}\n${stem}: 1\n`],
      [`inc/${stem}.html`, `<!-- ${stem} -->`],
      // Each filter leaves its name, what citeproc has done so far, and the resource path.
      [
        `${stem}.lua`,
        `function Pandoc(d) d.blocks:insert(pandoc.Para('${stem} ' .. #d.blocks .. table.concat(PANDOC_STATE.resource_path, ':'))) return d end`,
      ],
    ]),
  ),
};

test("layered and included defaults files merge as in pandoc's command line", async () => {
  const property = fc.asyncProperty(
    fc.array(layer, { minLength: 4, maxLength: 4 }),
    fc.subarray(['c', 'd']),
    fc.subarray(['d']),
    async ([a, b, c, d], ofB, ofC) => {
      const layers = { a, b: { ...b, defaults: ofB }, c: { ...c, defaults: ofC }, d };
      const files = {
        ...FILES,
        ...Object.fromEntries(
          Object.entries(layers).map(([stem, keys]) => [`${stem}.yaml`, stringify(keys, { version: '1.1' })]),
        ),
      };
      const args = ['doc.md', '--template=dump.tpl', '-o', 'out.html'];
      const theirs = folderWith(files);
      expect(await pandocItself('embedded', theirs, ['-d', 'a', '-d', 'b', ...args], { FOLDER: 'inc/' })).toMatchObject(
        { status: 0 },
      );
      const ours = await buildAfresh(files, { plain: true, defaults: ['a', 'b'], args }, { FOLDER: 'inc/' });
      expect(ours.text('out.html')).toBe(readFileSync(path.join(theirs, 'out.html'), 'utf8'));
    },
  );
  await fc.assert(property, {
    seed: 20_260_302,
    numRuns: Number(process.env.PANPRESS_TEST_RUNS ?? 12),
    endOnFailure: true,
  });
});
