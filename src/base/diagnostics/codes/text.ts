export const textCodes = {
  'inferred-encoding': 'A file is not UTF-8 and does not say what it is, so its encoding was inferred.',
  'unknown-encoding': 'The encoding of a file cannot be told, or is not the one stated. `encoding` names it.',
  'garbled-text': 'Pandoc read a file in an encoding or with line ends that it misreads, as happens under `plain`.',
  'not-text': 'A file that should be text holds binary data.',
  'lfs-pointer': 'A file is a Git LFS pointer: the checkout did not fetch its content.',
  'ignored-front-matter': 'A document starts with what looks like front matter, and pandoc takes it for text.',
  'yaml-too-large': 'The aliases of some YAML expand to far more than any real file holds.',
  'include-cycle': 'Documents or template partials include each other without end.',
} as const;
