import { parseArgs } from 'node:util';
import { toList } from '../../base/json.js';
import type { Draft } from '../../run/draft.js';
import { placeOfSetting } from '../../run/locate.js';
import type { TypstRequest } from './compiler/protocol.js';

const KNOWN = { input: { type: 'string' }, 'pdf-standard': { type: 'string' } } as const;

/** The flags of Typst's command line that the embedded compiler has too. */
export function engineOptionsOf(draft: Draft): Pick<TypstRequest, 'inputs' | 'standard'> {
  const args = toList(draft.job.pandoc['pdf-engine-opts']).map(String);
  const { tokens } = parseArgs({ args, options: KNOWN, strict: false, tokens: true });
  const options: Pick<TypstRequest, 'inputs' | 'standard'> = { inputs: {} };
  const unused = new Set<string>();
  for (const token of tokens) {
    const { name, value = '' } = token.kind === 'option' ? token : { name: undefined };
    const [key = '', ...rest] = value.split('=');
    if (name === 'input') options.inputs[key] = rest.join('=');
    else if (name === 'pdf-standard') options.standard = value;
    else unused.add(args[token.index] ?? '');
  }
  if (unused.size > 0) {
    const message = `The embedded Typst takes only --input and --pdf-standard, so "${[...unused].join(' ')}" had no effect. Set "pdf-engine" to the program that it is meant for.`;
    draft.report('warning', 'unused-pdf-setting', message, placeOfSetting(draft, 'pdf-engine-opts'));
  }
  return options;
}
