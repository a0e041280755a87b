import { remembered } from '../../base/collections.js';
import { counted } from '../../run/tally.js';
import type { Looks, Subject } from '../looks/looks.js';
import { type Edit, signatureOf } from './edit.js';
import { cut } from './excerpt.js';
import { type SubjectPair, subjectPairsOf } from './look-pairs.js';

/** How much more a reader notices these than the rest. */
const NOTICED: readonly [RegExp, number][] = [
  [/^(font|font-family|)$/, 8],
  [/^(size|font-size|colou?r|shading|background.*|bold|font weight|alignment|layout|max-width|columns)$/, 4],
  [
    /^(keep|widow|East Asian|list font|width is|language|bookmarks|name|outline|placeholder|tbl look|contextual|auto|tabs|lang|country)/,
    0.01,
  ],
];
/** The values of these say what they are: "Heading 2: 14 → 16 pt". */
const SAYS_ITSELF = /^(font|size|)$/;

interface Alike {
  property: string;
  values: [old: string, now: string];
  subjects: Subject[];
  weight: number;
}

/** These are worked out from the words in a table. */
const WIDTHS = /^(columns|cell tc w |(rel )?(column )?width)/;

/** These styles say where a paragraph stands in the structure. */
const PLACES = /^(first paragraph|body text|text body|compact|heading \d)$/i;

/** The differences of look in words, the most visible first. Subjects that changed alike are told once. */
export function lookEdits(old: Looks | undefined, now: Looks | undefined): Edit[] {
  const pairs = subjectPairsOf(old, now);
  const seen = editsOf(pairs, false);
  return seen.length > 0 ? seen : editsOf(pairs, true);
}

/** The same where the text has changed too, without what the new text brings along, or the old takes away. */
export function lookEditsBesideText(
  old: Looks | undefined,
  now: Looks | undefined,
  isBrought: (css: string) => boolean,
): Edit[] {
  const pairs = subjectPairsOf(old, now);
  const isOneSided = ([before, after]: SubjectPair): boolean => !before || !after;
  const hasBroughtRules = pairs.some((pair) => isOneSided(pair) && isBrought((pair[0] ?? pair[1])?.name ?? ''));
  const within = (one: Subject, other: Subject): boolean =>
    [...one.values.keys()].every((key) => other.values.has(key));
  const isOwn = (property: string, [before, after]: SubjectPair): boolean =>
    after?.mayCome
      ? !hasBroughtRules || (after.values.has(property) && before?.values.has(property) === true)
      : !WIDTHS.test(property) &&
        !(property === 'style' && [before, after].every((one) => PLACES.test(one?.values.get(property) ?? '')));
  const narrowed = (pair: SubjectPair): SubjectPair =>
    pair.map(
      (one) => one && { ...one, values: new Map([...one.values].filter(([name]) => isOwn(name, pair))) },
    ) as SubjectPair;
  const grows = ([before, after]: SubjectPair): boolean =>
    Boolean(before && after?.isSet && (within(before, after) || within(after, before)));
  const isSetAnew = pairs.some((pair) => pair[1]?.isSet && !grows(pair));
  const own = pairs.filter((pair) =>
    isOneSided(pair) ? !hasBroughtRules : !grows(pair) && (isSetAnew || !pair[1]?.followsText),
  );
  return editsOf(own.map(narrowed), false);
}

function editsOf(pairs: readonly SubjectPair[], ofUnused: boolean): Edit[] {
  const found = new Map<string, Alike>();
  for (const [key, [before, after]] of pairs.entries()) {
    const subject = (after ?? before) as Subject;
    if (!((before && after) || subject.mayCome) || Boolean(subject.isUnused) !== ofUnused) continue;
    if (subject.isSet && before && after) {
      const only = (one: Subject, other: Subject): string =>
        cut([...one.values.keys()].filter((item) => !other.values.has(item)).join('; '), 80) || 'none';
      const values: Alike['values'] = [only(before, after), only(after, before)];
      if (values[0] !== values[1])
        found.set(String(key), { property: '', values, subjects: [subject], weight: subject.weight });
      continue;
    }
    for (const property of new Set([...(after?.values.keys() ?? []), ...(before?.values.keys() ?? [])])) {
      const [from, to] = [before?.values.get(property), after?.values.get(property)];
      if (from === to) continue;
      const unset = (from ?? to)?.startsWith('yes') ? 'no' : 'not set';
      const values: Alike['values'] = [from ?? unset, to ?? unset];
      const name = JSON.stringify([property, values, property === '' && key]);
      const alike = remembered(found, name, () => ({ property, values, subjects: [], weight: 0 }));
      alike.subjects.push(subject);
      alike.weight += subject.weight * (NOTICED.find(([pattern]) => pattern.test(property))?.[1] ?? 1);
    }
  }
  return [...found.values()].sort((a, b) => b.weight - a.weight).map(editOf);
}

function editOf({ property, values: [from, to], subjects, weight }: Alike): Edit {
  const [first, ...others] = subjects.toSorted((a, b) => b.weight - a.weight);
  const unit = / (pt|cm|%)$/.exec(to)?.[0];
  const change = `${unit && /^[\d., ]+$/.test(from.slice(0, -unit.length)) && from.endsWith(unit) ? from.slice(0, -unit.length) : from} → ${to}`;
  const isClear = SAYS_ITSELF.test(property) && !/not set/.test(change);
  const also = others.length > 0 ? ` (and ${counted(others.length, 'other')})` : '';
  const sentence = `${first?.name}${isClear || property === '' ? '' : `, ${property}`}: ${change}${also}`;
  return {
    kind: 'markup',
    weight,
    signature: signatureOf([property, `-${from}`, `+${to}`, property ? '' : sentence]),
    segments: () => [sentence],
  };
}
