// Has each language of tags that a source speaks find its components, and counts those that nobody knows.

import { Failure } from '../../base/diagnostics/diagnostic.js';
import { escapeHtml } from '../../base/escape.js';
import { orNothing } from '../../base/or-nothing.js';
import { bringsFilters, isFixOn } from '../../plan/job-traits.js';
import { DOCUSAURUS_COMPONENTS } from '../../project/generators/docusaurus/components.js';
import { GITBOOK_COMPONENTS } from '../../project/generators/gitbook/components.js';
import { GENERATORS } from '../../project/generators/index.js';
import { MYST_COMPONENTS, MYST_DIRECTIVES } from '../../project/generators/myst/components.js';
import { QUARTO_COMPONENTS } from '../../project/generators/quarto/components.js';
import { componentsForSphinx } from '../../project/generators/sphinx/components.js';
import { STARLIGHT_COMPONENTS } from '../../project/generators/starlight/components.js';
import { editSource, sourceTextOf, textForPandoc } from '../../run/inputs/source-text.js';
import { directiveTagsIn, roleTagsIn } from '../../sources/components/directives.js';
import type { mdxPartsOf } from '../../sources/components/mdx.js';
import { liquidTagsIn, shortcodesIn, vueTagsIn } from '../../sources/components/scan.js';
import {
  type ComponentPage,
  type Components,
  type ComponentTag,
  cardOf,
  fenceOf,
  type Shape,
} from '../../sources/components/shapes.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { insertion } from '../../sources/edited-text.js';
import { VOID_ELEMENTS } from '../../sources/html-elements.js';
import { blocksOfKind, type MarkdownOutline, outlineOf } from '../../sources/markdown/outline.js';
import { githubId, Ids } from '../../tree/ids.js';
import { componentPageOf } from './component-page.js';
import type { Shaping } from './components.js';
import { componentEdits } from './components.js';
import type { Includer } from './includes.js';
import type { liquidEdits } from './liquid.js';
import { noteUnknown } from './template-code.js';

/** The parsers that only some projects need, and that take time to load. */
export interface Parsers {
  mdx?: typeof mdxPartsOf;
  liquid?: typeof liquidEdits;
}

const MOST_PASSES = 20;
const LONGEST_TEXT = 20_000_000;
const BLOCK_TAG = /^(div|section|details|figure|center|aside|article|blockquote|header|footer|main|nav)$/;
const VARIABLE = /^(_?param|var|meta)$/;
/** With a closing tag, these cannot be prose. */
const GITBOOK_BLOCKS = /^(hint|tabs|tab|content-ref|stepper|step)$/;

export function translateTags(includer: Includer, source: string, parsers: Parsers): void {
  const { draft, speaks } = includer;
  const tags = new Tags(includer, source);
  if (speaks('jekyll', 'gitbook', 'mkdocs', 'none') && textForPandoc(draft, source).includes('{%')) tags.ofLiquid();
  if (speaks('liquid') && !tags.isLeft) editSource(draft, source, parsers.liquid?.(includer, source, tags.page) ?? []);
  if (speaks('hugo', 'quarto')) tags.shortcodes();
  if (speaks('myst', 'sphinx')) tags.directives();
  else if (!speaks('quarto', 'mdx') && !/\.rmd$/i.test(source) && !tags.isLeft) tags.sureDirectives();
  if (speaks('vitepress')) tags.ofVue();
  if (speaks('mdx') && parsers.mdx) tags.ofMdx(parsers.mdx);
}

/** The tags of one source. Each language is translated until none is left, since a tag may bring in more. */
class Tags {
  /** A filter may be there to run those that we do not know. */
  readonly isLeft: boolean;
  readonly page: ComponentPage;
  private readonly own: Components;
  private readonly imports = new Map<string, string>();

  constructor(
    private readonly includer: Includer,
    private readonly source: string,
  ) {
    const { name } = includer.generator;
    this.isLeft = bringsFilters(includer.draft.job.pandoc);
    this.own = (name !== 'none' && GENERATORS[name].components) || {};
    this.page = componentPageOf(includer, source, this.imports);
  }

  /** Those that a generator adds to Liquid. */
  ofLiquid(): void {
    const isGuess = this.includer.speaks('none');
    const isKnown = ({ name, closing }: ComponentTag): boolean =>
      isGuess ? closing !== undefined && GITBOOK_BLOCKS.test(name) : Object.hasOwn(this.own, name);
    this.repeat(({ text, code }) =>
      this.shaped(text, liquidTagsIn(text, code).filter(isKnown), isGuess ? GITBOOK_COMPONENTS : this.own),
    );
  }

  shortcodes(): void {
    const components = this.includer.speaks('hugo') ? this.own : QUARTO_COMPONENTS;
    this.repeat(({ text, code }) =>
      this.shaped(text, shortcodesIn(text, code), components, (tag) => this.unknown(tag, `{{< ${tag.name} >}}`)),
    );
    // In code too, a variable stands for its value.
    this.repeat(({ text }) =>
      this.shaped(
        text,
        shortcodesIn(text, []).filter(({ name }) => VARIABLE.test(name)),
        components,
      ),
    );
  }

  /** Those that cannot be meant as a language of code. */
  sureDirectives(): void {
    this.repeat((outline) => {
      const isSure = ({ name, opening }: ComponentTag): boolean =>
        Object.hasOwn(MYST_DIRECTIVES, name) && outline.text[opening.start] !== ':';
      return this.shaped(outline.text, directiveTagsIn(outline).filter(isSure), MYST_DIRECTIVES);
    });
  }

  directives(): void {
    this.repeat((outline) => {
      const { text } = outline;
      const tags = [...directiveTagsIn(outline), ...roleTagsIn(outline)];
      const isForSphinx = this.includer.speaks('sphinx') && isFixOn(this.includer.draft.job, 'sphinx-sources');
      return this.shaped(text, tags, isForSphinx ? componentsForSphinx(tags) : MYST_COMPONENTS, (tag) => {
        const { name, values, opening, closing } = tag;
        if (!this.unknown(tag, `{${name.replace(/^:/, '')}}`)) return false;
        if (name.startsWith(':')) return { text: `\`${values[0]}\`` };
        // Nothing says that its content is Markdown, unless colons fence it.
        const content = text.slice(opening.end, closing?.start);
        const isCode = text[opening.start] !== ':' && content.trim() !== '';
        return { ...(values[0] && cardOf(values[0])), ...(isCode && { text: fenceOf(content) }) };
      });
    });
  }

  ofVue(): void {
    this.repeat((outline) => {
      const tags = vueTagsIn(outline.text, outline.code);
      const edits = this.shaped(outline.text, tags, this.own, (tag) => this.unknown(tag, `<${tag.name}>`));
      return [...edits, ...headingIdEdits(outline, tags)];
    });
  }

  ofMdx(partsOf: typeof mdxPartsOf): void {
    const { imports, page } = this;
    const components = { ...DOCUSAURUS_COMPONENTS, ...STARLIGHT_COMPONENTS, ...this.own };
    let hasMore = true;
    this.repeat((outline) => {
      const { text } = outline;
      // Where it is no MDX, what is left in the text gets the warning.
      const parts =
        hasMore && /<[A-Za-z>]|[{]|^(im|ex)port /m.test(text) && orNothing(() => partsOf(outline, page.fields));
      hasMore = false;
      if (!parts) return [];
      for (const [name, file] of parts.imports) imports.set(name, file);
      const code = parts.code.flatMap(({ start, end, text: value }) => {
        if (value === undefined) this.note('{…}', start);
        return value === undefined ? [] : { start, end, text: value };
      });
      const edits = this.shaped(text, parts.tags, components, (tag) => {
        const part = /\.mdx?$/.test(imports.get(tag.name) ?? '') ? page.read(tag.name) : undefined;
        hasMore ||= part !== undefined;
        if (part !== undefined) return { text: `${part}\n` };
        return /^[a-z][^.]*$/.test(tag.name) ? asHtml(tag, text) : this.unknown(tag, `<${tag.name}>`);
      });
      return [...edits, ...code];
    });
  }

  private note(written: string, offset: number): void {
    const { draft } = this.includer;
    if (!this.isLeft) noteUnknown(draft, written, sourceTextOf(draft, this.source).placeOf(offset));
  }

  private unknown({ opening, attributes: { title } }: ComponentTag, written: string): Shape | false {
    this.note(written, opening.start);
    return !this.isLeft && (title ? cardOf(title) : {});
  }

  private shaped(
    text: string,
    tags: ComponentTag[],
    components: Components,
    onUnknown: Shaping['onUnknown'] = () => false,
  ): TextEdit[] {
    return tags.length > 0 ? componentEdits(text, tags, { components, page: this.page, onUnknown }) : [];
  }

  private repeat(editsOf: (outline: MarkdownOutline) => TextEdit[]): void {
    const { includer, source } = this;
    for (let pass = 0; ; pass++) {
      const before = textForPandoc(includer.draft, source);
      editSource(includer.draft, source, editsOf(outlineOf(before)));
      const after = textForPandoc(includer.draft, source);
      if (after === before) return;
      const message = 'The includes of this document do not end. Remove one that leads back to a file that names it.';
      if (pass > MOST_PASSES || after.length > LONGEST_TEXT)
        throw new Failure('include-cycle', message, { file: source });
    }
  }
}

/** A component in a heading, such as a badge, is no part of its id. */
function headingIdEdits(outline: MarkdownOutline, tags: readonly ComponentTag[]): TextEdit[] {
  const ids = new Ids();
  return blocksOfKind(outline, 'heading').flatMap(({ start, end }) => {
    const first = tags.find(({ opening }) => opening.start > start && opening.start < end);
    const words = outline.text.slice(start, first?.opening.start).replace(/\]\(.*?\)/g, '');
    const id = first && githubId(words).replace(/-+/g, '-').replace(/^-|-$/g, '');
    return id && !outline.text.slice(start, end).includes('{#') ? insertion(end, ` {#${ids.take(id)}}`) : [];
  });
}

/** JSX spells some attributes otherwise, and lets any element close itself. */
function asHtml({ name, attributes, opening, closing }: ComponentTag, text: string): Shape | false {
  const spelled = Object.entries(attributes).map(
    ([key, value]) => ` ${key === 'className' ? 'class' : key}="${escapeHtml(value)}"`,
  );
  const tag = `<${name}${spelled.join('')}>`;
  if (!closing) return { text: VOID_ELEMENTS.has(name) ? tag : `${tag}</${name}>` };
  const content = text.slice(opening.end, closing.start);
  if (/^(script|style)$/.test(name)) return { text: '' };
  if (BLOCK_TAG.test(name) || (/^\s*\n/.test(content) && /\n\s*\n/.test(content)))
    return { before: tag, after: `</${name}>` };
  return (
    text.slice(opening.start, opening.end).includes('{') && {
      text: `${tag}${content.replace(/\s*\n\s*/g, ' ')}</${name}>`,
    }
  );
}
