import { UsageError } from '../base/diagnostics/diagnostic.js';
import { didYouMean, nearest } from '../base/diagnostics/nearest.js';
import { SHORT_FLAGS } from '../formats/pandoc-flags.js';
import {
  COMMANDS,
  type Command,
  commandsOf,
  type GivenOptions,
  type OptionName,
  type OptionSpec,
  optionsFor,
} from '../settings/option-table.js';
import { FLAG_NAMES } from '../settings/pandoc-args.js';
import { splitList } from '../settings/read-options.js';
import { splitWords } from '../settings/shell-words.js';

export interface Invocation {
  command?: Command;
  given: GivenOptions;
  wants?: 'help' | 'version';
}

const FLAGS = optionsFor('cli');

export function parseArgv(argv: readonly string[]): Invocation {
  const rest = [...argv];
  const values = new Map<OptionName, string[]>();
  const words: string[] = [];
  const add = (name: OptionName, items: readonly string[]): void =>
    void values.set(name, [...(values.get(name) ?? []), ...items]);
  let wants: Invocation['wants'];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') add('args', rest.splice(0));
    else if (word === '--help' || word === '-h') wants = 'help';
    else if (word === '--version' || word === '-v') wants ??= 'version';
    else if (/^-./.test(word)) add(...readFlag(word, rest));
    else words.push(word);
  }
  const [first, ...operands] = words[0] === 'help' ? words.slice(1) : words;
  if (words[0] === 'help') wants = 'help';
  if (first === undefined) return { given: {}, wants };
  const command = readCommand(first);
  if (wants) return { command, given: {}, wants };
  const unfit = FLAGS.find(([name, spec]) => values.has(name) && !acceptedBy(command, spec));
  if (unfit)
    throw new UsageError(
      'unknown-option',
      `--${unfit[0]} does nothing for "${command}". It is for: ${commandsOf(unfit[1]).join(', ')}.`,
    );
  for (const [name, items] of operandsOf(command, operands)) add(name, items);
  const given = FLAGS.flatMap(([name, { type }]) => {
    const items = values.get(name);
    return items ? [[name, ['text', 'number', 'switch'].includes(type) ? items.at(-1) : items]] : [];
  });
  return { command, given: Object.fromEntries(given) };
}

/** `explain` and `plan` take all of `build`'s flags, so that a command line needs only its first word changed. */
function acceptedBy(command: Command, spec: OptionSpec): boolean {
  const commands = commandsOf(spec);
  return commands.includes(command) || ((command === 'explain' || command === 'plan') && commands.includes('build'));
}

function readCommand(word: string): Command {
  if (Object.hasOwn(COMMANDS, word)) return word as Command;
  const hint = didYouMean(word, Object.keys(COMMANDS)) || ` To convert it, run: panpress build ${word}`;
  throw new UsageError('unknown-option', `"${word}" is not a command.${hint}`);
}

function readFlag(word: string, rest: string[]): [OptionName, string[]] {
  const [, typed = '', attached] = (word.startsWith('--') ? /^--([^=]*)(?:=(.*))?$/s : /^-(.)(.+)?$/s).exec(word) ?? [];
  const negated = FLAGS.find(([name, { type }]) => type === 'switch' && word === `--no-${name}`);
  if (negated) return [negated[0], ['false']];
  const [name, spec] = FLAGS.find(([long, { short }]) => typed === (word.startsWith('--') ? long : short)) ?? [];
  if (!name || !spec) throw unknownFlag(word, typed);
  const value = attached ?? (spec.type === 'switch' ? 'true' : rest.shift());
  if (value === undefined)
    throw new UsageError(
      'bad-value',
      `--${name} needs a value after it: --${name} ${spec.value ?? spec.choices?.join('|')}`,
    );
  if (spec.type === 'words') return [name, splitWords(value, { option: name })];
  return [name, spec.type === 'list' || spec.type === 'lines' ? splitList(value, spec.type === 'list') : [value]];
}

function unknownFlag(word: string, typed: string): UsageError {
  const isLong = word.startsWith('--');
  const shown = isLong ? `--${typed}` : `-${typed}`;
  const ours = FLAGS.map(([name]) => name as string);
  const isPandocs = isLong
    ? FLAG_NAMES.includes(typed) || (!nearest(typed, ours) && nearest(typed, FLAG_NAMES))
    : Object.hasOwn(SHORT_FLAGS, typed);
  const hint = isPandocs
    ? ` Pandoc's own flags go last, after "--": panpress build -- ${isLong ? `--${nearest(typed, FLAG_NAMES)}` : shown}`
    : isLong && didYouMean(typed, ours, '--');
  return new UsageError(
    'unknown-option',
    `${shown} is not a flag of panpress.${hint || ' See panpress --help. A file named so needs "./" before it.'}`,
  );
}

function operandsOf(command: Command, operands: readonly string[]): [OptionName, string[]][] {
  if (operands.length === 0) return [];
  if (command === 'diff' && operands.length === 2)
    return [
      ['old', operands.slice(0, 1)],
      ['new', operands.slice(1)],
    ];
  if (command === 'setup' && operands.length === 1) return [['pandoc-version', [...operands]]];
  if (command === 'formats' && operands.length === 1) return [['format', [...operands]]];
  if (command === 'versions') return [['versions', operands.flatMap((list) => splitList(list, true))]];
  if (FLAGS.some(([name, spec]) => name === 'files' && commandsOf(spec).includes(command)))
    return [['files', [...operands]]];
  const usage =
    command === 'diff'
      ? 'takes two folders, zips or documents: panpress diff OLD NEW'
      : `takes no "${operands.at(-1)}". See panpress ${command} --help.`;
  throw new UsageError('bad-value', `"${command}" ${usage}`);
}
