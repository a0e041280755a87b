import { remembered } from '../../base/collections.js';
import type { Draft } from '../../run/draft.js';
import { includedFilesOf } from '../../run/inputs/included-files.js';
import { authorAmong, placesOfAddress } from '../../run/inputs/source-texts.js';
import { isWrittenBesideOutput } from './beside-output.js';
import { copy } from './copies.js';
import type { AddressKind, Resolution } from './resolution.js';
import { resolveFile } from './resolve-file.js';
import { resolveLink } from './resolve-link.js';

/** An address that the document holds, and what it means. */
export interface AddressUse extends Resolution {
  url: string;
  /** The file that spells it out. */
  author: string;
  count: number;
}

/** The addresses in one document. Each is resolved once, and settled when the output is written. */
export class Addresses {
  private readonly uses = new Map<string, AddressUse>();

  constructor(private readonly draft: Draft) {}

  get all(): AddressUse[] {
    return [...this.uses.values()];
  }

  /** Counts one use of an address in a source. */
  use(source: string, kind: AddressKind, url: string): AddressUse {
    const { draft } = this;
    const use = remembered(this.uses, `${source}\n${kind}\n${url}`, () => {
      const author = authorOfAddress(draft, source, url);
      const resolution = kind === 'link' ? resolveLink(draft, url, author) : resolveFile(draft, kind, url, author);
      return { ...resolution, url, author, count: 0 };
    });
    use.count++;
    return use;
  }

  /** Copies the files that the document refers to, and reports what is wrong with them. */
  settle(): void {
    const { draft } = this;
    for (const { refused, copy: file, finding, author, url, count } of this.uses.values()) {
      if (refused) draft.disk.refused.add(refused);
      if (file) copy(draft, file);
      if (!finding || isWrittenBesideOutput(draft, url)) continue;
      for (const place of placesOfAddress(draft, author, url, count))
        draft.report(finding.severity, finding.code, finding.message, place);
    }
  }
}

/** In a combined document, a note or a link may be defined in another source than it is used. */
export function authorOfAddress(draft: Draft, source: string, url: string): string {
  const { sources } = draft.job;
  const files = [source, ...sources, ...includedFilesOf(draft)];
  return files.length === 2 ? source : (authorAmong(draft, files, url) ?? source);
}
