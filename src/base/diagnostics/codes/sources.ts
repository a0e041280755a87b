export const sourcesCodes = {
  'missing-image': 'An image is neither beside its document, nor along `resource-path`, nor in the working directory.',
  'dropped-image': 'An image is written as raw HTML, which this format leaves out.',
  'shadowed-file': 'A file beside the document was taken, though the working directory has one of the same name.',
  'dead-link': 'A link leads to no source, file or output.',
  'dead-anchor': 'The part of a link after `#` names no heading or anchor.',
  'bad-include': 'An `include-meta` file is missing, or includes itself.',
  'foreign-file': 'A template, an include or a reference document is for another format, and was left out.',
  'escaped-metadata': 'A path or TeX in the metadata reaches a LaTeX template escaped. `variables` keeps it as it is.',
  'read-differently': 'Two targets differ in `from` or `tab-stop`, and so find different structures in one source.',
  'lost-chapter-titles':
    'A source of a combined document runs on into the next, so the titles cannot head their chapters.',
} as const;
