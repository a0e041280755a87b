import { isFixOn } from '../../plan/job-traits.js';
import type { PageNumbers } from '../../resources/survey.js';
import type { Draft } from '../../run/draft.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { latexDivisionsOf } from '../../run/inputs/template-variables.js';
import { chapterLevelOf, leadingHeadingOf, partedHeading } from '../../tree/headings.js';
import { fieldText } from '../../tree/meta.js';
import type { Document, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect } from '../../tree/walk.js';
import { Fields } from './fields.js';
import { type Numbered, Targets } from './targets.js';
import { labelsAskedFor } from './tex-labels.js';
import type { Variables } from './variables.js';

/** The opening heading, unless the metadata has another title. */
export function titleHeadingOf({ blocks, meta }: Document): NodeOf<'Header'> | undefined {
  const [leading, named] = [leadingHeadingOf(blocks), fieldText(meta.title)];
  return leading && (!named || named === stringify(partedHeading(leading.c[2]).words)) ? leading : undefined;
}

/** What all parts of the numbering of one document share. */
export class Numbering {
  readonly writer: string;
  readonly isLatex: boolean;
  readonly targets: Targets;
  readonly fields: Fields;
  readonly divisions: string[];
  readonly hasOwnTemplate: boolean;
  /** The heading that is the document's title. */
  readonly title: NodeOf<'Header'> | undefined;
  /** The highest level of the other headings. */
  readonly top: number;
  /** Whether the headings show numbers, by the settings or the metadata. */
  readonly isNumbered: boolean;
  /** Whether every heading is told its number, since no writer would count as the book or the site does. */
  readonly dictates: boolean;
  /** Of a site's page. */
  titleNumber: string | undefined;
  /** Set between `\frontmatter` and `\mainmatter`, and after `\backmatter`. */
  isOutsideMain = false;
  /** The labels that `\ref` and its kin ask for. */
  readonly askedFor: ReadonlySet<string>;
  /** Whether the settings name pandoc-crossref, whose every word we then give. */
  readonly standsIn: boolean;
  private readonly chapterDepth: number;

  /** `numbersSections` says whether pandoc's own option is on. `given` are the numbers that a site has for its page. */
  constructor(
    document: Document,
    readonly draft: Draft,
    readonly variables: Variables,
    readonly numbersSections: boolean,
    readonly numbersCaptions: boolean,
    readonly given?: PageNumbers,
  ) {
    const [{ job, options }, { blocks }] = [draft, document];
    this.standsIn = draft.filtersBeforeMeaning !== undefined;
    this.askedFor = labelsAskedFor(document);
    this.writer = job.writer;
    this.isLatex = job.writer === 'latex' || job.writer === 'beamer';
    this.fields = new Fields(job);
    this.divisions = latexDivisionsOf(draft);
    this.hasOwnTemplate = ownTemplateOf(draft) !== undefined;
    const takesTitle = (isFixOn(job, 'title') && !job.isPasted) || Number(options['shift-heading-level-by'] ?? 0) < 0;
    this.title = takesTitle ? titleHeadingOf(document) : undefined;
    this.top = chapterLevelOf(blocks.filter((block) => block !== this.title));
    this.isNumbered = numbersSections || variables.isOn('numbersections') === true;
    const hasChapters =
      variables.isOn('chapters') ??
      (this.divisions[0] === 'chapter' || (variables.isOn('book') ?? (job.options.book && this.isNumbered)));
    this.chapterDepth = hasChapters ? Number(variables.text('chaptersDepth') ?? 1) : 0;
    this.dictates = given !== undefined || job.chapters !== undefined;
    const { sec = [], ...others } = structuredClone(given?.byKind ?? {});
    // In the book, a page's title is one more heading.
    const ofTitle = sec.splice(0, sec.length - (given ? collect(blocks, 'Header').length : 0));
    this.titleNumber = ofTitle[0]?.text;
    this.targets = new Targets(
      variables,
      this.chapterDepth,
      { ...others, sec },
      this.standsIn && !this.isNumbered ? 1 : 0,
    );
  }

  /** A class or a template that counts in its own way keeps it, unless the variables ask for another. */
  isAsLatexCounts({ isCustom }: Numbered): boolean {
    const [division, depth] = [this.divisions[0], this.chapterDepth];
    if (isCustom) return false;
    if (this.hasOwnTemplate && (depth === 0 || division !== 'section')) return true;
    return division === 'section'
      ? depth === 0
      : division === 'chapter' && depth === 1 && this.top === 1 && this.isNumbered;
  }
}
