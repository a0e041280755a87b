export declare const COMMANDS: {
    readonly init: "Look at the repository, and write a settings file and a workflow. It overwrites nothing.";
    readonly build: "Convert the documents.";
    readonly explain: "Print each job's final options, where each came from, and the equal pandoc command.";
    readonly plan: "Print the jobs as JSON, with a matrix of shards.";
    readonly test: "Run the tests of a filter or a template on each of several pandoc releases.";
    readonly compare: "Build on several pandoc releases, or at two commits, and report the differences.";
    readonly diff: "Compare two output folders, artifact zips or documents.";
    readonly bisect: "Find the pandoc release that changed an output, or broke a test.";
    readonly versions: "List the pandoc releases that are installed or published.";
    readonly formats: "List the formats and extensions of a release.";
    readonly setup: "Install a native pandoc release.";
};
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
/** Every option, once. action.yml, the flags, the help, the `panpress:` block and the reference derive from it. */
export declare const OPTION_TABLE: {
    readonly files: {
        readonly otherwise: "the defaults' `input-files`, else `**/*.md`";
        readonly help: "The sources, or the tests: globs with `{a,b}` and `!`. Wildcards skip hidden folders, `node_modules` and the output folder.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "lines";
    };
    readonly to: {
        readonly short: "t";
        readonly otherwise: "the defaults' or `args`' format, else `html`";
        readonly help: "The targets: a format such as `docx` or `odt+xrefs_name`, or a `.yaml` defaults file that names one.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "list";
    };
    readonly defaults: {
        readonly short: "d";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup", "diff"];
        readonly only: readonly ["action", "cli"];
        readonly otherwise: "`panpress.yaml` if present";
        readonly help: "Pandoc defaults files for every target, lowest first. A bare name is also sought in `USERDATA/defaults`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "list";
    };
    readonly args: {
        readonly type: "words";
        readonly value: "FLAGS";
        readonly help: "Pandoc's own flags, quoted as for a shell. No shell runs.";
    };
    readonly metadata: {
        readonly type: "pairs";
        readonly value: "KEY=VALUE";
        readonly short: "M";
        readonly help: "Metadata, as pandoc's `-M`.";
    };
    readonly variables: {
        readonly type: "pairs";
        readonly value: "KEY=VALUE";
        readonly short: "V";
        readonly help: "Template variables, as pandoc's `-V`.";
    };
    readonly overrides: {
        readonly type: "entries";
        readonly keys: string[];
        readonly takesPandocKeys: true;
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly only: readonly ["block"];
        readonly help: "Settings for some documents: each entry has `files`, and options or pandoc's keys that those sources get on top of all others.";
    };
    readonly 'output-dir': {
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "diff"];
        readonly default: "_build";
        readonly help: "Where outputs go. They mirror the sources below `root`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly root: {
        readonly otherwise: "the common folder of the patterns' fixed parts";
        readonly help: "The source folder that `output-dir` mirrors.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
    };
    readonly combine: {
        readonly help: "Make one document, `NAME.ext`, of all sources.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
    };
    readonly site: {
        readonly type: "switch";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly default: false;
        readonly help: "Make one site of the HTML outputs, with navigation, search, and links to the previous and next page.";
    };
    readonly book: {
        readonly type: "switch";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly default: false;
        readonly help: "Make a finished book of the sources, with a cover, contents, and the navigation's parts and chapters. With `site`, HTML is the site and every other format the book.";
    };
    readonly 'site-url': {
        readonly type: "text";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly value: "URL";
        readonly help: "Where the site will be served, for its sitemap, canonical links and 404 page.";
    };
    readonly nav: {
        readonly otherwise: "`SUMMARY.md`, else `mkdocs.yml`, else the folders";
        readonly help: "The file that orders a site's pages. With `combine`, naming it orders the chapters.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
    };
    readonly generator: {
        readonly type: "text";
        readonly value: "NAME";
        readonly choices: readonly ["mkdocs", "mdbook", "vitepress", "docusaurus", "starlight", "hugo", "jekyll", "gitbook", "docsify", "quarto", "myst", "sphinx", "antora", "obsidian", "wiki", "none"];
        readonly otherwise: "the one whose settings file lies above the source";
        readonly help: "The site generator whose syntax the sources are written in.";
    };
    readonly drafts: {
        readonly type: "switch";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly default: false;
        readonly help: "Also build the pages that are marked as drafts, or hidden.";
    };
    readonly profile: {
        readonly type: "list";
        readonly value: "NAME";
        readonly help: "The profiles to build for. They choose conditional content, and the settings under `profiles`.";
    };
    readonly profiles: {
        readonly type: "entries";
        readonly keys: string[];
        readonly takesPandocKeys: true;
        readonly isNamed: true;
        readonly only: readonly ["block"];
        readonly help: "For each name that `profile` may have, the options or pandoc's keys that it adds.";
    };
    readonly 'working-directory': {
        readonly commands: readonly ["init", "build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup", "diff"];
        readonly only: readonly ["action", "cli"];
        readonly otherwise: "the workspace";
        readonly help: "The folder that relative paths start from.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly 'data-dir': {
        readonly otherwise: "pandoc's own";
        readonly help: "Pandoc's data directory, `USERDATA`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly 'pandoc-version': {
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup"];
        readonly default: "embedded";
        readonly help: "`embedded`, `wasm:3.9`, a native release such as `\"3.10\"`, `latest` or `nightly`, `system`, or the path of a binary.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly plain: {
        readonly type: "switch";
        readonly default: false;
        readonly help: "Write exactly what pandoc's command line writes: no fixes, and no `standalone` unless asked for. For `test` it is on unless you turn it off.";
    };
    readonly without: {
        readonly type: "list";
        readonly value: "FIX";
        readonly help: "Fixes to turn off, by name.";
    };
    readonly plugins: {
        readonly help: "Folders of snippets, a filter and defaults, by path or from `USERDATA/plugins`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "list";
    };
    readonly 'toc-start': {
        readonly type: "number";
        readonly value: "LEVEL";
        readonly default: 1;
        readonly help: "The highest heading level in the table of contents.";
    };
    readonly 'toc-file': {
        readonly type: "switch";
        readonly default: false;
        readonly help: "Also write the HTML contents to `NAME.toc.html`.";
    };
    readonly labels: {
        readonly type: "pairs";
        readonly value: "KIND=TEXT";
        readonly otherwise: "the words of the document's language";
        readonly help: "The labels of `note`, `tip`, `important`, `warning` and `caution` blocks.";
    };
    readonly 'pdf-engine': {
        readonly type: "text";
        readonly value: "PROGRAM";
        readonly otherwise: "embedded Typst";
        readonly help: "The program that makes PDFs, such as `xelatex`. It needs a native `pandoc-version`.";
    };
    readonly fonts: {
        readonly otherwise: "`fonts` if present";
        readonly help: "Folders of fonts for PDFs, beside the system's.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "lines";
    };
    readonly encoding: {
        readonly otherwise: "detected";
        readonly help: "The encoding of text files that are not Unicode, such as `windows-1251` or `shift_jis`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly 'allow-read': {
        readonly help: "Files or folders outside the workspace that documents and filters may read.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "lines";
    };
    readonly 'fail-on': {
        readonly type: "list";
        readonly value: "CODE";
        readonly commands: readonly ["build", "test", "compare", "bisect"];
        readonly default: readonly ["error"];
        readonly help: "What fails a document beside errors: `warning`, or diagnostic codes.";
    };
    readonly ignore: {
        readonly type: "list";
        readonly value: "CODE";
        readonly commands: readonly ["build", "test", "compare", "bisect"];
        readonly help: "Codes of warnings and notices to leave out.";
    };
    readonly 'if-no-files-found': {
        readonly type: "text";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly default: "error";
        readonly choices: readonly ["error", "warn", "ignore"];
        readonly help: "What to do when no source matches.";
    };
    readonly jobs: {
        readonly type: "number";
        readonly value: "N";
        readonly short: "j";
        readonly commands: readonly ["build", "test", "compare", "bisect"];
        readonly otherwise: "the number of cores";
        readonly help: "How many documents to convert at once.";
    };
    readonly timeout: {
        readonly type: "number";
        readonly value: "SECONDS";
        readonly commands: readonly ["build", "test", "compare", "bisect"];
        readonly default: 300;
        readonly help: "The time that one job may take.";
    };
    readonly shard: {
        readonly type: "text";
        readonly value: "I/N";
        readonly help: "Do one part of the jobs or tests, such as `2/8`.";
    };
    readonly shards: {
        readonly type: "number";
        readonly value: "N";
        readonly commands: readonly ["plan"];
        readonly otherwise: "one for each 200 jobs";
        readonly help: "How many shards the matrix has.";
    };
    readonly cache: {
        readonly type: "switch";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect"];
        readonly default: true;
        readonly help: "Reuse the outputs of jobs whose inputs have not changed.";
    };
    readonly 'cache-dir': {
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup", "diff"];
        readonly otherwise: "the user's cache folder";
        readonly help: "Where the build cache is kept.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly offline: {
        readonly type: "switch";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup", "diff"];
        readonly default: false;
        readonly help: "Fetch nothing.";
    };
    readonly 'request-hosts': {
        readonly type: "list";
        readonly value: "HOST";
        readonly otherwise: "every host";
        readonly help: "The only hosts that `request-headers` are sent to.";
    };
    readonly watch: {
        readonly type: "switch";
        readonly commands: readonly ["build"];
        readonly only: readonly ["cli"];
        readonly default: false;
        readonly help: "Build again whenever a file changes.";
    };
    readonly serve: {
        readonly type: "switch";
        readonly commands: readonly ["build"];
        readonly only: readonly ["cli"];
        readonly default: false;
        readonly help: "Watch, serve the output folder on 127.0.0.1, and reload the browser after each build.";
    };
    readonly report: {
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly help: "Where to write the JSON report.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly mirror: {
        readonly type: "text";
        readonly value: "URL";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup"];
        readonly otherwise: "pandoc's releases on GitHub";
        readonly help: "The base URL that native releases are downloaded from.";
    };
    readonly checksum: {
        readonly type: "list";
        readonly value: "SHA256";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup"];
        readonly help: "The SHA-256 of a native download, or `RELEASE=SHA256` for each of several.";
    };
    readonly token: {
        readonly type: "text";
        readonly value: "TOKEN";
        readonly commands: readonly ["build", "explain", "plan", "compare", "bisect", "test", "versions", "formats", "setup", "diff"];
        readonly only: readonly ["action"];
        readonly otherwise: "the workflow's token";
        readonly help: "A token for GitHub's API, which lists pandoc's releases and their digests, hands out `nightly`, and takes the `comment`.";
    };
    readonly versions: {
        readonly commands: readonly ["test", "compare", "bisect", "versions", "formats"];
        readonly help: "The releases to test on, compare or list: any `pandoc-version`, or a range such as `2.17..latest`.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "list";
    };
    readonly thin: {
        readonly type: "switch";
        readonly commands: readonly ["test", "compare", "bisect", "versions", "formats"];
        readonly default: false;
        readonly help: "Of a range, keep only the last release of each minor version, such as 3.1.13 for 3.1.";
    };
    readonly tests: {
        readonly type: "entries";
        readonly keys: string[];
        readonly commands: readonly ["test", "bisect"];
        readonly only: readonly ["block"];
        readonly otherwise: "those in `test` and `tests`";
        readonly help: "Groups of tests: each entry has `files`, and the settings that those tests get on top of the others.";
    };
    readonly 'test-directory': {
        readonly type: "text";
        readonly value: "DIR";
        readonly commands: readonly ["test", "bisect"];
        readonly otherwise: "the working directory";
        readonly help: "The folder that a test's paths start from. `$<SOURCE_DIR>` is the test's own.";
    };
    readonly expected: {
        readonly type: "text";
        readonly value: "FILE";
        readonly commands: readonly ["test", "bisect"];
        readonly otherwise: "each file beside it that has its name and the word `expected`";
        readonly help: "The file that holds the right output of a source or a defaults file.";
    };
    readonly prints: {
        readonly type: "text";
        readonly value: "FILE";
        readonly commands: readonly ["test", "bisect"];
        readonly otherwise: "an expected file that ends in `.log`";
        readonly help: "The file that holds what a test's filters should print.";
    };
    readonly needs: {
        readonly type: "list";
        readonly value: "RANGE";
        readonly commands: readonly ["test", "bisect"];
        readonly help: "The releases that a test is for, such as `3.0..`. On others it is skipped.";
    };
    readonly junit: {
        readonly commands: readonly ["test"];
        readonly help: "Where to write the results as JUnit XML.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly test: {
        readonly type: "lines";
        readonly value: "TEST";
        readonly commands: readonly ["bisect"];
        readonly only: readonly ["action", "cli"];
        readonly help: "Find where this test began to fail or to pass, instead of the gravest change.";
    };
    readonly base: {
        readonly type: "text";
        readonly value: "REF";
        readonly commands: readonly ["compare"];
        readonly otherwise: "in a workflow, the base of its event";
        readonly help: "The git commit to compare the working tree with. `main...` is where the branch left `main`.";
    };
    readonly old: {
        readonly commands: readonly ["diff"];
        readonly help: "The folder, artifact zip or document to compare from.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly new: {
        readonly commands: readonly ["diff"];
        readonly help: "The folder, artifact zip or document to compare to.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly mask: {
        readonly type: "lines";
        readonly value: "REGEX";
        readonly commands: readonly ["test", "compare", "diff", "bisect"];
        readonly help: "Regular expressions whose matches are no change, such as a date stamp.";
    };
    readonly redline: {
        readonly type: "switch";
        readonly commands: readonly ["compare", "diff", "bisect"];
        readonly default: false;
        readonly help: "Also write each changed document as `NAME.redline.docx`, with tracked changes.";
    };
    readonly contains: {
        readonly type: "text";
        readonly value: "TEXT";
        readonly commands: readonly ["bisect"];
        readonly help: "Find where this text came or went, instead of the gravest change.";
    };
    readonly 'fail-on-change': {
        readonly type: "list";
        readonly value: "KIND";
        readonly commands: readonly ["test", "compare", "diff", "bisect"];
        readonly default: readonly ["all"];
        readonly choices: readonly ["all", "none", "text", "structure", "markup", "added", "removed", "fails", "recovers"];
        readonly help: "The kinds of change that fail the run, or a test with an expected file.";
    };
    readonly accept: {
        readonly commands: readonly ["compare", "diff", "bisect"];
        readonly help: "A list of reviewed changes, which fail nothing.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly update: {
        readonly type: "switch";
        readonly commands: readonly ["test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "cli"];
        readonly default: false;
        readonly help: "Write the changes to the `accept` file. For `diff` without `accept`, make the old folder equal the new. For `test`, write the expected results.";
    };
    readonly extension: {
        readonly commands: readonly ["formats"];
        readonly help: "Show the formats that have this extension.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly format: {
        readonly type: "text";
        readonly value: "NAME";
        readonly commands: readonly ["formats"];
        readonly help: "Show the extensions of this format.";
    };
    readonly json: {
        readonly type: "switch";
        readonly commands: readonly ["versions", "formats"];
        readonly only: readonly ["cli"];
        readonly default: false;
        readonly help: "Print JSON. The Action always sets the output `json`.";
    };
    readonly upload: {
        readonly type: "switch";
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly default: true;
        readonly help: "Upload the outputs as an artifact.";
    };
    readonly preview: {
        readonly type: "switch";
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly default: false;
        readonly help: "Also upload the page of changes, or up to ten of a build's self-contained documents, unzipped, so that they open in the browser.";
    };
    readonly comment: {
        readonly type: "switch";
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly default: false;
        readonly help: "Keep one comment on the pull request up to date. It implies `preview`.";
    };
    readonly 'artifact-name': {
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly default: "documents";
        readonly help: "The name of the artifact. A shard adds its number.";
        readonly value?: string;
        readonly expandsAsPath?: true;
        readonly type: "text";
    };
    readonly 'retention-days': {
        readonly type: "number";
        readonly value: "DAYS";
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly otherwise: "the repository's setting";
        readonly help: "How long GitHub keeps the artifact.";
    };
    readonly overwrite: {
        readonly type: "switch";
        readonly commands: readonly ["build", "test", "compare", "diff", "bisect"];
        readonly only: readonly ["action", "block"];
        readonly default: false;
        readonly help: "Replace an artifact of the same name.";
    };
};
export type OptionName = keyof typeof OPTION_TABLE;
export declare const OPTION_SPECS: [OptionName, OptionSpec][];
export declare const commandsOf: ({ commands }: OptionSpec) => readonly Command[];
export declare function optionsFor(surface: 'action' | 'cli' | 'block'): [OptionName, OptionSpec][];
type CamelCase<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<CamelCase<Tail>>}` : Name;
type Scalar<Spec> = Spec extends {
    type: 'switch';
} ? boolean : Spec extends {
    type: 'number';
} ? number : Spec extends {
    choices: readonly (infer Choice)[];
} ? Choice : string;
type Resolved<Spec> = Spec extends {
    type: 'list' | 'lines' | 'pairs' | 'words' | 'entries';
} ? Scalar<Spec>[] : Spec extends {
    default: unknown;
} ? Scalar<Spec> : Scalar<Spec> | undefined;
type Given<Spec> = Spec extends {
    type: 'pairs';
} ? string | readonly string[] | Readonly<Record<string, string>> : Spec extends {
    type: 'list' | 'lines' | 'words';
} ? string | readonly string[] : Spec extends {
    type: 'entries';
} ? readonly object[] : Scalar<Spec> | string;
/** Every option with its value in force. A list that nobody set is empty. */
export type Options = {
    [Name in OptionName as CamelCase<Name>]: Resolved<(typeof OPTION_TABLE)[Name]>;
};
/** Options as a caller gives them. Text is read as a workflow input is; the items of an array stay whole. */
export type GivenOptions = {
    [Name in OptionName as CamelCase<Name>]?: Given<(typeof OPTION_TABLE)[Name]>;
};
export declare function propertyOf(name: string): keyof Options;
/** An option's meaning, choices and default in words, as Markdown. */
export declare function describeOption({ type, help, choices, otherwise, default: standard }: OptionSpec): string;
export {};
