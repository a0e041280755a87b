// What the headings of each source answer to, in the document that they are part of.

import { idOf, withAttr } from '../../tree/attributes.js';
import { anchor, Para, Plain } from '../../tree/build.js';
import { sourceAt, walkSources } from '../../tree/chapters.js';
import { Ids, idsFor, madeUpIdOf } from '../../tree/ids.js';
import type { Block, Document, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { walkBody } from '../../tree/walk.js';

export class Sections {
  /** For each heading, from the id that it would have in its source alone to the one that it has here. */
  readonly ids = new Map<string, string>();
  /** The same from the ids that other readers would give it. */
  readonly aliases = new Map<string, string>();
  /** The file's name and `__`, which pandoc puts before its ids under `file-scope`. */
  scope: string | undefined;
  /** The id that a link to the source leads to. */
  start = '';
  private readonly own = new Ids();
  private readonly others = [new Ids(), new Ids(), new Ids()];

  add(heading: NodeOf<'Header'>, base: string, hasAliases: boolean): void {
    const id = idOf(heading);
    this.scope ??= /^.*?(?:\.\w+|md|markdown)__/.exec(id)?.[0];
    this.ids.set(this.own.take(base), id);
    const candidates = hasAliases ? idsFor(heading) : [];
    const aliases = hasAliases ? this.others.map((ids, index) => ids.take(candidates[index] ?? '')) : [];
    // An id that the author chose stands alone.
    if (madeUpIdOf(heading, candidates) === undefined) return;
    for (const alias of aliases) if (alias !== '' && !this.aliases.has(alias)) this.aliases.set(alias, id);
  }

  idOf(fragment: string): string | undefined {
    return this.ids.get(fragment) ?? this.aliases.get(fragment);
  }

  /** Those that are no heading's own id. */
  get spareAliases(): [alias: string, id: string][] {
    return [...this.aliases].filter(([alias]) => !this.ids.has(alias));
  }
}

export function sectionsOf(document: Document, sources: readonly string[], hasAliases: boolean): Map<string, Sections> {
  const all = new Map(sources.map((source) => [source, new Sections()]));
  const titles = new Map<string, string>();
  walkSources(document, (source) => ({
    Header(heading) {
      const [id, title] = [idOf(heading), stringify(heading.c[2]).toLowerCase().replace(/\p{P}/gu, '')];
      titles.set(id, title);
      // A repeated title is counted through all sources: the second one's "intro" has become "intro-1".
      const base = id.replace(/-\d+$/, '');
      all.get(source())?.add(heading, sources.length > 1 && titles.get(base) === title ? base : id, hasAliases);
      return undefined;
    },
  }));
  return all;
}

/** Gives each of the `linked` sources an id at its start, and notes that in its sections. */
export function withStarts(
  document: Document,
  all: ReadonlyMap<string, Sections>,
  linked: ReadonlySet<string>,
): Document {
  const sources = [...all.keys()];
  const started = (blocks: Block[]): Block[] => {
    const made = blocks.map((block) => [block]);
    for (const [index, block] of blocks.entries()) {
      const source = sourceAt(block) ?? '';
      const sections = linked.has(source) ? all.get(source) : undefined;
      if (!sections) continue;
      let at = index + 1;
      while (blocks[at]?.t === 'RawBlock' && sourceAt(blocks[at]) === undefined) at++;
      const first = blocks[at];
      const hasAttr = first?.t === 'Header' || first?.t === 'Div';
      sections.start = (hasAttr && idOf(first)) || `source-${sources.indexOf(source) + 1}`;
      if (hasAttr) made[at] = [withAttr(first, { id: sections.start })];
      else if (first?.t === 'Para' && first.c[0]?.t !== 'Image')
        made[at] = [Para([anchor(sections.start), ...first.c])];
      else made[index]?.push(Plain([anchor(sections.start)]));
    }
    return made.flat();
  };
  return linked.size === 0 ? document : walkBody(document, { blocks: started });
}
