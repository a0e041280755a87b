// What the survey of a site finds, and how a page asks for its share. The cache then sees only that share.

import { sha256 } from '../base/hash.js';
import type { JsonObject } from '../base/json.js';
import { entryOf } from '../base/json.js';
import { isPageOfSite } from '../plan/surveys.js';
import type { Draft } from '../run/draft.js';
import type { Step } from '../run/step.js';
import { urlBetween } from '../sources/address.js';
import type { Block, Inline } from '../tree/nodes.js';

/** The number of a section, a figure, a table, a listing or an equation. */
export type GivenNumber = { text: string; own?: string; count?: number; chapter?: string };

export type PageNumbers = {
  /** Whether the headings show their numbers, and whether captions get any. */
  showsSections: boolean;
  numbersCaptions: boolean;
  /** For each kind, in the page's order. A heading that has no number has `null`. */
  byKind: Record<string, (GivenNumber | null)[]>;
};

export type FarLabel = GivenNumber & {
  kind?: string;
  name?: string;
  source: string;
  id?: string;
  isName?: boolean;
  isChapter?: boolean;
  letter?: string;
};

export type PageCitations = {
  /** Each citation as citeproc wrote it, in the page's order. */
  cites: { keys: string; content: Inline[] }[];
  /** The page that lists the works, if one does. */
  listedIn?: string;
  /** The entries that this page cites, or for that page all. */
  list?: Block;
};

interface Shares {
  numbers: PageNumbers;
  labels: FarLabel;
  citations: PageCitations;
}

/** Labels go by their names, and all else by the page's source. */
export function leaveShares<Kind extends keyof Shares>(
  { facts }: Draft,
  kind: Kind,
  shares: Record<string, Shares[Kind]>,
): void {
  facts[kind] = shares as unknown as JsonObject;
}

export function shareIn<Kind extends keyof Shares>(
  survey: JsonObject | undefined,
  kind: Kind,
  name: string,
): Shares[Kind] | undefined {
  return entryOf((survey?.[kind] ?? {}) as unknown as Record<string, Shares[Kind]>, name);
}

const stateOf = (share: unknown): string => (share === undefined ? '' : sha256(JSON.stringify(share)));

export type AskSurvey = <Kind extends keyof Shares>(kind: Kind, name?: string) => Shares[Kind] | undefined;

/** Nothing for a document that is no page of a site. */
export async function surveyFor(draft: Draft): Promise<AskSurvey | undefined> {
  if (!isPageOfSite(draft.job)) return undefined;
  const survey = await draft.waitFor(draft.services.surveyOf(draft.job));
  return (kind, name = draft.job.sources[0] ?? '') => {
    const share = shareIn(survey, kind, name);
    draft.dependOn('survey', JSON.stringify([kind, name]), stateOf(share));
    return share;
  };
}

export const SURVEY_STATES: Step['states'] = {
  survey: async (name, job, services) =>
    stateOf(shareIn(await services.surveyOf(job), ...(JSON.parse(name) as [keyof Shares, string]))),
};

/** For a link from this page to a place in another source. */
export function addressIn(draft: Draft, source: string, id = ''): string {
  const [own = ''] = draft.job.sources;
  return (source === own ? '' : urlBetween(draft.absolute(own), draft.absolute(source))) + (id && `#${id}`);
}
