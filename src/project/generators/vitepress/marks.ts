import { escapeRegExp } from '../../../base/escape.js';
import { rewritten } from '../../../sources/components/rewrite.js';
import type { ComponentPage } from '../../../sources/components/shapes.js';
import type { TextEdit } from '../../../sources/edited-text.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';
import { textAt } from '../../settings-file.js';

/** The settings may put other signs around attributes. */
function attributeEdits(outline: MarkdownOutline, page: ComponentPage): TextEdit[] {
  const [left, right] = ['left', 'right'].map((side) => textAt(page.variables(), `attrs.${side}Delimiter`));
  if (!left || !right) return [];
  const pattern = new RegExp(`${escapeRegExp(left)}([#.][^\\n]{1,200}?)${escapeRegExp(right)}`, 'g');
  return rewritten(outline, pattern, ([, items]) => `{${items}}`);
}

export const vitepressMarks = (outline: MarkdownOutline, page: ComponentPage): TextEdit[] => [
  ...attributeEdits(outline, page),
  ...rewritten(outline, /\{\{ *\$frontmatter\.([\w.]+) *\}\}/g, ([, name = '']) => textAt(page.fields, name)),
];
