// Tells a PDF's running text from what the typesetter added: heads, page numbers, hyphens and the numbers of notes.

import type { Link, Piece } from './pdf-library.js';

export interface Line {
  text: string;
  page: number;
  /** Its baseline from the bottom, where it starts, and the size of its type, in points. */
  y: number;
  x: number;
  size: number;
  /** The PDF says that it is no part of the text. */
  isArtifact: boolean;
  startsNote: boolean;
}

const NUMBER = /^(\d+|[ivxlcdm]+)$/i;
const xOf = ({ transform }: Piece): number => transform[4] ?? 0;
const yOf = ({ transform }: Piece): number => transform[5] ?? 0;

export function linesOfPage(pieces: readonly Piece[], links: readonly Link[], page: number): Line[] {
  const rows: { pieces: Piece[]; isArtifact: boolean }[] = [];
  const marked: boolean[] = [];
  for (const piece of pieces) {
    if (piece.type === 'endMarkedContent') marked.pop();
    else if (piece.type) marked.push(piece.tag === 'Artifact');
    if (piece.type || piece.str === '') continue;
    const row = rows.at(-1);
    const last = row?.pieces.findLast(({ height }) => height > 0);
    const isBlank = piece.str.trim() === '';
    const staysInRow =
      last && (isBlank || Math.abs(yOf(piece) - yOf(last)) < 0.7 * Math.max(piece.height, last.height));
    if (row && staysInRow) row.pieces.push(piece);
    else if (!isBlank) rows.push({ pieces: [piece], isArtifact: true });
    const current = rows.at(-1);
    if (current && !isBlank && !marked.includes(true)) current.isArtifact = false;
  }
  const inner = links.filter(({ dest }) => dest).map(({ rect }) => rect);
  return rows.map(({ pieces: own, isArtifact }) => ({ ...lineOf(own, inner), page, isArtifact }));
}

function lineOf(pieces: readonly Piece[], innerLinks: readonly number[][]): Omit<Line, 'page' | 'isArtifact'> {
  const main = pieces.reduce((most, one) => (one.height > most.height + 0.5 ? one : most));
  const isLinked = (piece: Piece, anywhere = false): boolean =>
    innerLinks.some(([left = 0, bottom = 0, right = 0, top = 0]) => {
      const [x, y] = [xOf(piece) + piece.width / 2, yOf(piece) + piece.height / 3];
      return y > bottom && y < top && (anywhere || (x > left && x < right));
    });
  const shiftOf = (piece: Piece): number =>
    piece.height > 0 && piece.height < 0.9 * main.height ? Math.sign(Math.round(yOf(piece) - yOf(main))) : 0;
  const first = pieces[0] as Piece;
  const isMark = (piece: Piece): boolean => /^\d+$/.test(piece.str) && piece.height < 0.9 * main.height;
  const startsNote = isMark(first);
  let text = '';
  for (const [at, piece] of pieces.entries()) {
    const before = pieces[at - 1];
    const gap = before && xOf(piece) - xOf(before) - before.width > 0.2 * main.height ? ' ' : '';
    const sign = { 1: '^', '-1': '_' }[shiftOf(piece)];
    if (isMark(piece) && (at === 0 || isLinked(piece))) text += at === 0 ? '* ' : '*';
    else text += gap + (sign ? `${sign}(${piece.str})` : piece.str);
  }
  const [last, before] = pieces.filter(({ str }) => str.trim()).reverse();
  const standsApart = last && before && NUMBER.test(last.str.trim()) && xOf(last) - xOf(before) - before.width > 30;
  // An entry of the contents.
  if (standsApart && isLinked(main, true)) text = `${text.trimEnd().slice(0, -last.str.trim().length).trimEnd()}.`;
  text = text
    .replace(/\s+/g, ' ')
    .replace(/(?: ?\.){4,} ?\w+ ?$/, '.')
    .trim();
  return { text, x: xOf(first), y: yOf(main), size: Number(main.height.toFixed(1)), startsNote };
}

const withoutNumbers = (text: string): string =>
  text
    .replace(/\d+|\b[ivxlcdm]+$/g, '')
    .replace(/\s+/g, ' ')
    .trim();

/** Parts each page's lines into text, notes, and what runs along the edges. */
export function partedLines(
  pages: readonly Line[][],
  heights: readonly number[],
): { text: Line[]; notes: Line[]; edges: string[] } {
  const isAtEdge = (line: Line, all: readonly Line[]): boolean => {
    const height = heights[line.page - 1] ?? 0;
    const inward = line.y > height / 2 ? -1 : 1;
    const isOutermost =
      Math.min(line.y, height - line.y) < 0.2 * height && all.every(({ y }) => (y - line.y) * inward > -2);
    return isOutermost && all.every(({ y }) => Math.abs(y - line.y) < 2 || Math.abs(y - line.y) > 1.9 * line.size);
  };
  const candidates = pages.flatMap((lines) => lines.filter((line) => isAtEdge(line, lines)));
  const counts = new Map<string, number>();
  const keyOf = ({ y, text }: Line): string => `${Math.round(y)} ${withoutNumbers(text)}`;
  for (const line of candidates) counts.set(keyOf(line), (counts.get(keyOf(line)) ?? 0) + 1);
  const isTagged = pages.some((lines) => lines.some(({ isArtifact }) => isArtifact));
  const runs = (line: Line): boolean => (counts.get(keyOf(line)) ?? 0) > 1 || NUMBER.test(line.text);
  // A head names the chapter at hand, and so may stand on one page alone, at the height of the others.
  const heightsOfHeads = new Set(candidates.filter(runs).map(({ y }) => Math.round(y)));
  const edges = new Set(
    candidates.filter((line) => (isTagged ? line.isArtifact : heightsOfHeads.has(Math.round(line.y)))),
  );
  const parted = {
    text: [] as Line[],
    notes: [] as Line[],
    edges: [...new Set([...edges].map(({ text }) => withoutNumbers(text)))],
  };
  for (const all of pages) {
    const lines = all.filter((line) => !edges.has(line) && !line.isArtifact);
    const first = lines.findIndex(
      (line, at) => line.startsNote && lines.slice(at).every(({ size }) => size <= line.size + 0.2),
    );
    parted.text.push(...lines.slice(0, first < 0 ? undefined : first));
    parted.notes.push(...(first < 0 ? [] : lines.slice(first)));
  }
  return { ...parted, edges: parted.edges.filter(Boolean).sort() };
}
