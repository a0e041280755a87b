// Code that only a generator can run. Each job notes its uses among its facts, so that a build warns of them once.

import type { Place } from '../base/diagnostics/diagnostic.js';
import type { Draft } from '../run/draft.js';
import type { Finished } from '../run/outcome.js';

type Fact = 'unknownTags' | 'needsPython';
type Use = Required<Place> & { name: string };

export function noteUnrun({ facts }: Draft, fact: Fact, name: string, { file, line }: Required<Place>): void {
  facts[fact] = [...((facts[fact] ?? []) as never[]), { name, file, line }];
}

/** In the order of the outputs, whichever job ended first. */
export function unrunIn(finished: readonly Finished[], fact: Fact): (Use & { one: Finished })[] {
  return finished
    .toSorted((a, b) => (a.job.output < b.job.output ? -1 : 1))
    .flatMap((one) => ((one.facts[fact] ?? []) as unknown as Use[]).map((use) => ({ ...use, one })));
}
