// Where the outputs are committed, a fresh machine has no record. The last commit then shows which copies are ours.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { remembered } from '../../base/collections.js';
import { sha256, shortHash } from '../../base/hash.js';
import { isFile, isInside, isUrl, realPath } from '../../base/paths.js';
import { committedFiles, committedTexts, hasHeld, isInRepository } from '../../base/processes/git.js';
import type { Job } from '../../plan/job.js';
import { urlBetween } from '../../sources/address.js';
import { mentionsOf } from '../../sources/address-mentions.js';

export const PAGE = /\.(x?html?|css|svg|md|tex|typ|rst|adoc|org|xml)$/i;
export const PANDOC_STAMP = /<meta\s+name="generator"\s+content="pandoc/;

/** How a copy is named whose own place is taken. */
const RENAMED = /-([\da-f]{8})(?=(\.[^./\\]*)?$)/;

const shows = (text: string, page: string, file: string): boolean =>
  mentionsOf(text, urlBetween(page, file)).some(({ index }) => /["'(<{=]|:\s/.test(text.slice(index - 2, index)));

/** All paths are absolute, with links resolved. Git is asked only once a file is in doubt. */
export class Committed {
  private readonly known = new Map<string, unknown>();

  constructor(
    private readonly folder: string,
    private readonly jobs: ReadonlyMap<string, Job>,
    private readonly places: { cwd: string; workspace: string },
    private readonly gitEnv: Record<string, string>,
  ) {}

  get files(): Set<string> {
    return remembered(this.known, 'files', () => new Set(committedFiles(this.folder, this.gitEnv))) as Set<string>;
  }

  /** Whether this is a page that pandoc made, and nothing would be lost with it. */
  isEarlierPage(file: string, content: Buffer): boolean {
    return PANDOC_STAMP.test(content.toString()) && this.pages.get(file) === content.toString();
  }

  /** Whether the file at the place of a copy is an earlier copy of the same original. */
  isEarlierCopy(place: string, content: Buffer, original: string): boolean {
    if (!this.isSafe(place, content)) return false;
    if (hasHeld(original, content, this.gitEnv)) return true;
    // A shallow clone has no earlier originals. Had the file been the user's, our page would show a renamed copy, or its
    // source would name the file itself.
    const users = this.pagesShowing(place);
    const isRenamedCopy = (file: string): boolean =>
      file !== place && file.replace(RENAMED, '') === place && this.pagesShowing(file).length > 0;
    const isNamedIn = (source: string): boolean => isFile(source) && shows(readFileSync(source, 'utf8'), source, place);
    return (
      users.some((page) => PANDOC_STAMP.test(this.pages.get(page) ?? '')) &&
      ![...this.files].some(isRenamedCopy) &&
      !users.flatMap((page) => this.sourcesOf(page)).some(isNamedIn)
    );
  }

  /** What becomes of a file that this build does not use. `copies` are those that it has made, by their places and hashes. */
  judgeUnused(file: string, copies: ReadonlySet<string>): 'removed' | 'unproven' | undefined {
    const users = this.pagesShowing(file);
    const hash = RENAMED.exec(file)?.[1];
    const isNamesake = (copy: string): boolean => copy.replace(RENAMED, '') === file.replace(RENAMED, '');
    // Bundlers name their files by content too.
    if (users.length === 0 && !(hash && [...copies].some(isNamesake))) return undefined;
    const content = readFileSync(file);
    if (!this.isSafe(file, content)) return undefined;
    const originals = users.flatMap((page) => this.originalsOf(file, page));
    if (hash === shortHash(content, 8) || copies.has(sha256(content))) return 'removed';
    if ([...new Set(originals)].some((original) => hasHeld(original, content, this.gitEnv))) return 'removed';
    return users.some((page) => PANDOC_STAMP.test(this.pages.get(page) ?? '')) ? 'unproven' : undefined;
  }

  private isSafe(file: string, content: Buffer): boolean {
    return this.files.has(file) && isInRepository(content, path.dirname(file), this.gitEnv);
  }

  /** The committed texts of this build's documents, and of the stylesheets beside them. */
  private get pages(): Map<string, string> {
    return remembered(this.known, 'pages', () => {
      const files = [...this.files].filter((file) => (this.jobs.has(file) && PAGE.test(file)) || file.endsWith('.css'));
      return committedTexts(this.folder, files, this.gitEnv);
    }) as Map<string, string>;
  }

  /** The documents that showed a file at the last commit, themselves or through a stylesheet. */
  private pagesShowing(file: string, passed: readonly string[] = []): string[] {
    const name = path.posix.basename(urlBetween(file, file));
    return [...this.pages]
      .filter(([page, text]) => !passed.includes(page) && text.includes(name) && shows(text, page, file))
      .flatMap(([page]) => (this.jobs.has(page) ? page : this.pagesShowing(page, [...passed, page])));
  }

  private sourcesOf(page: string): string[] {
    const sources = this.jobs.get(page)?.sources ?? [];
    return sources.filter((source) => !isUrl(source)).map((source) => realPath(path.resolve(this.places.cwd, source)));
  }

  /** Where a page's copy would have come from: the same place below `root`, or below the workspace for one from afar. */
  private originalsOf(file: string, page: string): string[] {
    const { cwd, workspace } = this.places;
    const { outputDir = '', root = '' } = this.jobs.get(page) ?? {};
    const folder = realPath(path.resolve(cwd, outputDir));
    const [first = '', ...rest] = path.relative(folder, file).split(path.sep);
    const original = first.startsWith('external') ? [workspace, ...rest] : [cwd, root, first, ...rest];
    return [realPath(path.resolve(...original))].filter((one) => isInside(folder, file) && one !== file);
  }
}
