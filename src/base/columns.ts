/** Rows of cells as lines of aligned plain text. */
export function inColumns(rows: readonly (readonly string[])[]): string[] {
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const padded = (cell: string, column: number): string => cell.padEnd(widthOf(column));
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
