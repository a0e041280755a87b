import path from 'node:path/posix';
import { keysByName } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import { isUrl } from '../../base/paths.js';
import { isReadByPeople, readerOf } from '../../plan/job-traits.js';
import { withLoneCaptions } from '../../resources/latex/floats.js';
import type { Lowering } from '../../resources/latex/lowering.js';
import { LatexReader } from '../../resources/latex/reader.js';
import { isFrontCommand } from '../../resources/latex/structure.js';
import type { Draft } from '../../run/draft.js';
import type { Step } from '../../run/step.js';
import { commandOf, TexStream, tokensOfTex } from '../../sources/tex/tokens.js';
import { classesOf, idOf, withAttr } from '../../tree/attributes.js';
import { Header } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import { Ids, madeUpIdOf } from '../../tree/ids.js';
import { metaOf, withMeta } from '../../tree/meta.js';
import type { Block, NodeOf } from '../../tree/nodes.js';
import { collect, walk } from '../../tree/walk.js';
import { citationFieldsOf, withKeysOfBibTex, withNatbibsCite, withShippedList } from './bibliography.js';
import { withFrontMatter } from './front.js';

const BABEL = keysByName({
  de: 'german ngerman',
  fr: 'french francais',
  es: 'spanish',
  it: 'italian',
  nl: 'dutch',
  pt: 'portuguese brazil brazilian',
  ru: 'russian',
  pl: 'polish',
  cs: 'czech',
  sv: 'swedish',
});
/** The levels of the reader. */
const [PART, CHAPTER, SECTION] = [1, 2, 3];

const texts = new WeakMap<Draft, Map<string, string>>();

/** Reads a LaTeX source as LaTeX does, for the formats that people read. */
export const latexSources: Step = {
  name: 'latex-sources',
  applies: (job) =>
    readerOf(job) === 'latex' &&
    isReadByPeople(job) &&
    !/raw_tex|latex_macros/.test(job.pandoc.from ?? '') &&
    !job.sources.some(isUrl),
  // Pandoc's own reading would fail on the first thing that it does not know.
  prepare(draft) {
    texts.set(draft, new Map(draft.job.sources.map((source) => [source, draft.readText(source) ?? ''])));
    for (const source of draft.job.sources) draft.replacements[source] = '\n';
  },
  async read(given, draft) {
    const reader = new LatexReader(draft);
    const own = [...(texts.get(draft) ?? [])];
    const pieces = own.map(([source, text]) => {
      reader.source = source;
      return withoutPreamble(reader.expander.expand(tokensOfTex(withShippedList(draft, source, text))));
    });
    const documents = await reader.documentsOf(pieces);
    reader.report();
    const { settings } = reader.lowering;
    const bodies = documents.map((one) => one.blocks);
    const headed = withLevels(bodies, settings);
    const placed = new Map(own.map(([source], at) => [source, headed.blocks[at] ?? []]));
    const blocks = given.blocks.flatMap((block) => [block, ...(placed.get(sourceAt(block) ?? '') ?? [])]);
    const meta = Object.assign({}, given.meta, ...documents.map((one) => one.meta));
    const folder = path.dirname(reader.source);
    const folders = (settings.get('graphicspath') ?? []).join('').match(/[^{}\s][^{}]*/g) ?? [];
    draft.addToResourcePath(folders.map((one) => path.join(folder, one)));
    const isWhole = settings.has('documentclass');
    const babel = settings.get('usepackage')?.find((one) => one.endsWith(' babel'));
    const whole = withKeysOfBibTex(
      { ...given, meta, blocks: walk(blocks, { blocks: withLoneCaptions }) },
      draft,
      reader,
    );
    return withMeta(withFrontMatter(withNatbibsCite(whole, settings)), {
      ...metaOf({
        lang: meta.lang ? undefined : entryOf(BABEL, babel?.match(/\w+/g)?.at(-2) ?? ''),
        numbersections: (isWhole && draft.job.pandoc['number-sections'] !== false) || undefined,
        chapters: (isWhole && headed.hasChapters) || undefined,
        'equations-within': settings.get('within equation')?.at(-1),
      }),
      ...citationFieldsOf(draft, settings, folder),
    });
  },
};

function withoutPreamble(tokens: string[]): string[] {
  const start = tokens.findIndex((token, at) => token === '\\begin' && tokens[at + 2] === 'document');
  const [stream, kept] = [new TexStream(tokens.slice(0, Math.max(0, start))), [] as string[]];
  for (let token = stream.next(); token !== undefined; token = stream.next()) {
    if (token === '{') stream.until((one) => one === '}');
    if (!isFrontCommand(commandOf(token) ?? '')) continue;
    kept.push(token, ...(stream.takes('*') ? ['*'] : []));
    for (let next = stream.peek(); next === '{' || next === '['; next = stream.peek())
      kept.push(next, ...(stream.optional() ?? stream.argument()), next === '{' ? '}' : ']');
  }
  return [...kept, ...tokens.slice(Math.max(0, start))];
}

/** The highest heading in use gets level 1, and those that LaTeX would not number say so. */
function withLevels(all: Block[][], settings: Lowering['settings']): { blocks: Block[][]; hasChapters: boolean } {
  const levels = new Set(collect(all.flat(), 'Header').map(({ c }) => c[0]));
  const used = [PART, CHAPTER].filter((level) => levels.has(level));
  const deepest = CHAPTER + Number(settings.get('setcounter secnumdepth')?.at(-1) ?? (levels.has(CHAPTER) ? 2 : 3));
  const ids = new Ids();
  const placed = (heading: NodeOf<'Header'>): Block => {
    const [level] = heading.c;
    const isBare = settings.has('documentclass') && (level > deepest || level === PART);
    const added = isBare ? ['unnumbered', ...(level === PART ? ['part'] : [])] : [];
    const classes = [...new Set([...classesOf(heading), ...added])];
    const own = withAttr(heading, { id: ids.take(madeUpIdOf(heading) ?? idOf(heading)), classes });
    return Header(
      Math.min(6, level < SECTION ? used.indexOf(level) + 1 : level - CHAPTER + used.length),
      own.c[2],
      own.c[1],
    );
  };
  return { blocks: all.map((blocks) => walk(blocks, { Header: placed })), hasChapters: levels.has(CHAPTER) };
}
