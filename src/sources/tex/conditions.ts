// TeX's conditions, as far as they can be told without setting the pages.

import type { Macro } from './definitions.js';
import { commandOf, isTexSpace, type TexStream, texOf } from './tokens.js';

export interface Circumstances {
  macros: ReadonlyMap<string, Macro>;
  /** Those of `\newif`, `\newboolean` and `\newtoggle`. */
  flags: Map<string, boolean>;
  isInFormula: boolean;
  expand(tokens: readonly string[]): string[];
}

/** These take their branches as arguments. */
const WITH_ARGUMENTS =
  /^(ifthenelse|iftoggle|ifbool|ifstrempty|ifblank|ifdef|ifdefempty|ifstrequal|IfFileExists|IfValueTF|IfNoValueTF|@ifundefined|@ifpackageloaded)$/;

const opensCondition = (token: string): boolean =>
  /^\\if(?!f$)[a-zA-Z@]*$/.test(token) && !WITH_ARGUMENTS.test(token.slice(1));

/** Follows a command that sets or asks a condition, and tells whether it was one. */
export function decide(command: string, stream: TexStream, now: Circumstances): boolean {
  const { flags } = now;
  const [, flag = '', value] = /^(.+)(true|false)$/.exec(command) ?? [];
  if (flags.has(flag)) flags.set(flag, value === 'true');
  else if (/^new(if|boolean|bool|toggle)$/.test(command)) flags.set(stream.name().replace(/^\\if/, ''), false);
  else if (/^(setboolean|setbool|settoggle)$/.test(command)) flags.set(stream.name(), stream.name() === 'true');
  else if (/^(toggle|bool)$/.test(flag)) flags.set(stream.name(), value === 'true');
  else if (WITH_ARGUMENTS.test(command)) {
    const holds = holdsFor(command, stream, now);
    const [first, second] = [stream.argument(), stream.argument()];
    stream.putBack(holds ? first : second);
  } else if (opensCondition(`\\${command}`)) {
    const holds = isTrue(command.slice(2), stream, now);
    stream.skipSpaces();
    stream.putBack(branchesOf(stream)[holds ? 0 : 1] ?? []);
  } else return false;
  return true;
}

function holdsFor(command: string, stream: TexStream, { flags, macros, expand }: Circumstances): boolean {
  const given = stream.argument();
  const text = (/^ifdef$/.test(command) ? texOf(given) : texOf(expand(given))).trim();
  if (/^(iftoggle|ifbool)$/.test(command)) return flags.get(text) ?? false;
  if (/empty$|blank$|NoValue/.test(command)) return text === '';
  if (command === 'ifstrequal') return text === stream.name();
  if (command === 'IfValueTF') return text !== '';
  if (command === 'ifdef' || command === '@ifundefined')
    return macros.has(text.replace(/^\\?/, '\\')) === (command === 'ifdef');
  if (command !== 'ifthenelse') return false;
  const [, not, test, one = '', other] = /^(\\not\s*)?\\(\w+)\{(.*?)\}(?:\{(.*)\})?$/is.exec(text) ?? [];
  const holds = test === 'boolean' ? (flags.get(one) ?? false) : one === (other ?? '') && test !== undefined;
  return holds !== (not !== undefined);
}

function isTrue(test: string, stream: TexStream, { flags, macros, isInFormula, expand }: Circumstances): boolean {
  if (test === 'defined') return macros.has(stream.name());
  if (test === 'x' || test === '') {
    const meaningOf = (name: string): string => texOf(macros.get(name)?.body ?? (commandOf(name) ? [] : [name]));
    const [one, other] = [stream.name(), stream.name()].map(meaningOf);
    return one === other;
  }
  if (test === 'num' || test === 'dim') {
    const left: string[] = [];
    while (!/^[<=>]?$/.test(stream.peek() ?? '') && left.length < 9) left.push(stream.name());
    const sign = stream.name();
    stream.skipSpaces();
    const [one = 0, other = 0] = [left, [stream.next() ?? '']].map(
      (side) => Number.parseFloat(texOf(expand(side))) || 0,
    );
    return Math.sign(one - other) === '<=>'.indexOf(sign) - 1;
  }
  return flags.get(test) ?? (test === 'mmode' ? isInFormula : /^(true|pdf|pdftex|hmode)$/.test(test));
}

function branchesOf(stream: TexStream): string[][] {
  const branches: string[][] = [[]];
  for (let [token, depth] = [stream.next(), 0]; token !== undefined; token = stream.next()) {
    const own = branches.at(-1) as string[];
    const isNamed = /^\\(newif|let)$/.test(own.findLast((one) => !isTexSpace(one)) ?? '');
    depth += Number(opensCondition(token) && !isNamed) - Number(token === '\\fi');
    if (depth < 0) break;
    if (depth === 0 && token === '\\else') branches.push([]);
    else own.push(token);
    // A command that only looks like a condition has no end, and all that follows it counts.
    if (stream.peek() === undefined) return [branches.flat(), branches.flat()];
  }
  return branches;
}
