import { entryOf } from '../../src/base/json.js';
import type { Measurement } from './measure.js';
import { chaptersOf } from './projects.js';
import { SHAPES } from './shapes.js';
import { FORMATS, type Given, type Workbench } from './workbench.js';

export interface Case {
  name: string;
  title: string;
  run(workbench: Workbench): Promise<Measurement>;
  /** The cases that it is compared with. */
  against?: string[];
  /** It runs another program than panpress. */
  isPeer?: true;
  /** The flags without which it cannot run. */
  needs?: (keyof Given)[];
  /** It takes minutes, so one run is steady enough. */
  once?: true;
}

const MANUAL: Case[] = [
  { name: 'peer', title: '`xargs -P` over native pandoc', isPeer: true, run: (bench) => bench.xargs(FORMATS) },
  {
    name: 'native',
    title: 'cold, same native pandoc',
    against: ['peer'],
    run: (bench) => bench.build(bench.checkout(), bench.given.pandoc, FORMATS),
  },
  {
    name: 'native-plain',
    title: "cold, same native pandoc, with `plain`: the peer's own bytes",
    against: ['peer'],
    run: (bench) => bench.build(bench.checkout(), bench.given.pandoc, FORMATS, undefined, ['--plain', '--args=-s']),
  },
  {
    name: 'peer-filter',
    title: "`xargs -P`, with a user's Lua filter",
    isPeer: true,
    run: (bench) => bench.xargs(FORMATS, [bench.filter]),
  },
  {
    name: 'native-filter',
    title: 'cold, same native pandoc and filter',
    against: ['peer-filter'],
    run: (bench) => bench.build(bench.checkout(), bench.given.pandoc, FORMATS, undefined, [`--args=${bench.filter}`]),
  },
  {
    name: 'embedded',
    title: 'cold, embedded',
    against: ['peer'],
    run: (bench) => bench.buildEmbedded(),
  },
  {
    name: 'edited',
    title: 'one page edited, fresh checkout, cache restored, embedded',
    against: ['peer'],
    async run(bench) {
      const cwd = await bench.restoredCheckout();
      bench.edit(cwd);
      return bench.build(cwd, 'embedded', FORMATS, FORMATS.length);
    },
  },
  {
    name: 'unchanged',
    title: 'nothing changed',
    against: ['peer'],
    run: async (bench) => bench.build(await bench.builtCheckout(), 'embedded', FORMATS, 0),
  },
  {
    name: 'restored',
    title: 'nothing changed, fresh checkout, cache restored',
    against: ['peer'],
    run: async (bench) => bench.build(await bench.restoredCheckout(), 'embedded', FORMATS, 0),
  },
];

const MORE: Case[] = [
  {
    name: 'hosted',
    title: 'the Action with nothing but the Actions cache: one page edited, HTML and PDF',
    run: (bench) => bench.hosted.afterEdit(bench.checkout(), (cwd) => bench.edit(cwd)),
  },
  {
    name: 'tenfold-native',
    title: 'ten times the pages, native',
    against: ['native'],
    once: true,
    run: (bench) => bench.build(bench.checkout(10), bench.given.pandoc, FORMATS),
  },
  {
    name: 'tenfold-embedded',
    title: 'ten times the pages, embedded',
    against: ['embedded'],
    once: true,
    run: (bench) => bench.build(bench.checkout(10), 'embedded', FORMATS),
  },
  {
    name: 'latex',
    title: 'PDF, `xargs -P` over native pandoc and XeLaTeX',
    once: true,
    isPeer: true,
    run: (bench) => bench.xargs(['pdf'], ['--pdf-engine=xelatex', '--from=markdown-raw_tex-tex_math_dollars']),
  },
  {
    name: 'pdf',
    title: 'PDF, cold, embedded pandoc and Typst',
    against: ['latex'],
    run: (bench) => bench.build(bench.checkout(), 'embedded', ['pdf']),
  },
];

const BOOK: Case[] = [
  {
    name: 'book-cold',
    title: 'the book as one PDF, Word file and EPUB, cold, embedded',
    needs: ['book'],
    run: (bench) => bench.buildBook(),
  },
  {
    name: 'book-edited',
    title: 'the same after one edit',
    needs: ['book'],
    run: (bench) => bench.rebuildBook(),
  },
  {
    name: 'word-peer',
    title: 'the book as one Word file, native pandoc by hand',
    isPeer: true,
    needs: ['book'],
    run(bench) {
      const cwd = bench.bookCheckout();
      return bench.byHand(cwd, ['--resource-path=src', ...chaptersOf(cwd)]);
    },
  },
  {
    name: 'word',
    title: 'the book as one Word file, cold, same native pandoc',
    against: ['word-peer'],
    needs: ['book'],
    run: (bench) => bench.run(bench.bookCheckout(), ['src', '--combine=book', '--to=docx'], bench.given.pandoc),
  },
];

const SITES: Case[] = [
  {
    name: 'mdbook-peer',
    title: 'the book as a site, by mdBook',
    isPeer: true,
    needs: ['book', 'mdbook'],
    run: (bench) => bench.peer(bench.bookCheckout(), bench.given.mdbook, ['build', '-d', 'out'], 'out/index.html'),
  },
  {
    name: 'mdbook',
    title: 'the book as a site, cold, embedded',
    against: ['mdbook-peer'],
    needs: ['book', 'mdbook'],
    run: (bench) => bench.run(bench.bookCheckout(), ['src', '--site'], 'embedded'),
  },
  {
    name: 'mdbook-edited',
    title: 'the same after one edit',
    against: ['mdbook-peer'],
    needs: ['book', 'mdbook'],
    run: (bench) => bench.rebuildSite(),
  },
  {
    name: 'mkdocs-peer',
    title: 'the MkDocs project, by MkDocs Material',
    isPeer: true,
    needs: ['site', 'mkdocs'],
    run: (bench) =>
      bench.peer(bench.siteCheckout(), bench.given.mkdocs, ['build', '-q', '-d', 'out'], 'out/sitemap.xml'),
  },
  {
    name: 'mkdocs',
    title: 'the MkDocs project, cold, embedded',
    against: ['mkdocs-peer'],
    needs: ['site', 'mkdocs'],
    run: (bench) => bench.run(bench.siteCheckout(), ['docs', '--site'], 'embedded'),
  },
];

const TESTS: Case[] = [
  {
    name: 'suite-peer',
    title: "pandoc's command tests, `xargs -P` over a shell",
    isPeer: true,
    needs: ['suite'],
    run: (bench) => bench.suiteByShell(),
  },
  {
    name: 'suite',
    title: 'the same with `panpress test`, same native pandoc',
    against: ['suite-peer'],
    needs: ['suite'],
    run: (bench) => bench.testSuite(),
  },
];

const SIZES: Case[] = Object.keys(SHAPES).flatMap((shape) =>
  [1, 10].flatMap((times): Case[] => {
    const name = times === 1 ? shape : `${shape}-tenfold`;
    return [
      {
        name: `${name}-peer`,
        title: 'native pandoc by hand',
        isPeer: true,
        run: (bench) => bench.byHand(bench.shapeCheckout(shape, times), ['a.md']),
      },
      {
        name,
        title: `one source of ${times === 1 ? 'the usual size' : 'ten times that'} as Word, same native pandoc`,
        against: [`${name}-peer`, ...(times === 1 ? [] : [shape])],
        run: (bench) => bench.run(bench.shapeCheckout(shape, times), ['a.md', '--to=docx'], bench.given.pandoc),
      },
    ];
  }),
);

const GROUPS: Readonly<Record<string, Case[]>> = {
  manual: MANUAL,
  book: BOOK,
  sites: SITES,
  tests: TESTS,
  sizes: SIZES,
  more: MORE,
};
const CASES = Object.values(GROUPS).flat();

/** The cases and groups of these names, with what they are compared with. For no name, all that can run. */
export function casesNamed(names: readonly string[], given: Given): Case[] {
  const lackOf = ({ needs = [] }: Case): string | undefined => needs.find((flag) => given[flag] === undefined);
  if (names.length === 0) return CASES.filter((one) => !lackOf(one));
  const wanted = new Set(names.flatMap((name) => entryOf(GROUPS, name)?.map((one) => one.name) ?? name));
  for (const name of wanted) {
    const found = CASES.find((one) => one.name === name);
    const all = [...Object.keys(GROUPS), ...CASES.map((one) => one.name)];
    if (!found) throw new Error(`There is no case "${name}". The groups and cases: ${all.join(', ')}.`);
    if (lackOf(found)) throw new Error(`The case "${name}" needs --${lackOf(found)}.`);
    for (const yardstick of found.against ?? []) wanted.add(yardstick);
  }
  return CASES.filter(({ name }) => wanted.has(name));
}
