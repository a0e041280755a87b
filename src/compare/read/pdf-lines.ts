// Gathers a PDF's runs of text into lines, without the numbers of notes and of the contents' pages.

import type { Annotation, TextItem } from '../../packages/pdf-library.js';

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
const xOf = ({ transform }: TextItem): number => transform[4] ?? 0;
const yOf = ({ transform }: TextItem): number => transform[5] ?? 0;

export function linesOfPage(pieces: readonly TextItem[], links: readonly Annotation[], page: number): Line[] {
  const rows: { pieces: TextItem[]; isArtifact: boolean }[] = [];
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

function lineOf(pieces: readonly TextItem[], innerLinks: readonly number[][]): Omit<Line, 'page' | 'isArtifact'> {
  const main = pieces.reduce((most, one) => (one.height > most.height + 0.5 ? one : most));
  const isLinked = (piece: TextItem, anywhere = false): boolean =>
    innerLinks.some(([left = 0, bottom = 0, right = 0, top = 0]) => {
      const [x, y] = [xOf(piece) + piece.width / 2, yOf(piece) + piece.height / 3];
      return y > bottom && y < top && (anywhere || (x > left && x < right));
    });
  const shiftOf = (piece: TextItem): number =>
    piece.height > 0 && piece.height < 0.9 * main.height ? Math.sign(Math.round(yOf(piece) - yOf(main))) : 0;
  const first = pieces[0] as TextItem;
  // A font's own raised digits have the size of the text, and are narrow.
  const isMark = ({ str, width, height }: TextItem): boolean =>
    /^\d+$/.test(str) && (height < 0.9 * main.height || width < 0.38 * height * str.length);
  const startsNote = isMark(first);
  let text = '';
  for (const [at, piece] of pieces.entries()) {
    const before = pieces[at - 1];
    const gap = before && xOf(piece) - xOf(before) - before.width > 0.2 * main.height ? ' ' : '';
    const sign = { 1: '^', '-1': '_' }[shiftOf(piece)] ?? (isMark(piece) ? '' : undefined);
    if (isMark(piece) && (at === 0 || isLinked(piece))) text += at === 0 ? '* ' : '*';
    else text += gap + (sign !== undefined ? `${sign}(${piece.str})` : piece.str);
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
