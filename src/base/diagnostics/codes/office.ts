export const officeCodes = {
  'broken-xml': 'A raw block has made the XML inside a docx or odt ill-formed, so that no editor could open it.',
  'no-chapters': 'Headings are to become LaTeX chapters, but the document class has none.',
} as const;
