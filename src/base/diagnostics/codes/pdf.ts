export const pdfCodes = {
  'typst-error': 'Typst could not make the PDF. The Typst file is kept beside the output, as `NAME.pdf.typ`.',
  'typst-warning': 'Typst warned of something in raw Typst or in a template.',
  'not-a-citation': 'An `@name` is in no bibliography, and was printed as text.',
  'raw-html': 'Raw HTML has no meaning in a PDF, and its tags were left out.',
  'latex-only': 'Raw TeX or a setting for LaTeX has no effect on a PDF that Typst makes. `pdf-engine` chooses LaTeX.',
  'unused-pdf-setting':
    'A template, an include or an engine option is not meant for the embedded Typst, and was left out.',
  'unprintable-image': 'An image is damaged, or of a kind that Typst cannot read. Its description stands in its place.',
  'unprintable-link': 'A link leads to a place that the PDF does not have, and was printed as text.',
  'missing-glyph': 'No font has a character of the document.',
  'missing-font': 'A font that the settings or the document name is not installed, and another was used.',
  'needs-pdf-engine': 'The release is too old to write Typst, so a PDF needs `pdf-engine`.',
  'missing-pdf-engine': 'The program that `pdf-engine` names is not installed.',
  'missing-tex-package': 'LaTeX lacks a package, a class or a font.',
  'latex-error': 'LaTeX could not make the PDF.',
} as const;
