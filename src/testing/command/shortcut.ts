// Starting pandoc takes longer than most command tests do, so a resident one tries the simple lines first.

import { orNothing } from '../../base/or-nothing.js';
import { type Engine, SCRATCH, type TypedLine } from '../../engine/engine.js';
import type { PandocOptions } from '../../formats/pandoc-options.js';
import { evaluate, merge } from '../../settings/merge.js';
import { parsePandocArgs } from '../../settings/pandoc-args.js';

/** Every release that can stay resident has these flags, so its command line would not have refused them. */
const SIMPLE_FLAGS = [
  String.raw`(-[ftrw] ?|--(from|to|read|write)[= ])[a-z][\w+-]*`,
  '--wrap[= ](auto|none|preserve)',
  '--(columns|slide-level|toc-depth)[= ][1-6]|--columns[= ][1-9]\\d+',
  String.raw`--(csl|bibliography)[= ][\w/.-]+`,
  '-[sCN]|--(standalone|citeproc|reference-links|toc|number-sections|section-divs|ascii|natbib|biblatex)',
];
const SIMPLE_LINE = new RegExp(`^( (${SIMPLE_FLAGS.join('|')}))*$`);

/** What a line writes, where that can be had without a word from pandoc. A caller trusts it only if it is as expected. */
export async function outputByShortcut(engine: Engine, line: TypedLine): Promise<Uint8Array | undefined> {
  const { args, input, dataDir, ...setup } = line;
  const isSimple = args.every((arg) => !/\s/.test(arg)) && SIMPLE_LINE.test(args.map((arg) => ` ${arg}`).join(''));
  const typed = isSimple ? orNothing(() => optionsOf(args)) : undefined;
  if (!typed) return undefined;
  const files = { 'input-files': [`${SCRATCH}/-`], 'output-file': 'output', 'data-dir': dataDir };
  const { error, written, log, printed } = await engine.convert({
    ...setup,
    options: { from: 'markdown', to: 'html', ...typed, ...files },
    epoch: Math.floor(Date.now() / 1000),
    scratch: { '-': input },
    replacements: {},
    loopOnly: true,
  });
  return error || printed || log.some(({ verbosity }) => verbosity !== 'INFO') ? undefined : written.output;
}

function optionsOf(args: readonly string[]): PandocOptions {
  const scope = { builtins: {}, env: {}, cwd: '', warn() {} };
  const assignments = parsePandocArgs(args, {}).flatMap((assignment) => evaluate(assignment, scope));
  return merge(assignments, true).options;
}
