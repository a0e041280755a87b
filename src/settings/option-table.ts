import { words } from '../base/json.js';
import { GENERATOR_NAMES } from '../formats/generator-names.js';

export const COMMANDS = {
  init: 'Look at the repository, and write a settings file and a workflow. It overwrites nothing.',
  build: 'Convert the documents.',
  explain: "Print each job's final options, where each came from, and the equal pandoc command.",
  plan: 'Print the jobs as JSON, with a matrix of shards.',
  test: 'Run the tests of a filter or a template on each of several pandoc releases.',
  compare: 'Build on several pandoc releases, or at two commits, and report the differences.',
  diff: 'Compare two output folders, artifact zips or documents.',
  bisect: 'Find the pandoc release that changed an output, or broke a test.',
  versions: 'List the pandoc releases that are installed or published.',
  formats: 'List the formats and extensions of a release.',
  setup: 'Install a native pandoc release.',
} as const;

export type Command = keyof typeof COMMANDS;

export interface OptionSpec {
  /** `list` splits at line ends and commas, `lines` and `pairs` at line ends alone, `words` as a shell does. */
  type: 'text' | 'number' | 'switch' | 'list' | 'lines' | 'pairs' | 'words' | 'entries';
  /** Of `entries`, which are a list of maps: the options that each may set. */
  keys?: readonly string[];
  /** Its entries may also have the keys of a defaults file. */
  takesPandocKeys?: true;
  /** Its entries are a map by their names, and need no `files`. */
  isNamed?: true;
  help: string;
  /** What stands for the value in the help. */
  value?: string;
  /** `${NAME}` is expanded in it too, as pandoc does in paths. */
  expandsAsPath?: true;
  default?: string | number | boolean | readonly string[];
  /** The default in words, where it depends on other things. */
  otherwise?: string;
  choices?: readonly string[];
  short?: string;
  /** Left out, it is for every command that plans jobs. */
  commands?: readonly Command[];
  /** Left out, it is an input, a flag and a key of the `panpress:` block. */
  only?: readonly ('action' | 'cli' | 'block')[];
}

const asPath = (value: string): Pick<OptionSpec, 'value' | 'expandsAsPath'> => ({ value, expandsAsPath: true });

const OF_DOCUMENTS = ['build', 'explain', 'plan', 'compare', 'bisect'] as const;
const PLANNING = [...OF_DOCUMENTS, 'test'] as const;
const BUILDING = ['build', 'test', 'compare', 'bisect'] as const;
const COMPARING = ['compare', 'diff', 'bisect'] as const;
const JUDGING = ['test', ...COMPARING] as const;
const TESTING = ['test', 'bisect'] as const;
const REPORTING = ['build', ...JUDGING] as const;
const USING_PANDOC = [...PLANNING, 'versions', 'formats', 'setup'] as const;
const OF_MANY_RELEASES = ['test', 'compare', 'bisect', 'versions', 'formats'] as const;
const ALL = [...USING_PANDOC, 'diff'] as const;
const ACTION = ['action', 'block'] as const;

/** Every option, once. action.yml, the flags, the help, the `panpress:` block and the reference derive from it. */
export const OPTION_TABLE = {
  files: {
    type: 'lines',
    ...asPath('GLOB'),
    otherwise: "the defaults' `input-files`, else `**/*.md`",
    help: 'The sources, or the tests: globs with `{a,b}` and `!`. Wildcards skip hidden folders, `node_modules` and the output folder.',
  },
  to: {
    type: 'list',
    ...asPath('TARGET'),
    short: 't',
    otherwise: "the defaults' or `args`' format, else `html`",
    help: 'The targets: a format such as `docx` or `odt+xrefs_name`, or a `.yaml` defaults file that names one.',
  },
  defaults: {
    type: 'list',
    ...asPath('FILE'),
    short: 'd',
    commands: ALL,
    only: ['action', 'cli'],
    otherwise: '`panpress.yaml` if present',
    help: 'Pandoc defaults files for every target, lowest first. A bare name is also sought in `USERDATA/defaults`.',
  },
  args: {
    type: 'words',
    value: 'FLAGS',
    help: "Pandoc's own flags, quoted as for a shell. No shell runs.",
  },
  metadata: { type: 'pairs', value: 'KEY=VALUE', short: 'M', help: "Metadata, as pandoc's `-M`." },
  variables: {
    type: 'pairs',
    value: 'KEY=VALUE',
    short: 'V',
    help: "Template variables, as pandoc's `-V`.",
  },
  overrides: {
    type: 'entries',
    keys: words(`files to defaults args metadata variables output-dir combine book generator plain without toc-start toc-file
      labels pdf-engine fonts encoding fail-on ignore timeout`),
    takesPandocKeys: true,
    commands: OF_DOCUMENTS,
    only: ['block'],
    help: "Settings for some documents: each entry has `files`, and options or pandoc's keys that those sources get on top of all others.",
  },
  'output-dir': {
    type: 'text',
    ...asPath('DIR'),
    commands: [...PLANNING, 'diff'],
    default: '_build',
    help: 'Where outputs go. They mirror the sources below `root`.',
  },
  root: {
    type: 'text',
    commands: OF_DOCUMENTS,
    ...asPath('DIR'),
    otherwise: "the common folder of the patterns' fixed parts",
    help: 'The source folder that `output-dir` mirrors.',
  },
  combine: {
    type: 'text',
    commands: OF_DOCUMENTS,
    ...asPath('NAME'),
    help: 'Make one document, `NAME.ext`, of all sources.',
  },
  site: {
    type: 'switch',
    commands: OF_DOCUMENTS,
    default: false,
    help: 'Make one site of the HTML outputs, with navigation, search, and links to the previous and next page.',
  },
  book: {
    type: 'switch',
    commands: OF_DOCUMENTS,
    default: false,
    help: "Make a finished book of the sources, with a cover, contents, and the navigation's parts and chapters. With `site`, HTML is the site and every other format the book.",
  },
  'site-url': {
    type: 'text',
    commands: OF_DOCUMENTS,
    value: 'URL',
    help: 'Where the site will be served, for its sitemap, canonical links and 404 page.',
  },
  nav: {
    type: 'text',
    commands: OF_DOCUMENTS,
    ...asPath('FILE'),
    otherwise: '`SUMMARY.md`, else `mkdocs.yml`, else the folders',
    help: "The file that orders a site's pages. With `combine`, naming it orders the chapters.",
  },
  generator: {
    type: 'text',
    value: 'NAME',
    choices: GENERATOR_NAMES,
    otherwise: 'the one whose settings file lies above the source',
    help: 'The site generator whose syntax the sources are written in.',
  },
  drafts: {
    type: 'switch',
    commands: OF_DOCUMENTS,
    default: false,
    help: 'Also build the pages that are marked as drafts, or hidden.',
  },
  profile: {
    type: 'list',
    value: 'NAME',
    help: 'The profiles to build for. They choose conditional content, and the settings under `profiles`.',
  },
  profiles: {
    type: 'entries',
    keys: words(`files to defaults args metadata variables output-dir root combine book site site-url nav drafts plain without
      toc-start toc-file labels pdf-engine fonts fail-on ignore`),
    takesPandocKeys: true,
    isNamed: true,
    only: ['block'],
    help: "For each name that `profile` may have, the options or pandoc's keys that it adds.",
  },
  'working-directory': {
    type: 'text',
    ...asPath('DIR'),
    commands: ['init', ...ALL],
    only: ['action', 'cli'],
    otherwise: 'the workspace',
    help: 'The folder that relative paths start from.',
  },
  'data-dir': {
    type: 'text',
    ...asPath('DIR'),
    otherwise: "pandoc's own",
    help: "Pandoc's data directory, `USERDATA`.",
  },
  'pandoc-version': {
    type: 'text',
    ...asPath('RELEASE'),
    commands: USING_PANDOC,
    default: 'embedded',
    help: '`embedded`, `wasm:3.9`, a native release such as `"3.10"`, `latest` or `nightly`, `system`, or the path of a binary.',
  },
  plain: {
    type: 'switch',
    default: false,
    help: "Write exactly what pandoc's command line writes: no fixes, and no `standalone` unless asked for. For `test` it is on unless you turn it off.",
  },
  without: { type: 'list', value: 'FIX', help: 'Fixes to turn off, by name.' },
  plugins: {
    type: 'list',
    ...asPath('NAME'),
    help: 'Folders of snippets, a filter and defaults, by path or from `USERDATA/plugins`.',
  },
  'toc-start': {
    type: 'number',
    value: 'LEVEL',
    default: 1,
    help: 'The highest heading level in the table of contents.',
  },
  'toc-file': {
    type: 'switch',
    default: false,
    help: 'Also write the HTML contents to `NAME.toc.html`.',
  },
  labels: {
    type: 'pairs',
    value: 'KIND=TEXT',
    otherwise: "the words of the document's language",
    help: 'The labels of `note`, `tip`, `important`, `warning` and `caution` blocks.',
  },
  'pdf-engine': {
    type: 'text',
    value: 'PROGRAM',
    otherwise: 'embedded Typst',
    help: 'The program that makes PDFs, such as `xelatex`. It needs a native `pandoc-version`.',
  },
  fonts: {
    type: 'lines',
    ...asPath('DIR'),
    otherwise: '`fonts` if present',
    help: "Folders of fonts for PDFs, beside the system's.",
  },
  encoding: {
    type: 'text',
    ...asPath('NAME'),
    otherwise: 'detected',
    help: 'The encoding of text files that are not Unicode, such as `windows-1251` or `shift_jis`.',
  },
  'allow-read': {
    type: 'lines',
    ...asPath('PATH'),
    help: 'Files or folders outside the workspace that documents and filters may read.',
  },
  'fail-on': {
    type: 'list',
    value: 'CODE',
    commands: BUILDING,
    default: ['error'],
    help: 'What fails a document beside errors: `warning`, or diagnostic codes.',
  },
  ignore: { type: 'list', value: 'CODE', commands: BUILDING, help: 'Codes of warnings and notices to leave out.' },
  'if-no-files-found': {
    type: 'text',
    commands: OF_DOCUMENTS,
    default: 'error',
    choices: ['error', 'warn', 'ignore'],
    help: 'What to do when no source matches.',
  },
  jobs: {
    type: 'number',
    value: 'N',
    short: 'j',
    commands: BUILDING,
    otherwise: 'the number of cores',
    help: 'How many documents to convert at once.',
  },
  timeout: {
    type: 'number',
    value: 'SECONDS',
    commands: BUILDING,
    default: 300,
    help: 'The time that one job may take.',
  },
  shard: { type: 'text', value: 'I/N', help: 'Do one part of the jobs or tests, such as `2/8`.' },
  shards: {
    type: 'number',
    value: 'N',
    commands: ['plan'],
    otherwise: 'one for each 200 jobs',
    help: 'How many shards the matrix has.',
  },
  cache: {
    type: 'switch',
    commands: OF_DOCUMENTS,
    default: true,
    help: 'Reuse the outputs of jobs whose inputs have not changed.',
  },
  'cache-dir': {
    type: 'text',
    ...asPath('DIR'),
    commands: ALL,
    otherwise: "the user's cache folder",
    help: 'Where the build cache is kept.',
  },
  offline: { type: 'switch', commands: ALL, default: false, help: 'Fetch nothing.' },
  'request-hosts': {
    type: 'list',
    value: 'HOST',
    otherwise: 'every host',
    help: 'The only hosts that `request-headers` are sent to.',
  },
  watch: {
    type: 'switch',
    commands: ['build'],
    only: ['cli'],
    default: false,
    help: 'Build again whenever a file changes.',
  },
  serve: {
    type: 'switch',
    commands: ['build'],
    only: ['cli'],
    default: false,
    help: 'Watch, serve the output folder on 127.0.0.1, and reload the browser after each build.',
  },
  report: { type: 'text', ...asPath('FILE'), commands: REPORTING, help: 'Where to write the JSON report.' },
  mirror: {
    type: 'text',
    value: 'URL',
    commands: USING_PANDOC,
    otherwise: "pandoc's releases on GitHub",
    help: 'The base URL that native releases are downloaded from.',
  },
  checksum: {
    type: 'list',
    value: 'SHA256',
    commands: USING_PANDOC,
    help: 'The SHA-256 of a native download, or `RELEASE=SHA256` for each of several.',
  },
  token: {
    type: 'text',
    value: 'TOKEN',
    commands: ALL,
    only: ['action'],
    otherwise: "the workflow's token",
    help: "A token for GitHub's API, which lists pandoc's releases and their digests, hands out `nightly`, and takes the `comment`.",
  },
  versions: {
    type: 'list',
    ...asPath('RELEASE'),
    commands: OF_MANY_RELEASES,
    help: 'The releases to test on, compare or list: any `pandoc-version`, or a range such as `2.17..latest`.',
  },
  thin: {
    type: 'switch',
    commands: OF_MANY_RELEASES,
    default: false,
    help: 'Of a range, keep only the last release of each minor version, such as 3.1.13 for 3.1.',
  },
  tests: {
    type: 'entries',
    keys: words(`files test-directory expected prints needs defaults to args metadata variables data-dir plain without
      plugins pdf-engine fail-on timeout mask fail-on-change`),
    commands: TESTING,
    only: ['block'],
    otherwise: 'those in `test` and `tests`',
    help: 'Groups of tests: each entry has `files`, and the settings that those tests get on top of the others.',
  },
  'test-directory': {
    type: 'text',
    value: 'DIR',
    commands: TESTING,
    otherwise: 'the working directory',
    help: "The folder that a test's paths start from. `$<SOURCE_DIR>` is the test's own.",
  },
  expected: {
    type: 'text',
    value: 'FILE',
    commands: TESTING,
    otherwise: 'each file beside it that has its name and the word `expected`',
    help: 'The file that holds the right output of a source or a defaults file.',
  },
  prints: {
    type: 'text',
    value: 'FILE',
    commands: TESTING,
    otherwise: 'an expected file that ends in `.log`',
    help: "The file that holds what a test's filters should print.",
  },
  needs: {
    type: 'list',
    value: 'RANGE',
    commands: TESTING,
    help: 'The releases that a test is for, such as `3.0..`. On others it is skipped.',
  },
  junit: { type: 'text', ...asPath('FILE'), commands: ['test'], help: 'Where to write the results as JUnit XML.' },
  test: {
    type: 'lines',
    value: 'TEST',
    commands: ['bisect'],
    only: ['action', 'cli'],
    help: 'Find where this test began to fail or to pass, instead of the gravest change.',
  },
  base: {
    type: 'text',
    value: 'REF',
    commands: ['compare'],
    otherwise: 'in a workflow, the base of its event',
    help: 'The git commit to compare the working tree with. `main...` is where the branch left `main`.',
  },
  old: {
    type: 'text',
    ...asPath('PATH'),
    commands: ['diff'],
    help: 'The folder, artifact zip or document to compare from.',
  },
  new: {
    type: 'text',
    ...asPath('PATH'),
    commands: ['diff'],
    help: 'The folder, artifact zip or document to compare to.',
  },
  mask: {
    type: 'lines',
    value: 'REGEX',
    commands: JUDGING,
    help: 'Regular expressions whose matches are no change, such as a date stamp.',
  },
  redline: {
    type: 'switch',
    commands: COMPARING,
    default: false,
    help: 'Also write each changed document as `NAME.redline.docx`, with tracked changes.',
  },
  contains: {
    type: 'text',
    value: 'TEXT',
    commands: ['bisect'],
    help: 'Find where this text came or went, instead of the gravest change.',
  },
  'fail-on-change': {
    type: 'list',
    value: 'KIND',
    commands: JUDGING,
    default: ['all'],
    choices: ['all', 'none', 'text', 'structure', 'markup', 'added', 'removed', 'fails', 'recovers'],
    help: 'The kinds of change that fail the run, or a test with an expected file.',
  },
  accept: {
    type: 'text',
    ...asPath('FILE'),
    commands: COMPARING,
    help: 'A list of reviewed changes, which fail nothing.',
  },
  update: {
    type: 'switch',
    commands: JUDGING,
    only: ['action', 'cli'],
    default: false,
    help: 'Write the changes to the `accept` file. For `diff` without `accept`, make the old folder equal the new. For `test`, write the expected results.',
  },
  extension: {
    type: 'text',
    ...asPath('NAME'),
    commands: ['formats'],
    help: 'Show the formats that have this extension.',
  },
  format: { type: 'text', value: 'NAME', commands: ['formats'], help: 'Show the extensions of this format.' },
  json: {
    type: 'switch',
    commands: ['versions', 'formats'],
    only: ['cli'],
    default: false,
    help: 'Print JSON. The Action always sets the output `json`.',
  },
  upload: {
    type: 'switch',
    commands: REPORTING,
    only: ACTION,
    default: true,
    help: 'Upload the outputs as an artifact.',
  },
  preview: {
    type: 'switch',
    commands: REPORTING,
    only: ACTION,
    default: false,
    help: "Also upload the page of changes, or up to ten of a build's self-contained documents, unzipped, so that they open in the browser.",
  },
  comment: {
    type: 'switch',
    commands: REPORTING,
    only: ACTION,
    default: false,
    help: 'Keep one comment on the pull request up to date. It implies `preview`.',
  },
  'artifact-name': {
    type: 'text',
    ...asPath('NAME'),
    commands: REPORTING,
    only: ACTION,
    default: 'documents',
    help: 'The name of the artifact. A shard adds its number.',
  },
  'retention-days': {
    type: 'number',
    value: 'DAYS',
    commands: REPORTING,
    only: ACTION,
    otherwise: "the repository's setting",
    help: 'How long GitHub keeps the artifact.',
  },
  overwrite: {
    type: 'switch',
    commands: REPORTING,
    only: ACTION,
    default: false,
    help: 'Replace an artifact of the same name.',
  },
} as const satisfies Record<string, OptionSpec>;

export type OptionName = keyof typeof OPTION_TABLE;

export const OPTION_SPECS = Object.entries(OPTION_TABLE) as [OptionName, OptionSpec][];

export const commandsOf = ({ commands }: OptionSpec): readonly Command[] => commands ?? PLANNING;

export function optionsFor(surface: 'action' | 'cli' | 'block'): [OptionName, OptionSpec][] {
  return OPTION_SPECS.filter(([, spec]) => spec.only?.includes(surface) ?? true);
}

type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;

type Scalar<Spec> = Spec extends { type: 'switch' }
  ? boolean
  : Spec extends { type: 'number' }
    ? number
    : Spec extends { choices: readonly (infer Choice)[] }
      ? Choice
      : string;

type Resolved<Spec> = Spec extends { type: 'list' | 'lines' | 'pairs' | 'words' | 'entries' }
  ? Scalar<Spec>[]
  : Spec extends { default: unknown }
    ? Scalar<Spec>
    : Scalar<Spec> | undefined;

type Given<Spec> = Spec extends { type: 'pairs' }
  ? string | readonly string[] | Readonly<Record<string, string>>
  : Spec extends { type: 'list' | 'lines' | 'words' }
    ? string | readonly string[]
    : Spec extends { type: 'entries' }
      ? readonly object[]
      : Scalar<Spec> | string;

/** Every option with its value in force. A list that nobody set is empty. */
export type Options = { [Name in OptionName as CamelCase<Name>]: Resolved<(typeof OPTION_TABLE)[Name]> };

/** Options as a caller gives them. Text is read as a workflow input is; the items of an array stay whole. */
export type GivenOptions = { [Name in OptionName as CamelCase<Name>]?: Given<(typeof OPTION_TABLE)[Name]> };

export function propertyOf(name: string): keyof Options {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof Options;
}

/** An option's meaning, choices and default in words, as Markdown. */
export function describeOption({ type, help, choices, otherwise, default: standard }: OptionSpec): string {
  const value = type === 'switch' ? (standard ? 'on' : 'off') : standard && `\`${standard}\``;
  const among = choices?.map((choice) => `\`${choice}\``).join(', ');
  return [help, among && `Choices: ${among}.`, (otherwise ?? value) && `Default: ${otherwise ?? value}.`]
    .filter(Boolean)
    .join(' ');
}
