import {
  COMMANDS,
  type Command,
  commandsOf,
  describeOption,
  type OptionSpec,
  optionsFor,
} from '../settings/option-table.js';

const WIDTH = 100;
const FILES = ' [FILES…] [FLAGS] [-- PANDOC FLAGS]';
const OPERANDS: Partial<Record<Command, string>> = {
  build: FILES,
  explain: FILES,
  plan: FILES,
  test: FILES.replace('FILES', 'TESTS'),
  compare: FILES,
  bisect: FILES,
  diff: ' OLD NEW [FLAGS]',
  versions: ' [RELEASES…] [FLAGS]',
  formats: ' [FORMAT] [FLAGS]',
  setup: ' [RELEASE] [FLAGS]',
};

export function helpFor(command: Command | undefined): string {
  if (command)
    return `Usage: panpress ${command}${OPERANDS[command] ?? ' [FLAGS]'}\n\n${COMMANDS[command]}\n\nFlags:\n${flagsOf(command)}`;
  return [
    `Usage: panpress COMMAND${FILES}\n`,
    'Builds documents with pandoc, and shows what an upgrade or a commit changes in them.\n',
    `Commands:\n${columns(Object.entries(COMMANDS))}`,
    `Flags of build (for the others: panpress COMMAND --help):\n${flagsOf('build')}`,
    'Example:\n  panpress build "docs/**/*.md" --to html,pdf,docx -- --toc\n',
    'Exit codes: 0 success; 1 a document or a test failed, or a comparison found a change; 2 wrong usage or settings.\n',
  ].join('\n');
}

function flagsOf(command: Command): string {
  const own = optionsFor('cli').filter(([, spec]) => commandsOf(spec).includes(command));
  return columns([
    ...own.map(([name, spec]): [string, string] => [usageOf(name, spec), describeOption(spec).replaceAll('`', '')]),
    ['-h, --help', 'Show this help.'],
    ['-v, --version', "Show panpress's version."],
  ]);
}

function usageOf(name: string, { type, short, value, default: byDefault }: OptionSpec): string {
  const long = type === 'switch' ? `--${byDefault ? '[no-]' : ''}${name}` : `--${name} ${value ?? 'CHOICE'}`;
  return `${short ? `-${short}, ` : '    '}${long}`;
}

function columns(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([name]) => name.length)) + 4;
  const line = new RegExp(`\\S.{0,${WIDTH - indent - 1}}(?= |$)`, 'g');
  return rows
    .map(([name, text]) => `  ${name.padEnd(indent - 2)}${text.match(line)?.join(`\n${' '.repeat(indent)}`)}\n`)
    .join('');
}
