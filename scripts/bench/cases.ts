import type { Measurement } from './measure.js';
import { FORMATS, type Workbench } from './workbench.js';

export interface Case {
  name: string;
  title: string;
  run(workbench: Workbench): Promise<Measurement>;
  /** The case that it is compared with. */
  against?: string;
  /** It takes minutes, so one run is steady enough. */
  once?: true;
}

export const CASES: readonly Case[] = [
  { name: 'peer', title: '`xargs -P` over native pandoc', run: (bench) => bench.xargs(FORMATS) },
  {
    name: 'native',
    title: 'cold, same native pandoc',
    against: 'peer',
    run: (bench) => bench.build(bench.checkout(), bench.pandoc, FORMATS),
  },
  {
    name: 'peer-filter',
    title: "`xargs -P`, with a user's Lua filter",
    run: (bench) => bench.xargs(FORMATS, [bench.filter]),
  },
  {
    name: 'native-filter',
    title: 'cold, same native pandoc and filter',
    against: 'peer-filter',
    run: (bench) => bench.build(bench.checkout(), bench.pandoc, FORMATS, undefined, [`--args=${bench.filter}`]),
  },
  {
    name: 'embedded',
    title: 'cold, embedded',
    against: 'peer',
    run: (bench) => bench.buildEmbedded(),
  },
  {
    name: 'edited',
    title: 'one page edited, fresh checkout, cache restored, embedded',
    against: 'peer',
    async run(bench) {
      const cwd = await bench.restoredCheckout();
      bench.edit(cwd);
      return bench.build(cwd, 'embedded', FORMATS, FORMATS.length);
    },
  },
  {
    name: 'unchanged',
    title: 'nothing changed',
    against: 'peer',
    run: async (bench) => bench.build(await bench.builtCheckout(), 'embedded', FORMATS, 0),
  },
  {
    name: 'restored',
    title: 'nothing changed, fresh checkout, cache restored',
    against: 'peer',
    run: async (bench) => bench.build(await bench.restoredCheckout(), 'embedded', FORMATS, 0),
  },
  {
    name: 'hosted',
    title: 'the Action with nothing but the Actions cache: one page edited, HTML and PDF',
    run: (bench) => bench.hosted.afterEdit(bench.checkout(), (cwd) => bench.edit(cwd)),
  },
  {
    name: 'tenfold-native',
    title: 'ten times the pages, native',
    against: 'native',
    once: true,
    run: (bench) => bench.build(bench.checkout(10), bench.pandoc, FORMATS),
  },
  {
    name: 'tenfold-embedded',
    title: 'ten times the pages, embedded',
    against: 'embedded',
    once: true,
    run: (bench) => bench.build(bench.checkout(10), 'embedded', FORMATS),
  },
  {
    name: 'latex',
    title: 'PDF, `xargs -P` over native pandoc and XeLaTeX',
    once: true,
    run: (bench) => bench.xargs(['pdf'], ['--pdf-engine=xelatex', '--from=markdown-raw_tex-tex_math_dollars']),
  },
  {
    name: 'pdf',
    title: 'PDF, cold, embedded pandoc and Typst',
    against: 'latex',
    run: (bench) => bench.build(bench.checkout(), 'embedded', ['pdf']),
  },
];

/** The cases of these names, with those that they are compared with. */
export function withYardsticks(names: readonly string[]): Case[] {
  const wanted = new Set(names);
  for (const name of names) {
    const found = CASES.find((one) => one.name === name);
    if (!found) throw new Error(`There is no case "${name}". The cases: ${CASES.map((one) => one.name).join(', ')}.`);
    if (found.against) wanted.add(found.against);
  }
  return CASES.filter(({ name }) => wanted.has(name));
}
