// What BibTeX reads in a `.bib` file, and pandoc does not.

import { entryOf } from '../../base/json.js';
import { LAYOUT_COMMANDS, SIGNS_OF_TEX } from '../../resources/latex/layout.js';
import { unknownCommandsAmong } from '../../resources/latex/unknown-commands.js';
import type { Draft } from '../../run/draft.js';
import { placeAmong } from '../../run/locate.js';
import { parse } from '../../run/shared-readings.js';
import { collect } from '../../tree/walk.js';

/** Astronomy's database writes these for a journal's name, and its classes define them. */
const JOURNALS: Readonly<Record<string, string>> = {
  ...{
    aj: 'AJ',
    apj: 'ApJ',
    apjl: 'ApJL',
    apjs: 'ApJS',
    aap: 'A\\&A',
    aaps: 'A\\&AS',
    aapr: 'A\\&A Rev.',
    araa: 'ARA\\&A',
  },
  ...{ mnras: 'MNRAS', pasp: 'PASP', pasj: 'PASJ', pasa: 'PASA', nat: 'Nature', icarus: 'Icarus', jcap: 'JCAP' },
  ...{
    prd: 'Phys. Rev. D',
    prl: 'Phys. Rev. Lett.',
    physrep: 'Phys. Rep.',
    procspie: 'Proc. SPIE',
    solphys: 'Sol. Phys.',
  },
  ...{ ssr: 'Space Sci. Rev.', apss: 'Ap\\&SS', jgr: 'J. Geophys. Res.', grl: 'Geophys. Res. Lett.' },
};
/** A formula, an address or a path is matched too, so that nothing inside it is. */
const COMMAND = /\$[^$\n]*\$|\b(?:url|doi|file|abstract)\s*=\s*(?:\{[^{}]*\}|.*)|\\([a-zA-Z]+)(\s*\{)?|\\./gim;

/** Pandoc takes the inner braces for a part of it. */
const BRACED_ADDRESS = /(?<=\b(?:url|doi)\s*=\s*)["{]\{([^{}]*)\}["}]/gi;

/** The entries that are cited, and those that they need. */
function entriesInUse({ document }: Draft, bib: string): { all: string[]; used: string[] } {
  const cited = new Set(collect(document, 'Cite').flatMap(({ c }) => c[0].map(({ citationId }) => citationId)));
  for (const [, key = ''] of bib.matchAll(/crossref\s*=\s*["{]([^"}]*)/gi)) cited.add(key);
  const all = bib.split(/^(?=[ \t]*@\w+\s*[{(])/m);
  const used = all.filter((entry) => {
    const [, type = '', key = ''] = /^\s*@(\w+)\s*[{(]\s*([^,\s]*)/.exec(entry) ?? [];
    return /^string$/i.test(type) || (key !== '' && (cited.has(key) || cited.has('*')));
  });
  return { all, used };
}

/** Citeproc drops a command that pandoc does not know, with its argument. Nothing where the file has none. */
export async function withCommandsKept(draft: Draft, file: string, bib: string): Promise<string | undefined> {
  const { all, used } = entriesInUse(draft, bib);
  const names = [...new Set(Array.from(used.join('').matchAll(COMMAND)).flatMap(([, name]) => name ?? []))];
  const unknown = await unknownCommandsAmong(draft, names);
  const meanings = {
    ...JOURNALS,
    ...SIGNS_OF_TEX,
    ...(draft.facts.macrosOfWorks as Record<string, string> | undefined),
  };
  const kept = (written: string, name = '', brace = '', _at = 0, entry = ''): string => {
    if (!unknown.has(name)) return written;
    const meaning = entryOf(meanings, name);
    if (meaning !== undefined) return meaning + brace;
    if (brace || Object.hasOwn(LAYOUT_COMMANDS, name)) return brace;
    // An abbreviation may never be used.
    if (/^\s*@string/i.test(entry)) return name;
    const message = `"\\${name}" is not known, and is printed as typed. Write its words in its place.`;
    draft.report('warning', 'latex-only', message, placeAmong(draft, [file], written) ?? { file });
    return `\\textbackslash{}${name}`;
  };
  const mended = (entry: string): string => entry.replace(COMMAND, kept).replace(BRACED_ADDRESS, '{$1}');
  const text = all.map((entry) => (used.includes(entry) ? mended(entry) : entry)).join('');
  return text === bib ? undefined : text;
}

/** A `.bib` without the entries that pandoc cannot read, each of which is reported if it is cited. */
export async function soundEntriesOf(draft: Draft, file: string, bib: string): Promise<string> {
  const text = (await withCommandsKept(draft, file, bib)) ?? bib;
  const { used: entries } = entriesInUse(draft, text.replace(/^[ \t]*%.*/gm, ''));
  // BibTeX forgives a comma that is missing between two fields.
  const mended = entries.map((entry) =>
    entry.replace(/(?<=[}"\d])[ \t]*,?[ \t]*(?:%.*)?(?=\n\s*[\w-]+\s*=\s*[{"\w])/g, ','),
  );
  const read = await parse(
    draft,
    mended.map((entry) => ({ text: entry, from: 'biblatex' })),
  );
  for (const entry of entries.filter((_, at) => !read[at])) {
    const [start = ''] = entry.trim().split('\n');
    const message = 'Pandoc cannot read this entry, so it was left out. Look for a brace or a comma that is missing.';
    draft.report('warning', 'bad-bibliography', message, placeAmong(draft, [file], start) ?? { file });
  }
  return mended.filter((_, at) => read[at]).join('\n');
}
