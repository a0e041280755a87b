import path from 'node:path';
import { minimatch } from 'minimatch';
import { remembered } from '../../../base/collections.js';
import { directiveTagsIn } from '../../../sources/components/directives.js';
import { filled } from '../../../sources/edited-text.js';
import { lineAt } from '../../../sources/find-line.js';
import { blocksOfKind, outlineOf } from '../../../sources/markdown/outline.js';
import { markdownOfSource } from '../../../sources/notebook-markdown.js';
import { rstOfDirective } from '../../../sources/rst/from-myst.js';
import { descriptionsIn } from '../../../sources/rst/objects.js';
import type { RstDirective, RstPart, RstText } from '../../../sources/rst/parts.js';
import { allPartsOf, plainRst, rstIdOf, rstTextOf, titleAndTarget, withoutTabs } from '../../../sources/rst/parts.js';
import { githubId, Ids, pandocId } from '../../../tree/ids.js';
import { isHandedOn } from './components.js';

// What the pages of a Sphinx project can refer to, and how their `toctree` directives nest them.

/** What a reference leads to. */
export type SphinxTarget = { source: string; id: string; title?: string };
/** An entry of a table of contents: a page, a section of one, or another site. */
export type TocEntry = { title: string; source?: string; id?: string; url?: string; children: TocEntry[] };
export type Toctree = Pick<RstDirective, 'options'> & { text: string };

interface Pages {
  sources: readonly string[];
  /** Where an absolute name starts. */
  folder: string;
  /** Without a project, pandoc gives the ids. */
  isProject: boolean;
  textOf(file: string): string | undefined;
}

const withoutEnding = (source: string): string => source.replace(/\.[^./]*$/, '');

/** A MyST page or a notebook, as far as other pages need it. */
function partsOfMarkdown(text: string, file: string): RstPart[] {
  const outline = outlineOf(text);
  const placed = (start: number) => ({ start, end: start, column: 0, file, line: lineAt(text, start) });
  const headings = blocksOfKind(outline, 'heading').map(({ start, end }): RstPart => {
    const [, marks = '', written = ''] = /^(#*) *(.*)/.exec(text.slice(start, end)) ?? [];
    const title = written.replace(/\[(.*?)\]\(.*?\)|\{[\w:]+\}(?=`)|[`*]| +#+$/g, '$1');
    return {
      kind: 'heading',
      title,
      style: marks || (text[end - 1] === '=' ? '#' : '##'),
      id: githubId(title),
      ...placed(start),
    };
  });
  const labels = Array.from(
    filled(text, outline.code).matchAll(/^\(([^()\s]+)\)=/gm),
    ({ 1: name = '', index }): RstPart => ({ kind: 'label', name, id: name, ...placed(index) }),
  );
  const directives = directiveTagsIn(outline).flatMap((tag) => {
    const own = { file, line: lineAt(text, tag.opening.start) };
    const rst = rstOfDirective(tag, text.slice(tag.opening.end, tag.closing?.start));
    const id = isHandedOn(tag.name) ? undefined : (tag.attributes.name ?? tag.attributes.label);
    return rstTextOf(rst, own, () => undefined).parts.map((part) => ({ ...part, id, start: tag.opening.start }));
  });
  return [...headings, ...labels, ...directives].sort((a, b) => a.start - b.start);
}

export class SphinxIndex {
  private readonly texts = new Map<string, RstText>();
  private readonly included = new Set<string>();
  private readonly byName: Map<string, string>;
  private all: Map<string, SphinxTarget> | undefined;

  constructor(private readonly pages: Pages) {
    this.byName = new Map(pages.sources.toReversed().map((source) => [withoutEnding(source), source]));
  }

  /** `key` is a domain and a name, as in `label tides`. A name that starts with a dot is the end of one. */
  target(key: string): SphinxTarget | undefined {
    this.all ??= new Map(
      this.pages.sources
        .filter((source) => !this.isIncluded(source))
        .flatMap((source) => this.targetsIn(source))
        .reverse(),
    );
    const [, domain, end] = /^(py |c |js )(\..*)/.exec(key) ?? [];
    return end
      ? [...this.all].findLast(([name]) => name.startsWith(domain ?? '') && name.endsWith(end))?.[1]
      : this.all.get(key);
  }

  page(name: string, from: string): SphinxTarget | undefined {
    // No `..` leads out of a project.
    const own = path.posix.relative(this.pages.folder, this.pathOf(name, from));
    const full = path.posix.join(this.pages.folder, this.pages.isProject ? own.replace(/^(\.\.\/)+/, '') : own);
    const source = this.byName.get(full) ?? this.byName.get(withoutEnding(full));
    return source === undefined ? undefined : { source, id: '', title: this.titleOf(source) };
  }

  titleOf(source: string): string | undefined {
    const heading = allPartsOf(this.textOf(source)).find((part) => part.kind === 'heading');
    return heading && plainRst(heading.title);
  }

  /** Whether it is only a part of other pages. */
  isIncluded(source: string): boolean {
    const isListed = (from: string): boolean =>
      this.toctreesOf(from).some((tree) => this.entriesOf(tree, from).some((one) => one.source === source));
    if (this.texts.size < this.pages.sources.length) for (const one of this.pages.sources) this.textOf(one);
    return this.included.has(source) && !this.pages.sources.some(isListed);
  }

  toctreesOf(source: string): Toctree[] {
    return allPartsOf(this.textOf(source)).flatMap((part) =>
      part.kind === 'directive' && part.name === 'toctree' ? { options: part.options, text: part.body.text } : [],
    );
  }

  /** One that names no page has neither a source nor an address. */
  entriesOf({ text, options }: Toctree, from: string): TocEntry[] {
    const entries = (text.match(/\S.*/g) ?? []).flatMap((line): TocEntry[] => {
      const { title, target } = titleAndTarget(line);
      if (target.includes('://')) return [{ title: title ?? target, url: target, children: [] }];
      const pattern = 'glob' in options && /[*?[]/.test(target) && this.pathOf(target, from);
      const names = pattern
        ? [...this.byName.keys()].filter((name) => minimatch(name, pattern) && name !== withoutEnding(from)).sort()
        : [];
      const found = pattern
        ? names.map((name) => this.byName.get(name))
        : [target === 'self' ? from : this.page(target, from)?.source];
      return found.map((source) => ({
        title: title ?? (source && this.titleOf(source)) ?? target,
        source,
        children: [],
      }));
    });
    const once = entries.filter(
      ({ source }, at) => !source || entries.findIndex((one) => one.source === source) === at,
    );
    return 'reversed' in options ? once.reverse() : once;
  }

  /** What a `toctree` shows in its page: each entry with its sections and its own trees. */
  shown(tree: Toctree, from: string, depth: number, above: readonly string[] = []): TocEntry[] {
    return this.entriesOf(tree, from).flatMap((entry) => {
      if (!entry.source || entry.source === from || above.includes(entry.source)) return entry;
      const top: TocEntry[] = [];
      const [lists, styles, ids] = [[top], [] as string[], new Ids()];
      for (const part of allPartsOf(this.textOf(entry.source))) {
        if (part.kind === 'heading') {
          if (!styles.includes(part.style)) styles.push(part.style);
          const [level, title] = [styles.indexOf(part.style), plainRst(part.title)];
          const id = ids.take(part.id ?? (this.pages.isProject ? rstIdOf : pandocId)(title));
          if (level >= depth || (level > 0 && 'titlesonly' in tree.options)) continue;
          const own = top.length === 0 ? { ...entry, children: [] } : { title, source: entry.source, id, children: [] };
          lists.length = Math.min(lists.length, level + 1);
          lists.at(-1)?.push(own);
          lists.push(own.children);
        } else if (
          part.kind === 'directive' &&
          part.name === 'toctree' &&
          lists.length <= depth &&
          (!('hidden' in part.options) || 'includehidden' in tree.options)
        ) {
          const options = { ...part.options, ...('titlesonly' in tree.options && { titlesonly: '' }) };
          lists
            .at(-1)
            ?.push(
              ...this.shown({ options, text: part.body.text }, entry.source, depth + 1 - lists.length, [
                ...above,
                from,
              ]),
            );
        }
      }
      return top.length > 0 ? top : entry;
    });
  }

  private pathOf(name: string, from: string): string {
    return path.posix.join(
      name.startsWith('/') ? this.pages.folder : path.posix.dirname(from),
      name.replace(/\/$/, ''),
    );
  }

  private textOf(source: string): RstText {
    return remembered(this.texts, source, () => {
      const text = this.pages.textOf(source) ?? '';
      if (/\.(md|ipynb)$/i.test(source))
        return { text, parts: partsOfMarkdown(markdownOfSource(source, text), source) };
      return rstTextOf(withoutTabs(text), { file: source, line: 1 }, (name, from) => {
        const file = [source, from]
          .map((one) => this.pathOf(name, one))
          .find((one) => this.pages.textOf(one) !== undefined);
        return file && this.included.add(file) ? { file, text: this.pages.textOf(file) ?? '' } : undefined;
      });
    });
  }

  private targetsIn(source: string): [string, SphinxTarget][] {
    const page = this.textOf(source);
    const parts = allPartsOf(page);
    const labels = parts.flatMap((part, at): [string, SphinxTarget][] => {
      const name =
        part.kind === 'label'
          ? part.name
          : part.kind === 'directive'
            ? (part.options.name ?? part.options.label)
            : undefined;
      if (!name) return [];
      const next = parts
        .slice(at)
        .find(
          (one) =>
            one.kind !== 'label' &&
            (one.kind !== 'directive' || !/^(index|highlight|(py:)?(current)?module)$/.test(one.name)),
        );
      const isTitle = next?.kind === 'heading' && next === parts.find(({ kind }) => kind === 'heading');
      const id = part.id ?? (this.pages.isProject || part.kind !== 'label' ? rstIdOf(name) : isTitle ? '' : name);
      return [[`label ${name.toLowerCase().replace(/\s+/g, ' ')}`, { source, id, ...titleOfPart(next) }]];
    });
    const ids = new Ids();
    const sections = parts.flatMap((part): [string, SphinxTarget][] => {
      if (part.kind !== 'heading') return [];
      const title = plainRst(part.title);
      const own = { source, id: ids.take(part.id ?? rstIdOf(title)), title };
      return ['', `${path.posix.relative(this.pages.folder, withoutEnding(source))}:`].map((lead) => [
        `section ${lead}${title}`.toLowerCase(),
        own,
      ]);
    });
    const objects = [...descriptionsIn(page).byDirective.values()].flat();
    return [
      ...labels,
      ...sections,
      ...objects.map(({ domain, name, id }): [string, SphinxTarget] => [`${domain} ${name}`, { source, id }]),
    ];
  }
}

function titleOfPart(part?: RstPart): { title?: string } {
  if (part?.kind !== 'directive') return part?.kind === 'heading' ? { title: plainRst(part.title) } : {};
  const caption =
    part.name === 'figure'
      ? part.body.text.trim().split('\n\n')[0]
      : /table$|^rubric$/.test(part.name)
        ? part.argument
        : part.options.caption;
  return caption ? { title: plainRst(caption.replace(/\s+/g, ' ')) } : {};
}
