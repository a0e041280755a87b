import type { Edit } from './edit.js';
import { summaryOf } from './excerpt.js';

const PARTS: readonly [RegExp, string][] = [
  [/styles\.xml$/, 'styles'],
  [/numbering\.xml$/, 'definitions of lists'],
  [/theme\//, 'theme'],
  [/slide(Layout|Master)s\/|notesMasters\//, 'slide layouts'],
  [/^docProps\/|meta\.xml$/, "file's properties"],
  [/[sS]ettings\.xml$|Props\.xml$/, "editor's settings"],
  [/fontTable\.xml$/, 'table of fonts'],
  [/\.rels$|Content_Types|manifest\.xml$/, 'list of parts'],
  [/^(word\/|ppt\/|content\.xml|formula-)/, 'XML of the text'],
];

export const UNSEEN_CHANGE = 'No change of look was found';

/** An edit in one line. The XML of an Office file is no news to a reader, so only its place is told. */
export function sentenceOf({ part = '', segments }: Pick<Edit, 'part' | 'segments'>): string {
  const what = PARTS.find(([name]) => name.test(part))?.[1];
  return what ? `${UNSEEN_CHANGE}; there is one in the ${what}` : summaryOf(segments());
}
