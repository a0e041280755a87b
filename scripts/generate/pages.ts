import { OUTPUTS } from '../../src/action/outputs.js';
import { groupBy } from '../../src/base/collections.js';
import { CODE_GROUPS } from '../../src/base/diagnostics/codes.js';
import {
  COMMANDS,
  commandsOf,
  describeOption,
  OPTION_SPECS,
  type OptionSpec,
} from '../../src/settings/option-table.js';

const NOTICE = '<!-- Written by `npm run generate`. -->';
const SURFACES = { action: 'input', cli: 'flag', block: 'block' };
const KINDS: Record<OptionSpec['type'], string> = {
  text: 'text',
  number: 'number',
  switch: 'switch',
  list: 'list',
  lines: 'lines',
  pairs: '`KEY=VALUE` lines',
  words: 'shell words',
  entries: 'list of maps',
};

function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(headings), `${'|---'.repeat(headings.length)}|`, ...rows.map(line)].join('\n');
}

function meanings(heading: string, entries: object): string {
  return table(
    [heading, 'Meaning'],
    Object.entries(entries).map(([name, meaning]) => [`\`${name}\``, meaning]),
  );
}

function optionRow([name, spec]: (typeof OPTION_SPECS)[number]): string[] {
  const only = spec.only ? ` Only as: ${spec.only.map((surface) => SURFACES[surface]).join(', ')}.` : '';
  return [`\`${name}\`${spec.short ? `, \`-${spec.short}\`` : ''}`, KINDS[spec.type], describeOption(spec) + only];
}

function optionTables(): string {
  const titleOf = ([, spec]: (typeof OPTION_SPECS)[number]): string => {
    const commands = commandsOf(spec).filter((command) => command !== 'init');
    return commands.length === Object.keys(COMMANDS).length - 1 ? 'all commands' : commands.toSorted().join(', ');
  };
  return [...groupBy(OPTION_SPECS, titleOf)]
    .map(([title, specs]) => `### For ${title}\n\n${table(['Option', 'Kind', 'Meaning'], specs.map(optionRow))}`)
    .join('\n\n');
}

export function optionsPage(): string {
  return `${NOTICE}
# Commands and options

## Commands

The first word on the command line, or the Action's \`command\` input.

${meanings('Command', COMMANDS)}

The exit code is 0 for success, 1 where a document or a test failed or a comparison found a change, and 2 for wrong usage or
settings.

## Options

An input \`x\` is the flag \`--x\`, the key \`x\` of the [\`panpress:\` block](settings.md), and in camel case an option of the
[library](library.md). An empty value counts as unset. A *list* takes one item a line, or commas; *lines* take one item a
line, since a path may hold a comma. Flags repeat, and \`--no-x\` turns a switch off.

${optionTables()}

## Outputs of the Action

${meanings('Output', OUTPUTS)}
`;
}

export function diagnosticsPage(): string {
  const groups = Object.entries(CODE_GROUPS).map(([title, codes]) => `## ${title}\n\n${meanings('Code', codes)}\n`);
  return `${NOTICE}
# Diagnostics

Each diagnostic has a severity, a code that stays the same from release to release, and the file and line where they can
be found. An error fails its document, and the others are still built. A warning or a notice fails nothing by default.

\`\`\`yaml
fail-on: missing-image, missing-citation   # or: warning
ignore: undefined-variable
\`\`\`

\`fail-on\` turns diagnostics into errors, and the output is still written;
\`warning\` spares \`cache-failure\` and \`no-artifact-service\`. \`ignore\` leaves out warnings and notices, never
errors. GitHub shows ten annotations of each level, so the Action makes one of each cause, the most widespread first. The
log, the job summary and the JSON report hold them all.

${groups.join('\n')}`;
}
