// Asciidoctor reads a source. It opens no file by itself: each include goes through the draft.

import path from 'node:path';
import { Extensions, IncludeProcessor, load, MemoryLogger, type PreprocessorReader } from '@asciidoctor/core';
import { Failure } from '../../base/diagnostics/diagnostic.js';
import type { JsonObject } from '../../base/json.js';
import { isUrl, relativeTo, stemOf } from '../../base/paths.js';
import { isReadByPeople, writesHtml } from '../../plan/job-traits.js';
import { fileOfResource } from '../../project/generators/antora/resources.js';
import type { Draft } from '../../run/draft.js';
import { locate, placeAmong } from '../../run/locate.js';
import { isLocal, percentDecoded, urlBetween, urlOfPath } from '../../sources/address.js';
import { idOf } from '../../tree/attributes.js';
import { attr, Header, MetaInlines, MetaList, RawBlock } from '../../tree/build.js';
import { githubId } from '../../tree/ids.js';
import type { Block, Document, Inline } from '../../tree/nodes.js';
import { withIdAtStart } from '../../tree/sections.js';
import { stringify } from '../../tree/text.js';
import { type AdocBlock, BlockMaker } from './blocks.js';
import { linesToInclude } from './excerpts.js';
import { type AdocAddresses, InlineConverter } from './inlines.js';

const MOST_INCLUDES = 20_000;

function addressesOf(draft: Draft, source: string): AdocAddresses {
  const isAntora = draft.generatorOf(source).name === 'antora';
  const urlOf = (file: string): string => urlBetween(draft.absolute(source), draft.absolute(file));
  return {
    page(target) {
      const [, name = '', fragment = ''] = /^([^#]*)(#.*)?$/s.exec(target) ?? [];
      const component = isAntora && /^(?:[^@:]*@)?([^:]+):[^:]*:/.exec(name)?.[1];
      if (component && component !== draft.ask('variables', source)?.['page-component-name']) {
        const message = `The component "${component}" lies in another repository, so references to it are plain text. Link to its address instead.`;
        draft.report('notice', 'dead-link', message, locate(draft, { find: `${component}:` }));
        return { title: stemOf(name.replace(/.*:/, '')) };
      }
      const near = isAntora
        ? [fileOfResource(name, source, 'page')]
        : ['', 'asciidoc', 'asc'].map((end) =>
            path.posix.join(path.posix.dirname(source), end ? name.replace(/adoc$/, end) : name),
          );
      const byAlias = (): string | undefined =>
        draft
          .ask('places', source, `/${near[0]?.replace(/^.*modules\/(?:ROOT\/pages\/|([^/]+\/)pages\/)/, '$1')}`)
          ?.find((one) => draft.jobOf(one));
      const file = near.find((one) => one && draft.exists(one)) ?? (isAntora ? byAlias() : undefined);
      const title = file && draft.ask('asciidocTitle', source, file + fragment);
      return { url: (file ? urlOf(file) : name.replace(/^(?=[^/]*:)/, './')) + fragment, title: title || stemOf(name) };
    },
    picture(target) {
      const file = isAntora && !target.includes('//') && fileOfResource(target, source, 'image');
      return file
        ? urlOf(file)
        : urlOfPath(target) === `./${target}` || !isLocal(target)
          ? target
          : urlOfPath(percentDecoded(target));
    },
  };
}

function includeProcessorFor(draft: Draft, source: string): IncludeProcessor {
  const isAntora = draft.generatorOf(source).name === 'antora';
  let count = 0;
  return Object.assign(new IncludeProcessor(), {
    handles: () => true,
    process(_document: unknown, reader: PreprocessorReader, target: string, attributes: Record<string, string>): void {
      const from = String(reader.file ?? source);
      const place = placeAmong(draft, [from], [`include::${target}[`, `${path.basename(target)}[`]) ?? {
        file: from,
        line: Math.max(1, reader.lineno - 1),
      };
      const isResource = isAntora && /[$:]/.test(target);
      const file = isResource
        ? fileOfResource(target, from, 'page')
        : relativeTo(draft.cwd, path.resolve(draft.cwd, path.dirname(from), target));
      const text = file === undefined || isUrl(target) ? undefined : draft.readText(file);
      if (reader.includeStack.length > 64 || ++count > MOST_INCLUDES)
        throw new Failure('include-cycle', `${target} includes itself without end. Remove one include.`, place);
      const lines = linesToInclude(text?.replace(/\n$/, '').split('\n') ?? [], attributes);
      const message =
        text === undefined
          ? `The included file ${target} was not found, and its content is missing. Correct the path.`
          : `"${attributes.tag ?? attributes.tags ?? attributes.lines}" chooses nothing of ${target}. Correct the tag or the lines.`;
      if ((text === undefined && !('optional-option' in attributes)) || (text?.trim() && lines.length === 0))
        draft.report('warning', 'missing-include', message, place);
      if (file && lines.length > 0)
        reader.pushInclude(lines, file, path.posix.relative(path.posix.dirname(source), file), 1, attributes);
    },
  });
}

/** A value that ends in `@` gives way to the document's own. */
function attributesFor(draft: Draft, source: string): Record<string, string> {
  const { options, pandoc } = draft.job;
  const texts = (table: JsonObject, end: string): [string, string][] =>
    Object.entries(table).flatMap(([name, value]) =>
      typeof value === 'object' || value === false ? [] : [[name, (value === true ? '' : value) + end]],
    );
  return Object.fromEntries([
    ['outfilesuffix', '.adoc'],
    ['docname', stemOf(source)],
    ['attribute-missing', 'warn@'],
    ['reproducible', ''],
    ...texts(draft.ask('variables', source) ?? {}, ''),
    ...texts(pandoc.metadata ?? {}, '@').filter(([name]) => !/^(title|author|toc|date)$/.test(name)),
    ...options.profile.map((name) => [name, '']),
  ]);
}

/** Most playbooks, which lie elsewhere, turn `_tide_tables` into `tide-tables`. A link may use either. */
const withUsualIds = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) =>
    block.t === 'Header' && idOf(block).startsWith('_')
      ? withIdAtStart(idOf(block).slice(1).replaceAll('_', '-'), [block])
      : block,
  );

export async function readAsciidoc(
  draft: Draft,
  source: string,
  text: string,
): Promise<Pick<Document, 'meta' | 'blocks'>> {
  const [logger, registry] = [new MemoryLogger(), Extensions.create()];
  registry.includeProcessor(includeProcessorFor(draft, source));
  const options = { safe: 'secure', sourcemap: true, logger, converter: InlineConverter, extension_registry: registry };
  const adoc = await load(text, { ...options, attributes: attributesFor(draft, source) }).catch((error: Error) => {
    throw error.cause instanceof Failure
      ? error.cause
      : new Failure('bad-syntax', `Asciidoctor cannot read this source: ${error.message}`);
  });
  const { blocks: own } = adoc as unknown as AdocBlock;
  const isBook = adoc.doctype === 'book';
  const isChapter = (draft.job.sources.length > 1 || draft.job.chapters !== undefined) && adoc.hasHeader();
  const hasParts = own.some(({ context, level }) => context === 'section' && level === 0);
  const maker = new BlockMaker(
    addressesOf(draft, source),
    1 + Number(hasParts) + Number(isChapter || (!isBook && draft.job.options.site)),
  );
  const field = (name: string): Inline[] => maker.inlines(adoc.getAttribute(name) as string | undefined);
  const title = adoc.hasHeader() ? maker.inlines(String(adoc.doctitle())) : [];
  const count = Number(adoc.getAttribute('authorcount') ?? 0);
  const authors = Array.from({ length: count }, (_, at) =>
    MetaInlines(field(count > 1 ? `author_${at + 1}` : 'author')),
  );
  const fields = {
    title,
    date: field('revdate'),
    version: field('revnumber'),
    description: field('description'),
    lang: field('lang'),
  };
  const given = Object.entries(fields).flatMap(([name, value]) =>
    value.length > 0 ? [[name, MetaInlines(value)]] : [],
  );
  const meta = isChapter ? {} : { ...Object.fromEntries(given), ...(count > 0 && { author: MetaList(authors) }) };
  const isPaged = isBook && !writesHtml(draft.job) && isReadByPeople(draft.job) && !draft.job.chapters;
  const startsPage = (block: Block): boolean => isPaged && block.t === 'Header' && block.c[0] <= 1 + Number(hasParts);
  const paged = (await maker.all(own)).flatMap((block, at) =>
    at > 0 && startsPage(block) ? [RawBlock('latex', '\\clearpage'), block] : block,
  );
  const blocks = draft.generatorOf(source).name === 'antora' ? withUsualIds(paged) : paged;
  if (adoc.hasAttribute('toc') && !draft.job.options.site && !isChapter) draft.options['table-of-contents'] ??= true;
  for (const entry of logger.getMessages().filter((one) => /WARN|ERROR/.test(one.getSeverity()))) {
    const [words, at] = [entry.getText(), entry.getSourceLocation()];
    const missing = /missing attribute: (.*)/.exec(words)?.[1];
    const place = at?.lineno
      ? { file: String(at.file ?? source), line: at.lineno }
      : locate(draft, { find: `{${missing}}` });
    // Braces are often meant as text.
    if (missing)
      draft.report(
        'notice',
        'missing-reference',
        `No attribute "${missing}" is set, so it is printed as typed. Set it, or write \\{${missing}}.`,
        place,
      );
    else draft.report('warning', 'bad-syntax', `Asciidoctor says: ${words}. Correct this line.`, place);
  }
  const heading = isChapter ? [Header(1, title, attr(githubId(stringify(title))))] : [];
  return { meta, blocks: withIdAtStart(adoc.id ?? '', [...heading, ...blocks]) };
}
