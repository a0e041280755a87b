// Which files of a folder are documents, beside its Markdown.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { escapeRegExp } from '../base/escape.js';
import { words } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';
import { fileTypeOf, relativeTo, statIfAny, withoutExtension } from '../base/paths.js';
import { formatOfSource, hasTrait } from '../formats/table.js';
import type { Choices, Project } from '../project/project.js';
import type { Places } from '../settings/setting-files.js';
import { urlOfPath } from '../sources/address.js';
import { decodeText } from '../sources/decoding/decode.js';
import type { TargetOutline } from './outline.js';

/** A name that no Markdown has is taken by the first of these. */
const TYPES = words(
  'markdown rmd rst txt adoc asciidoc asc ipynb tex org xml docbook typ textile muse t2t dj wiki docx odt epub rtf html htm',
);
/** These are chapters of a book, and a link to one means its page. Any other that a page names is a download, or a part of it. */
export const ALWAYS_PAGES = /\.(rst|adoc|asciidoc|ipynb)$/i;
const INCLUDE =
  /^[ \t]*(?:include::([^[\n]+)\[|\.\. include:: *(.*\S)|#\+include: *"(.*?)"|#(?:include|import) "(.*?)")|<xi:include[^>]*href="(.*?)"|SYSTEM\s+"(.*?)"/gim;
const LARGEST = 20_000_000;

function textOf(file: string): string {
  const isText = !hasTrait(formatOfSource(file), 'read-as-bytes') && fileTypeOf(file) !== 'ipynb';
  return (
    (isText && (statIfAny(file)?.size ?? 0) < LARGEST && orNothing(() => decodeText(readFileSync(file)).text)) || ''
  );
}

/** The reader of a file whose extension does not tell it. `file` is absolute. */
export function readerByContent(file: string, { cwd }: Places, project: Project, choices: Choices): string | undefined {
  const type = fileTypeOf(file);
  if (type === 'txt') {
    const docs = project.docsOf(relativeTo(cwd, file), choices);
    return docs?.name === 'sphinx' && docs.spec.pageTypes?.(docs.settings).includes(type) ? 'rst' : undefined;
  }
  // Signatures and keys have this extension too.
  if (type === 'asc') return /^=+ \S/m.test(textOf(file)) ? 'asciidoc' : undefined;
  if (type !== 'xml') return undefined;
  const text = textOf(file).replace(/<!--.*?-->/gs, '');
  const root = /<(?:\w+:)?([a-zA-Z][\w-]*)[\s>]/.exec(text.replace(/<!DOCTYPE[^>[]*\[.*?\]\s*>/s, ''))?.[1] ?? '';
  if (root === 'article' && /<(front|article-meta|body)[\s>]/.test(text)) return 'jats';
  const isDocbook = /^(book|article|chapter|set|part|section|sect1|refentry|appendix|preface)$/.test(root);
  return isDocbook && /docbook|<(sim)?para[\s>]/i.test(text) ? 'docbook' : undefined;
}

/** Nothing, unless the source lies in a project that says which types of file its pages are. */
export function isPageByType(source: string, project: Project, choices: Choices): boolean | undefined {
  const docs = project.docsOf(source, choices);
  return docs?.holds(source) ? docs.spec.pageTypes?.(docs.settings).includes(fileTypeOf(source)) : undefined;
}

function isWholeDocument(file: string, text: string): boolean {
  const type = fileTypeOf(file);
  const isTemplate = /\$body\$|\$\{body\}|\$if\(/.test(text);
  if (type === 'tex')
    return (
      !isTemplate &&
      /^[^%\n]*\\begin\s*\{document\}/m.test(text) &&
      !/\\documentclass.*\{(standalone|subfiles)\}/.test(text)
    );
  if (type.startsWith('htm')) return !isTemplate && /<body\b/i.test(text) && !/\{[{%]|name="generator"/.test(text);
  return !isTemplate && !/^~\$|^(custom-)?reference\.|^_/.test(path.basename(file));
}

/** By its type alone, and Markdown aside. */
export const mayBeDocument = (file: string): boolean => TYPES.includes(fileTypeOf(file));

function isNamedIn(text: string, file: string): boolean {
  const name = path.basename(file);
  return [name, urlOfPath(name)].some(
    (spelling) => text.includes(spelling) && new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?!\\w)`).test(text),
  );
}

/** `usual` are the sources that are built without these. All paths are absolute. */
export function documentsAmong(
  files: readonly string[],
  usual: readonly string[],
  { target }: TargetOutline,
  project: Project,
): string[] {
  const { places, options } = target;
  const candidates = files
    .filter(mayBeDocument)
    .sort((a, b) => TYPES.indexOf(fileTypeOf(a)) - TYPES.indexOf(fileTypeOf(b)));
  if (candidates.length === 0) return [];
  const texts = new Map([...usual, ...candidates].map((file) => [file, textOf(file)]));
  const parts = new Set(
    [...texts].flatMap(([file, text]) =>
      Array.from(text.matchAll(INCLUDE), (match) =>
        path.resolve(path.dirname(file), match.slice(1).find(Boolean) ?? ''),
      ),
    ),
  );
  const mentions = [
    JSON.stringify(target.assignments.map(({ value }) => value)),
    ...[...usual, ...candidates.filter((file) => ALWAYS_PAGES.test(file))].map((file) => texts.get(file)),
  ].join('\n');
  const taken = new Set(usual.map(withoutExtension));
  return candidates.filter((file) => {
    const source = relativeTo(places.cwd, file);
    const docs = project.docsOf(source, options);
    const isKnown = !/^(txt|xml|asc)$/.test(fileTypeOf(file)) || readerByContent(file, places, project, options);
    const isOfProject = isPageByType(source, project, options);
    const isPart = isOfProject === undefined ? parts.has(file) : !isOfProject;
    const isNamed = !ALWAYS_PAGES.test(file) && !isOfProject && fileTypeOf(file) !== 'asc' && isNamedIn(mentions, file);
    const isOwn =
      isKnown && !isPart && !isNamed && !docs?.isPart(source) && isWholeDocument(file, texts.get(file) ?? '');
    return isOwn && !taken.has(withoutExtension(file)) && taken.add(withoutExtension(file));
  });
}
