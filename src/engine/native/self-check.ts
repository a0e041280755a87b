// Learns what a binary's resident loop can be trusted with, by converting small documents both ways.

import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { remembered } from '../../base/collections.js';
import { codeHash } from '../../base/version.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { splitFormat } from '../../formats/spec.js';
import { readerFor } from '../command-line-effects.js';
import { ASK_TIMEOUT_MS, type Conversion, type Converted, SCRATCH } from '../engine.js';
import { MARKDOWN_READERS, READER_FIELDS, WRITER_FIELDS } from '../resident/proven.js';
import { hashOfBinary, learnOnce } from './binary-facts.js';

const DOT = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg==';

const FILES = {
  'a.md': `---\ntitle: A *title*\nidentifier: a\nboth: own\n---\n
# One {#same}\n\nMr. Smith's "line", which is long enough to be wrapped at one width and not at another,[^n] has $x^2$,
<!-- a comment --> [a link][b], [@c] and ![a dot](data:image/png;base64,${DOT}).\n\n[^n]: A note.\n\n[b]: b\n[b]: c\n
## Two {#same}\n\n\`\`\`json\n{"é":\t1}\n\`\`\`\n\n| a | b |\n|---|--:|\n| 1 | 2 |\n`,
  'head.txt': '\ufeffIncluded\r\n',
  'fields.yaml': 'both: file\nsubtitle: From *a* "file"\n',
  'books.json': '[{"id": "c", "type": "book", "title": "Tides", "author": [{"family": "Ann"}]}]',
  'quiet.md': 'Quiet',
  'own.lua': `count = (count or 0) + 1
    function Emph() return pandoc.Str(count .. #PANDOC_STATE.input_files .. tostring(PANDOC_READER_OPTIONS.extensions:includes('smart'))) end`,
};

const at = (name: keyof typeof FILES): string => `${SCRATCH}/${name}`;

/** Every probe has these, so that one serves most conversions to its format. */
const USUAL: PandocOptions = {
  ...{ columns: 30, dpi: 300, 'tab-stop': 3, wrap: 'preserve', 'strip-comments': true, 'section-divs': true },
  ...{ 'table-of-contents': true, 'toc-depth': 1, 'number-sections': true, 'split-level': 2 },
  ...{ standalone: true, 'include-in-header': [at('head.txt')], variables: { keywords: ['a'] } },
  metadata: { author: '*Ann*', identifier: 'a', pagetitle: 'A' },
};

/** These name the user's files, and a probe has none. */
const UNPROBED = ['reference-doc', 'epub-fonts'];

/** The options of a probe that has these traits of a conversion, with files of its own. */
function probeOf({ options, tree, givesTree, snippets }: Conversion): PandocOptions {
  const { filters = [] } = options;
  const reader = tree || snippets ? '' : readerFor(options);
  const from = MARKDOWN_READERS.includes(splitFormat(reader).name) ? reader : 'markdown';
  const writes = !givesTree && !snippets;
  const rare = Object.keys({ ...(writes && WRITER_FIELDS), ...(!tree && READER_FIELDS) }).filter(
    (key) => options[key] !== undefined && !(key in USUAL) && !UNPROBED.includes(key),
  );
  const cites = filters.some(({ type }) => type === 'citeproc');
  const own = filters.some(({ type }) => type === 'lua') ? [at('own.lua'), at('own.lua')] : [];
  return {
    ...USUAL,
    ...Object.fromEntries(rare.map((key) => [key, options[key]])),
    ...{ from, to: writes ? options.to : 'json', 'input-files': [at('a.md')], 'output-file': 'a.out' },
    ...(splitFormat(from).name !== 'commonmark' && { 'metadata-files': [at('fields.yaml')] }),
    ...(options['extract-media'] && { 'extract-media': 'media' }),
    ...(cites && { bibliography: [at('books.json')] }),
    filters: [
      ...own.map((file) => ({ type: 'lua' as const, path: file })),
      ...(cites ? [{ type: 'citeproc' as const }] : []),
    ],
  };
}

/** A faultless page, which must show nothing of what the loop did before. */
const QUIET: PandocOptions = { from: 'markdown', to: 'html', 'input-files': [at('quiet.md')], 'output-file': 'a.out' };

export class SelfCheck {
  private readonly verdicts = new Map<string, Promise<boolean>>();
  private hash: Promise<string> | undefined;

  /** @param convert Gives nothing where the loop has no result. */
  constructor(
    private readonly binary: string,
    private readonly version: string,
    private readonly folder: string,
    private readonly convert: (probe: Conversion) => Promise<Converted | undefined>,
  ) {}

  /** Each kind of conversion is checked on its first use, so one that fails slows no other. */
  passes(conversion: Conversion, hasDataDir: boolean): Promise<boolean> {
    const options = probeOf(conversion);
    const kind = JSON.stringify(options);
    const { cwd, env, readPolicy } = conversion;
    // What is in a user's folder says nothing of the binary.
    options['data-dir'] = hasDataDir ? path.join(this.folder, 'none') : conversion.options['data-dir'];
    const probe = {
      cwd,
      env,
      readPolicy,
      options,
      scratch: FILES,
      replacements: {},
      epoch: 1e9,
      timeoutMs: ASK_TIMEOUT_MS,
    };
    return remembered(this.verdicts, kind, () => this.verdictOf(kind, probe));
  }

  private async verdictOf(kind: string, probe: Conversion): Promise<boolean> {
    this.hash ??= hashOfBinary(this.folder, this.binary);
    // A script that starts pandoc stays the same when that is replaced, so the version counts too.
    const answer = await learnOnce(this.folder, [await this.hash, this.version, codeHash(), kind], async () => {
      const quiet = { ...probe, options: { ...QUIET, 'data-dir': probe.options['data-dir'] } };
      const results = await Promise.all([probe, { ...probe, alone: true }, quiet].map(this.convert));
      if (results.some((one) => one?.error && one.error.cause !== 'pandoc')) return undefined;
      const [resident, alone] = results.map((one) => one && { ...one, resident: true });
      return String(resident !== undefined && isDeepStrictEqual(resident, alone) && results[2]?.log.length === 0);
    });
    return answer === 'true';
  }
}
