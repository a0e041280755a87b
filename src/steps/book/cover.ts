// What a book's cover says where the settings do not.

import path from 'node:path';
import { stemOf } from '../../base/paths.js';
import { describeLastCommit, environmentForGit } from '../../base/processes/git.js';
import { isEpub } from '../../plan/job-traits.js';
import { isFolderPage, nameOfFile } from '../../project/page-order.js';
import { phrasesFor } from '../../resources/phrases.js';
import type { Draft } from '../../run/draft.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import type { Services } from '../../run/services.js';
import { joinedBy, LINE_BREAK, MetaInlines, MetaString, wordsOf } from '../../tree/build.js';
import { hasWords, partedHeading } from '../../tree/headings.js';
import { inlinesOfField, metaOf, withMeta } from '../../tree/meta.js';
import type { Document, Meta } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect } from '../../tree/walk.js';

export function coverFieldsOf({ blocks }: Document, draft: Draft): Meta {
  const [source = ''] = draft.job.sources;
  const { subtitle, authors = [], cover, folder = '.' } = draft.ask('about', source) ?? {};
  const [front] = isFolderPage(stemOf(source)) ? collect(blocks, 'Header') : [];
  const picture = cover && isEpub(draft.job) && path.posix.join(folder, cover);
  return metaOf({
    title:
      front?.c[0] === 1 && hasWords(front.c[2])
        ? stringify(partedHeading(front.c[2]).words)
        : nameOfFile(draft.job.output, 'none'),
    subtitle,
    author: authors.length > 0 ? authors : undefined,
    'cover-image': picture && draft.exists(picture) ? picture : undefined,
  });
}

/** The day of the last commit and its tag. Two sides of a comparison would differ by them, and so get neither. */
export function lastCommitOf(services: Services): string {
  const { cwd, env, isComparing } = services;
  return isComparing ? '' : services.remember('last commit', () => describeLastCommit(cwd, environmentForGit(env)));
}

/** Adds the version below the title, and the date. The clock has no say, so that the same sources give the same bytes. */
export function withEdition(document: Document, draft: Draft): Document {
  const [source = ''] = draft.job.sources;
  const about = draft.ask('about', source);
  const committed = (field: number): string | undefined => {
    const state = lastCommitOf(draft.services);
    draft.dependOn('last-commit', '', state);
    return state.split('\n')[field] || undefined;
  };
  const lang = settingOrField(draft, 'lang');
  const version = settingOrField(draft, 'version') ?? about?.version ?? draft.ask('version', source) ?? committed(1);
  const edition = version
    ? wordsOf(/^v?\d/.test(version) ? `${phrasesFor(lang).version} ${version.replace(/^v/, '')}` : version)
    : [];
  const lines = [inlinesOfField(document.meta.subtitle), edition].filter((line) => line.length > 0);
  const epoch = Number(draft.env('SOURCE_DATE_EPOCH') || Number.NaN);
  const fixed = epoch < 1e11 ? new Date(epoch * 1000).toISOString().slice(0, 10) : undefined;
  const date = settingOrField(draft, 'date') ? undefined : about?.date || (fixed ?? committed(0));
  return withMeta(document, {
    ...(version && { subtitle: MetaInlines(joinedBy([LINE_BREAK], lines)) }),
    ...(date && { date: MetaString(date) }),
  });
}
