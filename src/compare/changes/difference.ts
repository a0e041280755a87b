import { fileTypeOf } from '../../base/paths.js';
import { CHANGE_KINDS, type ChangeKind } from '../change-report.js';
import { MEDIA } from '../read/read-output.js';
import { type Reading, WHOLE } from '../read/reading.js';
import { contentDifference } from './content-edits.js';
import { type Edit, fingerprintOf } from './edit.js';
import { cut } from './excerpt.js';
import { hunksBetween } from './hunks.js';
import { lookEdits, lookEditsBesideText } from './look-edits.js';
import { markupBesideText, testForBroughtStyles } from './markup-echoes.js';
import { type MarkupEdit, markupDifference } from './markup-edits.js';
import { joinUpTo } from './unified.js';

export interface Difference {
  /** The gravest that applies. */
  kind: ChangeKind;
  /** Gravest first. */
  edits: Edit[];
  /** Those to tell, where some only follow from others. */
  news?: () => Edit[];
  /** Covers every edit, so that accepting a grave one hides no later slight one. */
  fingerprint: string;
  diff: string;
  /** Where the first edit would not say it. */
  summary?: string;
}

const CONTENT_DIFF_SIZE = 50_000;
const MARKUP_DIFF_SIZE = 4000;
const BODY = /^(word\/document\.xml|content\.xml|ppt\/slides\/\w+\.xml|.*\.x?html)$/;

/** How two readings of a document differ, if they do. */
export function differenceBetween(document: string, old: Reading, now: Reading): Difference | undefined {
  const content = contentDifference(old.blocks, now.blocks);
  const parts = [...new Set([...old.parts.keys(), ...now.parts.keys()])]
    .sort()
    .sort((a, b) => Number(BODY.test(b)) - Number(BODY.test(a)))
    .flatMap((name) => {
      const difference = markupDifference(name, old.parts.get(name), now.parts.get(name));
      return difference === undefined ? [] : { name, ...difference };
    });
  // A changed word changes the markup around it too, and is told once.
  const isEcho = (edit: MarkupEdit): boolean => {
    const words = content.words.size === 0 ? [] : edit.words();
    return words.length > 0 && words.every((word) => content.words.has(word));
  };
  const markup = (MEDIA.test(fileTypeOf(document)) ? [] : parts).flatMap((part) =>
    part.edits.filter((edit) => !isEcho(edit)),
  );
  // Pixels are no news where words changed, and would tie the id to all else on the page.
  const mayBePixels = content.edits.length + markup.length === 0;
  const pixels = mayBePixels && old.pages && now.pages ? pixelDifference(old.pages, now.pages) : undefined;
  if (mayBePixels && !pixels) return undefined;
  const gravestFirst = (all: Edit[]): Edit[] =>
    all.toSorted((a, b) => CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind));
  const edits = [
    ...gravestFirst(content.edits),
    ...lookEdits(old.looks, now.looks),
    ...(pixels ? [pixels.edit] : markup),
  ];
  const news = (): Edit[] => {
    const causes = gravestFirst(content.causes());
    return [
      ...(causes[0]?.kind === edits[0]?.kind ? causes : gravestFirst(content.edits)),
      ...lookEditsBesideText(old.looks, now.looks, testForBroughtStyles(old, now)),
      ...(markup.length > 0 ? markupBesideText(old, now, content.words) : []),
    ];
  };
  function* markupLines(): Generator<string> {
    for (const { name, unified } of parts)
      yield* unified(name === WHOLE ? `${document} (markup)` : `${document}/${name}`);
  }
  return {
    kind: (edits[0] as Edit).kind,
    edits,
    ...(content.edits.length > 0 && { news }),
    fingerprint:
      JSON.stringify([content.fingerprint, parts.map(({ name, fingerprint }) => [name, fingerprint])]) +
      (pixels?.fingerprint ?? ''),
    diff: joinUpTo(content.unified(document), CONTENT_DIFF_SIZE) + joinUpTo(markupLines(), MARKUP_DIFF_SIZE),
  };
}

function pixelDifference(old: string[], now: string[]): { edit: Edit; fingerprint: string } | undefined {
  const hunks = hunksBetween(old, now);
  if (hunks.length === 0) return undefined;
  const pages = hunks.map(({ newStart, newEnd }) =>
    newEnd - newStart > 1 ? `${newStart + 1}–${newEnd}` : newStart + 1,
  );
  const sentence = `The same words look different on ${pages.length > 1 || typeof pages[0] === 'string' ? 'pages' : 'page'} ${cut(pages.join(', '), 60)}`;
  return {
    edit: { kind: 'markup', weight: 1, signature: 'pixels', segments: () => [sentence] },
    fingerprint: fingerprintOf(old, now, hunks),
  };
}

/** For a document that came, went, failed or recovered. */
export function differenceAsAWhole(kind: ChangeKind, fingerprint: string, words: string, diff = ''): Difference {
  return { kind, fingerprint, diff, edits: [{ kind, signature: words, segments: () => [words] }] };
}
