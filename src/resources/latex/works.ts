// The list of works: where it stands, and its entries where the text has them itself.

import { addTo } from '../../base/collections.js';
import { toList } from '../../base/json.js';
import { attr, Div, Plain } from '../../tree/build.js';
import type { Block } from '../../tree/nodes.js';
import { inlinesOf, stringify } from '../../tree/text.js';
import type { CommandRule, EnvironmentRule, Rules } from './lowering.js';

export const OWN_LIST = 'thebibliography';

const placeRule: CommandRule = (stream, lowering, name) => {
  if (name === 'bibliography') addTo(lowering.settings, name, stream.name());
  else stream.skip(0);
  return lowering.block(() => [Div([], attr('refs', [], { placed: name }))]);
};

/** Each entry is a div with the key's id. `author` and `year` are those of natbib's label, and `shown` any other label. */
const listRule: EnvironmentRule = (body, lowering) => {
  body.until((token) => token === '\\bibitem');
  const entries: string[] = [];
  while (body.peek() !== undefined) {
    const [label, key] = [body.optional(), body.name()];
    const lead = lowering.block((blocks) => [Plain(inlinesOf(blocks))], lowering.lower(label ?? []));
    const make = ([first, ...rest]: Block[]): Block[] => {
      const written = stringify(toList(first));
      const [, author, year] = /^(.*?)\s*(?:\(|, )(\d{4}[a-z]?|n\.d\.)/.exec(written) ?? [];
      return [
        Div(rest, attr(`ref-${key}`, ['csl-entry'], author ? { author, year } : { shown: written || undefined })),
      ];
    };
    const tokens = body.until((token) => token === '\\bibitem').map((token) => (token === '\\newblock' ? ' ' : token));
    entries.push(lowering.block(make, lead + lowering.lower(tokens)));
  }
  return lowering.block((blocks) => [Div(blocks, attr('refs', [OWN_LIST]))], entries.join(''));
};

export const WORK_RULES: Rules = {
  commands: [
    [/^(print)?bibliography$/, placeRule],
    [/^(onlinecite|citenum|citen|fullcite|shortcite|citeA|citeN)$/, () => '\\cite'],
    [/^(doi|doibase)$/, () => 'doi:'],
  ],
  environments: [[/^thebibliography$/, listRule]],
};
