import { type Extent, filled } from '../edited-text.js';
import { lineStartsOf } from '../find-line.js';

const GRID_BORDER = /^\+(?:[-=:]+\+)+$/;
const COLUMN_RULE = /^-+(?: +-+)+$/;
const RULE = /^-[- ]*-$/;

/** Pandoc's grid, simple and multiline tables. CommonMark takes them for rules and paragraphs. */
export function columnTablesIn(text: string, blocks: readonly (Extent & { kind: string })[]): Extent[] {
  if (!/-[ \t]+-|\+[-=:]{2}/.test(text)) return [];
  const isInert = ({ kind }: { kind: string }): boolean => /^(fence|code_block|html_block|table)$/.test(kind);
  const inert = blocks.filter(isInert);
  const rows = text.split('\n');
  const bare = rows.map((row) => row.replace(/^[ \t>]+/, '').trimEnd());
  const isLive = filled(text, inert)
    .split('\n')
    .map((row) => /[-+]/.test(row));
  const starts = lineStartsOf(text);
  const tables: Extent[] = [];
  for (let line = 0; line < rows.length; line++) {
    const [row = '', next = ''] = [bare[line], bare[line + 1]];
    const isGrid = GRID_BORDER.test(row) && next.startsWith('|');
    // `- - -` is a rule.
    const hasColumns = COLUMN_RULE.test(row) && row.includes('---') && next !== '';
    if (!isLive[line] || !(isGrid || hasColumns)) continue;
    let first = line;
    while (hasColumns && bare[first - 1]) first--;
    const lastLineWhere = (isLast: (at: number) => boolean): number => {
      for (let at = line + 1; at < rows.length; at++) if (!bare[at + 1] && isLast(at)) return at;
      return -1;
    };
    const isFramed = hasColumns && RULE.test(bare[first] ?? '');
    const last = lastLineWhere((at) => !isFramed || RULE.test(bare[at] ?? ''));
    if (last < 0) break;
    tables.push({ start: starts[first] as number, end: (starts[last + 1] ?? text.length + 1) - 1 });
    line = last;
  }
  return tables;
}
