export const mediaCodes = {
  'diagram-not-drawn': 'A Mermaid diagram has a type or a statement that we cannot draw, and stays as code.',
  'diagram-incomplete': 'A Mermaid diagram was drawn without one of its details, such as a note.',
  'svg-not-drawn': 'An SVG image could not be turned into the PNG that Word and PowerPoint fall back on.',
  'svg-incomplete': 'The PNG made from an SVG image or a diagram lacks a part: a linked file, HTML, or a character.',
  'fetch-failed': 'A remote image, style, bibliography or other file could not be fetched.',
  'not-fetched': 'A remote file was left out, because `offline` is set.',
} as const;
