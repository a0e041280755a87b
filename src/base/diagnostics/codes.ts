/** Every diagnostic code with its meaning, under the heading that it has in the docs. */
export const CODE_GROUPS = {
  Settings: {
    'unknown-option': 'A flag, an input or a key of a defaults file is not known.',
    'bad-value': 'An option has a value that it cannot take.',
    'override-not-applied': 'An entry of `overrides` has only some of the sources of a combined document.',
    'ignored-settings': 'A document has a `panpress:` block in its front matter, which only a defaults file can have.',
    'bad-yaml': 'A defaults file is not valid YAML or JSON.',
    'defaults-cycle': 'Defaults files include each other.',
    'unknown-field': 'The name of a field or a variable is nearly one that is known, and does nothing.',
    'undefined-variable': 'A variable has no value: an error for `$<NAME>`, a warning for `${NAME}`.',
    'missing-file': 'A file that the settings name is in none of the places searched.',
    'unknown-format': 'A target is not an output format.',
    'misnamed-output': "An output file's extension belongs to another format than the one written.",
    'no-files': 'No source matches, or no test was found.',
    unpublished: 'A page or a passage was left out, since it is a draft, hidden, or for another profile.',
    'bad-pattern': 'A pattern expands to too many alternatives.',
    'output-conflict': 'Two jobs would write one file, or an output would replace a source.',
  },
  Building: {
    'needs-native': 'The job starts a program (a JSON filter, LaTeX, `os.execute`), which the embedded engine cannot.',
    'native-pandoc': 'The settings name a program and no `pandoc-version`, so a native pandoc is used, or was needed.',
    'made-standalone': 'A pasted line has no `-s`, and got a whole document where pandoc would write a fragment.',
    timeout: 'A job took longer than `timeout`, and was stopped.',
    'engine-crash': 'Pandoc crashed or ran out of memory.',
    'read-refused':
      'A document or filter asked for a file outside the workspace, or a hidden one that git does not track. `allow-read` admits it.',
    'write-refused':
      'A filter wrote a file outside the output folder, or in the place of one of yours, and it was not kept.',
    'cache-failure':
      'The build cache, or the record of what a step wrote, could not be saved or restored. The build is right all the same.',
    'output-removed':
      'A file that an earlier build of this step wrote, and that this one no longer makes, was removed.',
    'output-left-over':
      'The output folder holds a file that this build does not make, and that could not safely be removed.',
    'index-kept': "A site's README did not become `index.html`, since a file that the step has not written is there.",
    'output-replaced':
      'A document has replaced a file that another step wrote, or that somebody else wrote or changed.',
    'copy-renamed': 'A picture or stylesheet was copied under another name, since a different file is at its place.',
    'file-system': 'A file could not be read or written: a full disk, a read-only folder, a missing permission.',
    'internal-error': 'A fault in panpress itself. Please report it.',
  },
  'Input files': {
    'inferred-encoding': 'A file is not UTF-8 and does not say what it is, so its encoding was inferred.',
    'unknown-encoding': 'The encoding of a file cannot be told, or is not the one stated. `encoding` names it.',
    'garbled-text': 'Pandoc read a file in an encoding or with line ends that it misreads, as happens under `plain`.',
    'not-text': 'A file that should be text holds binary data.',
    'lfs-pointer': 'A file is a Git LFS pointer: the checkout did not fetch its content.',
    'ignored-front-matter': 'A document starts with what looks like front matter, and pandoc takes it for text.',
    'yaml-too-large': 'The aliases of some YAML expand to far more than any real file holds.',
    'nested-too-deep': 'A source nests quotations, lists, divs, brackets or tags far deeper than any real one does.',
    'include-cycle': 'Documents or template partials include each other without end.',
  },
  'From pandoc': {
    'bad-front-matter':
      'A metadata block in a source is not valid YAML. Pandoc 2.9 leaves it out; newer releases fail.',
    'bad-metadata-file': 'A metadata file is not a valid YAML mapping.',
    'doubtful-yaml':
      'Some YAML is valid but probably not meant, as when a field is set twice or a no-break space hides it.',
    'doubtful-csv': 'A CSV file can be cut into cells in two likely ways.',
    'bad-syntax': 'Pandoc cannot parse a source in its format: LaTeX, XML, JSON, CSV, Typst.',
    'damaged-file': 'A docx, odt or EPUB source, or a reference document, is not the zip archive that it should be.',
    'guessed-format': "A file's extension names no format, so pandoc chose one.",
    'duplicate-id': 'Two headings or other elements have the same id.',
    'duplicate-link-reference': 'A link reference is defined twice.',
    'duplicate-note': 'A footnote is defined twice.',
    'duplicate-attribute': 'An element has one attribute twice.',
    'duplicate-macro': 'A LaTeX macro is defined twice.',
    'unused-note': 'Nothing refers to a footnote, so it was left out.',
    'unclosed-div': 'A div is never closed.',
    'missing-reference': 'A reStructuredText reference or substitution is not defined.',
    'circular-reference': 'A reStructuredText reference is defined by way of itself.',
    'missing-include': 'A file that a source includes, or the part of it, was not found.',
    'unparsed-include': 'A file that a source includes cannot be parsed, and was left out.',
    'macro-loop': 'A LaTeX macro expands to itself without end.',
    'undefined-toggle': 'A LaTeX toggle is used and not defined.',
    'unknown-org-option': 'Pandoc does not know an Org export option.',
    'unexpected-element': 'An XML element is where it does not belong, and was left out.',
    'docx-content': 'Pandoc could not take over a part of a Word source.',
    'bad-math': 'A formula cannot be read or set, and is printed as TeX.',
    'math-as-tex': 'A valid formula cannot be shown as plain text, and was left as TeX. HTML has `--mathml` for it.',
    'missing-citation': 'A citation key is in no bibliography.',
    'citation-warning': 'Citeproc warned of something other than a missing key.',
    'bad-bibliography': 'A bibliography cannot be parsed, or its extension names no format.',
    'bad-citation-style': 'A CSL file is not a citation style that pandoc can use.',
    'missing-resource': 'A file other than an image, such as a stylesheet that is to be embedded, was not found.',
    'bad-image': 'Pandoc cannot tell the type or the size of an image.',
    'image-not-converted': 'Pandoc could not convert an image to a type that the format holds.',
    'bad-css': 'Pandoc cannot parse a stylesheet that it is to embed.',
    'bad-template': 'A template does not compile, or one of its partials is missing.',
    'incomplete-reference-doc': 'A reference presentation lacks a layout or a placeholder.',
    'bad-highlighting': 'A highlighting style, a theme or a syntax definition cannot be used.',
    'not-highlighted': 'A code block could not be highlighted.',
    'bad-language': '`lang` is not a language tag.',
    'missing-translation': 'Pandoc has no word such as "Figure" in the language of the document.',
    'lua-error': 'A filter, reader or writer in Lua failed.',
    'filter-failed': 'A JSON filter failed or could not start, or a filter ended pandoc.',
    'filter-warning': 'A Lua filter gave a warning.',
    'pdf-engine-failed': 'The program that `pdf-engine` names could not make the PDF.',
    'pdf-engine-warning': 'The program that `pdf-engine` names gave a warning.',
    deprecated: 'A format or an option will go in a later pandoc release.',
    'unusual-conversion': 'The formats or their options do not go well together.',
    'skipped-content': 'With `--verbose`: content that pandoc does not understand, or that the format cannot hold.',
    'pandoc-info': 'With `--verbose`: something that pandoc did.',
    'pandoc-error': 'Pandoc failed for a reason that has no code of its own.',
    'pandoc-warning': 'Pandoc warned of something that has no code of its own.',
  },
  'Images, links and includes': {
    'missing-image':
      'An image is neither beside its document, nor along `resource-path`, nor in the working directory.',
    'dropped-image': 'An image is written as raw HTML, which this format leaves out.',
    'shadowed-file': 'A file beside the document was taken, though the working directory has one of the same name.',
    'dead-link': 'A link leads to no source, file or output.',
    'dead-anchor': 'The part of a link after `#` names no heading or anchor.',
    'unknown-label': 'A reference such as `@fig:name` names no label of the document.',
    'duplicate-label': 'Two figures, tables, listings, equations or sections have one label.',
    'built-in-crossref':
      'The settings name `pandoc-crossref`, which is not there, so panpress numbered the references.',
    'bad-include': 'An `include-meta` file is missing, or includes itself.',
    'foreign-file': 'A template, an include or a reference document is for another format, and was left out.',
    'escaped-metadata':
      'A path or TeX in the metadata reaches a LaTeX template escaped. `variables` keeps it as it is.',
    'read-differently':
      "GitHub shows other blocks or more words here than pandoc's Markdown does, or two targets that differ in `from` or `tab-stop` find different structures.",

    'template-code': 'Liquid, JSX or other code for a site generator was not run.',
    'lost-chapter-titles':
      'A source of a combined document runs on into the next, so the titles cannot head their chapters.',
  },
  'Contents, cross-references and notes': {
    'broken-xml': 'A raw block has made the XML inside a docx or odt ill-formed, so that no editor could open it.',
    'raw-html': 'Raw HTML that only a web page can show, such as a video or an unknown tag, was left out.',
    'wide-table': 'A table is too wide even for small type on a turned page, and its words are broken.',
    'no-chapters': 'Headings are to become LaTeX chapters, but the document class has none.',
  },
  PDF: {
    'typst-error': 'Typst could not make the PDF. The Typst file is kept beside the output, as `NAME.pdf.typ`.',
    'typst-warning': 'Typst warned of something in raw Typst or in a template.',
    'not-a-citation': 'An `@name` is in no bibliography, and was printed as text.',

    'latex-only':
      'Only LaTeX knows a command, a drawing or a setting. Its text is kept, and `pdf-engine` makes the PDF with LaTeX.',
    'unused-pdf-setting':
      'A template, an include or an engine option is not meant for the embedded Typst, and was left out.',
    'unprintable-image':
      'An image is damaged, or of a kind that Typst cannot read. Its description stands in its place.',
    'unprintable-link': 'A link leads to a place that the PDF does not have, and was printed as text.',
    'missing-glyph': 'No font has a character of the document.',
    'missing-font': 'A font that the settings or the document name is not installed, and another was used.',
    'needs-pdf-engine': 'The release is too old to write Typst, so a PDF needs `pdf-engine`.',
    'missing-pdf-engine': 'The program that `pdf-engine` names is not installed.',
    'missing-tex-package': 'LaTeX lacks a package, a class or a font.',
    'latex-error': 'LaTeX could not make the PDF.',
  },
  'Diagrams and remote files': {
    'no-browser':
      'No Chrome, Edge or Chromium could be had, so the simpler renderer that is built in drew the diagrams.',
    'diagram-not-drawn':
      'A Mermaid or Graphviz diagram has an error, or needs a browser that cannot be had, and stays as code.',
    'diagram-incomplete': 'A Mermaid diagram was drawn without one of its details, such as a note.',
    'no-page-numbers':
      'LibreOffice did not lay out a book in time, so the contents of its Word file have no page numbers.',
    'svg-not-drawn': 'An SVG image could not be turned into the PNG that Word and PowerPoint fall back on.',
    'svg-incomplete': 'The PNG made from an SVG image or a diagram lacks a part: a linked file, HTML, or a character.',
    'fetch-failed': 'A remote image, style, bibliography or other file could not be fetched.',
    'not-fetched': 'A remote file was left out, because `offline` is set.',
  },
  'Pandoc releases': {
    'bad-release': 'A `pandoc-version`, a range, a `mirror` or a `checksum` is not in a form that panpress knows.',
    'release-too-old': 'The release is older than 2.8, the first that reads defaults files.',
    'release-not-found': 'The release is not published for this system, or no pandoc is where the setting says.',
    'ambiguous-release': 'The release is 3.1, which is also what YAML makes of an unquoted 3.10.',
    'release-list-stale': 'The published releases could not be listed, so the list that came with panpress was used.',
    'download-failed': 'A native release or a large npm package could not be fetched or unpacked.',
    'needs-download': 'A native release or a large npm package is not installed, and `offline` forbids fetching it.',
    'checksum-mismatch': 'A download does not have the hash that it should have, and was not used.',
    'broken-typst': "Typst's library does not load on this system. No document is at fault.",
    'broken-pandoc': 'A pandoc binary does not start, or reports another version than it should.',
    'unsupported-option': 'The chosen release lacks an option, or a value of one, that the settings use.',
    'unsupported-format': 'The chosen release cannot read or write the format.',
    'unsupported-extension': 'The chosen release lacks the extension for that format.',
    'unknown-extension': 'No format of the chosen releases has the extension that `formats` was asked about.',
  },
  Comparing: {
    'nothing-to-compare':
      'There are not two things to compare: too few releases, or a folder or zip that is missing or empty.',
    'unsafe-zip': 'A zip expands beyond the limits, or has an entry whose path leads out of it.',
    'unreadable-output': 'An output is damaged or too large to open, and was compared by its bytes alone.',
    'link-not-compared': 'A folder given to `diff` holds a symbolic link, which is not followed.',
    'fails-on-every-side':
      'A document could be built by none of the releases or commits that were compared, so nothing is known about it.',
    'bad-base': 'The commit to compare with cannot be read: no git, no repository, a shallow clone, or no access.',
    'same-commit': 'The base is the commit that is checked out, and nothing was edited.',
    'untracked-input': 'Both sides of a comparison use a file that git does not track, such as a generated one.',
    'bad-accept-file': 'The file of accepted changes is missing or not in its format.',
    'outdated-acceptance':
      'An accepted change has another id now, since the document changed further or is read more fully.',
    'no-page-pictures':
      'A document could not be drawn, so its pixels were not compared, or the report has no picture of it.',
    'no-redline': 'A changed document could not be written with tracked changes.',
    'unused-acceptance': 'The file of accepted changes lists a change that no longer occurs.',
    'update-refused':
      '`update` has nothing to write to, would overwrite what is not an output, or was given a development build.',
    'file-kept': '`update` left a file in the old folder because it does not look like an output.',
  },
  Testing: {
    'bad-test': 'A test is written in a way that cannot be run.',
    'unpaired-test': 'A source has no expected file, or an expected file has no source, so nothing tests it.',
  },
  'The Action': {
    'artifact-name-taken': 'The workflow run already has an artifact of this name.',
    'artifact-replaced': 'A job that was run again replaced the artifact of its earlier attempt.',
    'artifact-file-name': 'An output has a name that an artifact cannot hold, and was left out of it.',
    'no-comment': 'The comment on the pull request could not be written, as with the read-only token of a fork.',
    'no-artifact-service': 'The runner has no artifact service, as on Enterprise Server or a local runner.',
    'upload-failed': 'The artifact service refused the upload, or could not be reached.',
    'output-too-large': "A step output would pass GitHub's limit, and was left empty.",
  },
} as const;

type KeysOfEach<Group> = Group extends unknown ? keyof Group : never;

export type Code = KeysOfEach<(typeof CODE_GROUPS)[keyof typeof CODE_GROUPS]>;

export const CODES: readonly string[] = Object.values(CODE_GROUPS).flatMap((group) => Object.keys(group));
