import { groupBy } from '../../base/collections.js';
import { isUrl } from '../../base/paths.js';
import { bringsFilters, readerOf, readsMarkdown } from '../../plan/job-traits.js';
import { textAt } from '../../project/settings-file.js';
import { unrunIn } from '../../resources/unrun-code.js';
import type { Draft } from '../../run/draft.js';
import { editSource, textForPandoc } from '../../run/inputs/source-text.js';
import { placeAmong } from '../../run/locate.js';
import { parseEach } from '../../run/shared-readings.js';
import type { Step } from '../../run/step.js';
import { withoutIndentation } from '../../sources/components/shapes.js';
import { insertion, spanOf } from '../../sources/edited-text.js';
import { withoutTabs } from '../../sources/rst/parts.js';
import { attributeOf, classesOf, hasClass, urlOf, withAttr, withUrl } from '../../tree/attributes.js';
import { sourceAt } from '../../tree/chapters.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import type { Visitor } from '../../tree/walk.js';
import { collect, walk, walkMeta } from '../../tree/walk.js';
import { withIdsOfSphinx, withLabelsPlaced } from './anchors.js';
import { classesOfCode } from './code.js';
import { directiveRule } from './directives.js';
import { guardingEdits, withoutMisreadings } from './misreadings.js';
import { SphinxPage } from './page.js';
import { fromPage, inlinesOfRole } from './roles.js';

const MAY_BE_SPHINX = /^[ *-]*\.\. +[\w:-]+::|:`|^ *>>> /m;

const pagesOfDraft = new WeakMap<Draft, Map<string, SphinxPage>>();

/**
 * Reads the directives and roles of Sphinx, with no Python run. Outside a project, only those count that pandoc does not
 * know, and none where a filter may be there to run them.
 */
export const sphinxSources: Step = {
  name: 'sphinx-sources',
  applies: (job) =>
    (readerOf(job) === 'rst' || readsMarkdown(job) || readerOf(job) === 'ipynb') &&
    job.writer !== 'rst' &&
    !job.isPasted,
  prepare(draft) {
    const [pages, isRst] = [new Map<string, SphinxPage>(), readerOf(draft.job) === 'rst'];
    pagesOfDraft.set(draft, pages);
    for (const source of draft.job.sources.filter((one) => !isUrl(one))) {
      const isMeant =
        draft.generatorOf(source).name === 'sphinx' ||
        (isRst && !bringsFilters(draft.options) && MAY_BE_SPHINX.test(textForPandoc(draft, source)));
      if (!isMeant) continue;
      const page = new SphinxPage(draft, source, directiveRule);
      pages.set(source, page);
      if (isRst) lower(page);
    }
  },
  async read(document, draft) {
    const pages = pagesOfDraft.get(draft);
    if (!pages?.size) return undefined;
    const starts = document.blocks.flatMap((block, at) => (at === 0 || sourceAt(block) !== undefined ? at : []));
    const blocks: Block[] = [];
    for (const [index, start] of starts.entries()) {
      const own = document.blocks.slice(start, starts[index + 1]);
      const page = pages.get(sourceAt(own[0]) ?? '');
      blocks.push(...(page ? await blocksOfPage(own, page) : own));
    }
    const [first] = pages.values();
    return walkMeta({ ...document, blocks }, roleVisitor(first as SphinxPage));
  },
  check(finished) {
    const uses = unrunIn(finished, 'needsPython');
    const [first] = uses;
    if (!first) return;
    const names = [...groupBy(uses, ({ name }) => name)]
      .sort(([, a], [, b]) => b.length - a.length)
      .map(([name]) => name);
    const listed = names.slice(0, 12).join(', ') + (names.length > 12 ? ` and ${names.length - 12} more` : '');
    const message = `Only Sphinx with Python can run ${listed}. The text that was typed is kept, and references to what they make are no links. Put "template-code" under "ignore" to accept that.`;
    const { one, file, line } = first;
    one.diagnostics.push({ severity: 'warning', code: 'template-code', message, file, line });
  },
};

/** What `conf.py` gives every page. A first block keeps pandoc from taking the headings for a title and a subtitle. */
function framed(page: SphinxPage, text: string): { before: string; after: string } {
  const { conf } = page;
  const [prolog, epilog] = ['rst_prolog', 'rst_epilog'].map((key) =>
    page.lowered(page.parsed(withoutIndentation(textAt(conf, key) ?? ''), { file: page.source, line: 1 })),
  );
  const values = {
    version: textAt(conf, 'version'),
    release: textAt(conf, 'release', 'version'),
    today: textAt(conf, 'today'),
    project: textAt(conf, 'project'),
  };
  const definitions = Object.entries(values)
    .filter(([name]) => text.includes(`|${name}|`) && !`${text}${prolog}${epilog}`.includes(`.. |${name}|`))
    .map(([name, value]) => {
      if (!value) page.needsPython(`|${name}|`, placeAmong(page.draft, page.files, `|${name}|`) ?? {});
      return `.. |${name}| replace:: ${value ?? `\`\`${name}\`\``}\n`;
    });
  const role = textAt(conf, 'default_role');
  const settings = `.. highlight:: ${textAt(conf, 'highlight_language') ?? 'default'}\n\n${role ? `.. default-role:: ${role}\n` : ''}`;
  return {
    before: `${page.mark(() => [])}\n${settings}\n${prolog}\n\n`,
    after: `\n\n..\n\n${definitions.join('')}\n${epilog}\n`,
  };
}

function lower(page: SphinxPage): void {
  const { draft, source } = page;
  const typed = textForPandoc(draft, source);
  if (typed.includes('\t') && page.isInProject)
    editSource(
      draft,
      source,
      Array.from(typed.matchAll(/^ *\t[ \t]*/gm), (match) => ({ ...spanOf(match), text: withoutTabs(match[0]) })),
    );
  const whole = page.parsed(textForPandoc(draft, source), { file: source, line: 1 });
  if (whole.text !== textForPandoc(draft, source)) return;
  editSource(draft, source, page.editsOf(whole));
  editSource(draft, source, guardingEdits(textForPandoc(draft, source)));
  if (!page.isInProject) return;
  const text = textForPandoc(draft, source);
  const { before, after } = framed(page, text);
  // The fields at the top of a page, such as `:orphan:`, are for Sphinx alone.
  const fields = /^\s*(?::[\w-]+:(?: .*)?\n(?: +\S.*\n)*\n*)+/.exec(text)?.[0].length ?? 0;
  editSource(draft, source, [{ start: 0, end: fields, text: before }, insertion(text.length, after)]);
  draft.readApart.add(source);
}

function roleVisitor(page: SphinxPage): Visitor {
  const ofRole = (node: NodeOf<'Code' | 'Span'>): Inline[] | undefined => {
    const role = hasClass(node, 'interpreted-text') && attributeOf(node, 'role');
    return role ? inlinesOfRole(role, stringify([node]), page) : undefined;
  };
  return { Code: ofRole, Span: ofRole };
}

/** `picture.*` stands for the best kind that there is. */
function addressOfPicture(page: SphinxPage, url: string): string {
  const names = url.endsWith('.*') ? ['svg', 'png', 'jpg', 'gif', 'pdf'].map((end) => url.slice(0, -1) + end) : [];
  return fromPage(page, names.find((name) => page.draft.exists(page.pathOf(name))) ?? url);
}

async function blocksOfPage(given: Block[], page: SphinxPage): Promise<Block[]> {
  const { draft, source } = page;
  const isRst = readerOf(draft.job) === 'rst';
  const withRawsRead = async (
    blocks: Block[],
    format: string,
    from: string,
    spelt: (text: string) => string,
  ): Promise<Block[]> => {
    const texts = new Map(
      collect(blocks, 'RawBlock')
        .filter(({ c }) => c[0] === format)
        .map((raw) => [raw, spelt(raw.c[1])]),
    );
    const read = await parseEach(draft, [...texts.values()], from);
    return walk(blocks, { RawBlock: (raw) => (texts.has(raw) ? read.get(texts.get(raw) ?? '') : undefined) });
  };
  const lowered = (text: string): string =>
    page.lowered(
      page.parsed(text, {
        file: source,
        line: placeAmong(draft, [source], text.trim().split('\n')[0] ?? '')?.line ?? 1,
      }),
    );
  const marked = page.withMarksResolved(
    isRst ? withoutMisreadings(given, textForPandoc(draft, source)) : await withRawsRead(given, 'rst', 'rst', lowered),
  );
  const blocks = walk(await withRawsRead(marked, 'panpress-markdown', 'gfm', String), {
    ...roleVisitor(page),
    Image: (image) => withUrl(image, addressOfPicture(page, urlOf(image))),
    CodeBlock: (code) =>
      isRst && page.isInProject && classesOf(code).length === 1
        ? withAttr(code, { classes: classesOfCode(code.c[1], classesOf(code)[0]) })
        : undefined,
  });
  return withLabelsPlaced(isRst && page.isInProject ? withIdsOfSphinx(blocks) : blocks);
}
