import { withoutIndentation } from '../components/shapes.js';
import type { RstDirective, RstText } from './parts.js';
import { plainRst } from './parts.js';

// What Sphinx's domains describe: the names and ids of functions, classes, options and terms.

export interface Described {
  /** `py`, `c`, `option`, `envvar`, `term`, … */
  domain: string;
  name: string;
  id: string;
  /** Whether it is described inside its class. */
  isMember?: boolean;
}

const PYTHON =
  /^(?:py:)?(function|class|exception|(?:class|static|abstract|decorator)?method|decorator|attribute|property|data|type|coroutine\w*)$/;
const OTHER =
  /^(?:(c|cpp|js|rst|http):(?!namespace|alias|module).+|(?:std:)?(option|cmdoption|envvar|confval|describe|object))$/;

export const isObjectDirective = (name: string): boolean => PYTHON.test(name) || OTHER.test(name);

/** A backslash joins a line to the next. */
export const signaturesOf = ({ argument }: RstDirective): string[] =>
  argument
    .replace(/\\\n\s*/g, '')
    .split('\n')
    .map((one) => one.replace(/\\(?=\W)/g, '').trim());

export const idOfName = (prefix: string, name: string): string =>
  `${prefix}-${name.replace(/[^\p{L}\p{N}._]+/gu, '-').replace(/^-+|-+$/g, '')}`;

/** The terms of a glossary. Several may share a definition. */
export function glossaryOf(text: string): { terms: string[]; definition: string }[] {
  return Array.from(
    text.matchAll(/^((?:(?!\.\. )\S.*\n)+)((?:\n| +.*(?:\n|$))*)/gm),
    ([, terms = '', definition = '']) => ({
      terms: terms
        .trim()
        .split('\n')
        .map((term) => term.replace(/ +: .*/, '')),
      definition: withoutIndentation(definition),
    }),
  );
}

export interface Descriptions {
  byDirective: Map<RstDirective, Described[]>;
  /** The modules and classes within which the page's references are sought. */
  scopes: Set<string>;
}

export function descriptionsIn(page: RstText): Descriptions {
  const found: Descriptions = { byDirective: new Map(), scopes: new Set() };
  const current = { module: '', program: '' };
  const visit = ({ parts }: RstText, owner: string): void => {
    for (const part of parts.filter((one) => one.kind === 'directive')) {
      const { name, argument, options } = part;
      const value = argument === 'None' ? '' : argument;
      if (/^(py:)?(current|auto)?module$/.test(name)) current.module = value;
      if (current.module) found.scopes.add(current.module);
      if (name === 'program') current.program = value.replace(/\s+/g, '-');
      const own = describedBy(part, options.module ?? current.module, owner, current.program);
      if (!Object.keys(options).some((key) => /^no-?index$/.test(key))) found.byDirective.set(part, own);
      const inner = /(class|exception|struct|union)$/.test(name) && own[0]?.name;
      if (inner) found.scopes.add(inner);
      visit(part.body, inner || owner);
    }
  };
  visit(page, '');
  return found;
}

function describedBy(directive: RstDirective, module: string, owner: string, program: string): Described[] {
  const { name: kind, argument, body } = directive;
  if (/^(py:)?module$/.test(kind)) return [{ domain: 'py', name: argument, id: `module-${argument}` }];
  if (kind === 'glossary')
    return glossaryOf(body.text).flatMap(({ terms }) =>
      terms.map(plainRst).map((name) => ({ domain: 'term', name: name.toLowerCase(), id: idOfName('term', name) })),
    );
  const [isOther, domain = '', own] = OTHER.exec(kind) ?? [];
  return (isOther || PYTHON.test(kind) ? signaturesOf(directive) : []).flatMap((signature): Described | Described[] => {
    if (own?.endsWith('option'))
      return Array.from(signature.match(/(?<=^|, )[^\s=,[]+/g) ?? [], (flag) => ({
        domain: 'option',
        name: flag,
        id: idOfName(program ? `cmdoption-${program}` : 'cmdoption', flag),
      }));
    if (own) return /envvar|confval/.test(own) ? { domain: own, name: signature, id: idOfName(own, signature) } : [];
    const bare = domain
      ? /([\w.:$~-]+)[\s)]*(?:[([=].*)?$/.exec(signature.replace(/\(\*(\w+)\)/, '$1'))
      : /^(?:async +)?([\w.]+)/.exec(signature);
    const short = bare?.[1] ?? signature;
    const isWithinOwner = owner && !short.startsWith(`${owner.replace(/.*\./, '')}.`);
    const name = [isWithinOwner ? owner : domain ? '' : module, short].filter(Boolean).join('.');
    return {
      domain: domain || 'py',
      name,
      isMember: owner !== '',
      id: domain && domain !== 'js' ? `${domain}.${name.replace(/:+/g, '.')}` : name,
    };
  });
}
