# Written by `npm run generate` from src/settings/option-table.ts.
name: panpress
description: Build documents with pandoc, upload them, and see what a pandoc upgrade or a commit changes.
branding:
  icon: book-open
  color: blue
inputs:
  command:
    description: "One of: init, build, explain, plan, test, compare, diff, bisect, versions, formats, setup. Default: `build`."
  files:
    description: "The sources, or the tests: globs with `{a,b}` and `!`. Wildcards skip hidden folders, `node_modules` and the output folder. Default: the defaults' `input-files`, else `**/*.md`."
  to:
    description: "The targets: a format such as `docx` or `odt+xrefs_name`, or a `.yaml` defaults file that names one. Default: the defaults' or `args`' format, else `html`."
  defaults:
    description: "Pandoc defaults files for every target, lowest first. A bare name is also sought in `USERDATA/defaults`. Default: `panpress.yaml` if present."
  args:
    description: Pandoc's own flags, quoted as for a shell. No shell runs.
  metadata:
    description: Metadata, as pandoc's `-M`.
  variables:
    description: Template variables, as pandoc's `-V`.
  output-dir:
    description: "Where outputs go. They mirror the sources below `root`. Default: `_build`."
  root:
    description: "The source folder that `output-dir` mirrors. Default: the common folder of the patterns' fixed parts."
  combine:
    description: Make one document, `NAME.ext`, of all sources.
  site:
    description: "Make one site of the HTML outputs, with navigation, search, and links to the previous and next page. Default: off."
  book:
    description: "Make a finished book of the sources, with a cover, contents, and the navigation's parts and chapters. With `site`, HTML is the site and every other format the book. Default: off."
  site-url:
    description: Where the site will be served, for its sitemap, canonical links and 404 page.
  nav:
    description: "The file that orders a site's pages. With `combine`, naming it orders the chapters. Default: `SUMMARY.md`, else `mkdocs.yml`, else the folders."
  generator:
    description: "The site generator whose syntax the sources are written in. Choices: `mkdocs`, `mdbook`, `vitepress`, `docusaurus`, `starlight`, `hugo`, `jekyll`, `gitbook`, `docsify`, `quarto`, `myst`, `sphinx`, `antora`, `obsidian`, `wiki`, `none`. Default: the one whose settings file lies above the source."
  drafts:
    description: "Also build the pages that are marked as drafts, or hidden. Default: off."
  profile:
    description: The profiles to build for. They choose conditional content, and the settings under `profiles`.
  working-directory:
    description: "The folder that relative paths start from. Default: the workspace."
  data-dir:
    description: "Pandoc's data directory, `USERDATA`. Default: pandoc's own."
  pandoc-version:
    description: '`embedded`, `wasm:3.9`, a native release such as `"3.10"`, `latest` or `nightly`, `system`, or the path of a binary. Default: `embedded`.'
  plain:
    description: "Write exactly what pandoc's command line writes: no fixes, and no `standalone` unless asked for. For `test` it is on unless you turn it off. Default: off."
  without:
    description: Fixes to turn off, by name.
  plugins:
    description: Folders of snippets, a filter and defaults, by path or from `USERDATA/plugins`.
  toc-start:
    description: "The highest heading level in the table of contents. Default: `1`."
  toc-file:
    description: "Also write the HTML contents to `NAME.toc.html`. Default: off."
  labels:
    description: "The labels of `note`, `tip`, `important`, `warning` and `caution` blocks. Default: the words of the document's language."
  pdf-engine:
    description: "The program that makes PDFs, such as `xelatex`. It needs a native `pandoc-version`. Default: embedded Typst."
  fonts:
    description: "Folders of fonts for PDFs, beside the system's. Default: `fonts` if present."
  encoding:
    description: "The encoding of text files that are not Unicode, such as `windows-1251` or `shift_jis`. Default: detected."
  allow-read:
    description: Files or folders outside the workspace that documents and filters may read.
  fail-on:
    description: "What fails a document beside errors: `warning`, or diagnostic codes. Default: `error`."
  ignore:
    description: Codes of warnings and notices to leave out.
  if-no-files-found:
    description: "What to do when no source matches. Choices: `error`, `warn`, `ignore`. Default: `error`."
  jobs:
    description: "How many documents to convert at once. Default: the number of cores."
  timeout:
    description: "The time that one job may take. Default: `300`."
  shard:
    description: Do one part of the jobs or tests, such as `2/8`.
  shards:
    description: "How many shards the matrix has. Default: one for each 200 jobs."
  cache:
    description: "Reuse the outputs of jobs whose inputs have not changed. Default: on."
  cache-dir:
    description: "Where the build cache is kept. Default: the user's cache folder."
  offline:
    description: "Fetch nothing. Default: off."
  request-hosts:
    description: "The only hosts that `request-headers` are sent to. Default: every host."
  report:
    description: Where to write the JSON report.
  mirror:
    description: "The base URL that native releases are downloaded from. Default: pandoc's releases on GitHub."
  checksum:
    description: The SHA-256 of a native download, or `RELEASE=SHA256` for each of several.
  token:
    description: "A token for GitHub's API, which lists pandoc's releases and their digests, hands out `nightly`, and takes the `comment`. Default: the workflow's token."
    default: ${{ github.server_url == 'https://github.com' && github.token || '' }}
  versions:
    description: "The releases to test on, compare or list: any `pandoc-version`, or a range such as `2.17..latest`."
  thin:
    description: "Of a range, keep only the last release of each minor version, such as 3.1.13 for 3.1. Default: off."
  test-directory:
    description: "The folder that a test's paths start from. `$<SOURCE_DIR>` is the test's own. Default: the working directory."
  expected:
    description: "The file that holds the right output of a source or a defaults file. Default: each file beside it that has its name and the word `expected`."
  prints:
    description: "The file that holds what a test's filters should print. Default: an expected file that ends in `.log`."
  needs:
    description: The releases that a test is for, such as `3.0..`. On others it is skipped.
  junit:
    description: Where to write the results as JUnit XML.
  test:
    description: Find where this test began to fail or to pass, instead of the gravest change.
  base:
    description: "The git commit to compare the working tree with. `main...` is where the branch left `main`. Default: in a workflow, the base of its event."
  old:
    description: The folder, artifact zip or document to compare from.
  new:
    description: The folder, artifact zip or document to compare to.
  mask:
    description: Regular expressions whose matches are no change, such as a date stamp.
  redline:
    description: "Also write each changed document as `NAME.redline.docx`, with tracked changes. Default: off."
  contains:
    description: Find where this text came or went, instead of the gravest change.
  fail-on-change:
    description: "The kinds of change that fail the run, or a test with an expected file. Choices: `all`, `none`, `text`, `structure`, `markup`, `added`, `removed`, `fails`, `recovers`. Default: `all`."
  accept:
    description: A list of reviewed changes, which fail nothing.
  update:
    description: "Write the changes to the `accept` file. For `diff` without `accept`, make the old folder equal the new. For `test`, write the expected results. Default: off."
  extension:
    description: Show the formats that have this extension.
  format:
    description: Show the extensions of this format.
  upload:
    description: "Upload the outputs as an artifact. Default: on."
  preview:
    description: "Also upload the page of changes, or up to ten of a build's self-contained documents, unzipped, so that they open in the browser. Default: off."
  comment:
    description: "Keep one comment on the pull request up to date. It implies `preview`. Default: off."
  artifact-name:
    description: "The name of the artifact. A shard adds its number. Default: `documents`."
  retention-days:
    description: "How long GitHub keeps the artifact. Default: the repository's setting."
  overwrite:
    description: "Replace an artifact of the same name. Default: off."
outputs:
  files:
    description: A JSON list of the documents that were written, relative to the workspace.
  output-dir:
    description: The folder that holds the outputs, relative to the workspace.
  report:
    description: The path of the JSON report.
  pandoc-version:
    description: The pandoc release that was used.
  artifact-id:
    description: The id of the uploaded artifact.
  artifact-url:
    description: The address of the uploaded artifact.
  preview-url:
    description: "With preview: the address of the page of changes, or of the first document."
  changed:
    description: "For compare, diff and bisect: `true` if anything differs, else `false`."
  matrix:
    description: 'A JSON matrix: for plan such as `{"shard":["1/2","2/2"]}`, and for versions `{"pandoc-version":["3.9","3.10"]}`.'
  json:
    description: "For versions and formats: the listing as JSON."
  passing:
    description: "For test: a JSON list of the releases on which all tests pass."
runs:
  using: node24
  main: dist/action.js
