import path from 'node:path';
import type { JsonObject } from '../../base/json.js';
import { words } from '../../base/json.js';
import type { ProjectFiles } from '../../project/files.js';
import type { Project } from '../../project/project.js';
import { counted } from '../../run/tally.js';
import type { Settings } from '../../settings/settings.js';
import { quoteWord } from '../../settings/shell-words.js';
import { blocksOfKind, outlineOf } from '../../sources/markdown/outline.js';
import { isExpectedFile } from '../../testing/files/names.js';
import { githubId } from '../../tree/ids.js';

// What a repository holds, and the settings that follow from it.

export interface Findings {
  kind: 'documents' | 'tests';
  /** Ends the sentence "Found …". */
  description: string;
  /** The content of the settings file. */
  settings: JsonObject;
  /** What is left to do before the workflow can pass. */
  next?: string;
}

const USUAL_FOLDERS = words('docs doc documentation book manual guide chapters notebooks lessons content paper thesis');
const NO_DOCUMENTS =
  /(^|\/)(vendor|third.party|node_modules|tests?|fixtures)\/|^(code.of.conduct|license|licence|pull_request_template|issue_template)\b/i;
const TEMPLATE = /\$(body|\{body\})/;

export function findingsOf(project: Project, { cwd, options }: Settings): Findings | undefined {
  const files = project.filesFor(options);
  const all = files.filesBelow('.');
  const docs = project.mainDocs(options);
  const block = { to: 'html, pdf, docx, epub', site: true, book: true };
  if (docs) {
    const count = docs.pages.filter(({ source }) => !docs.isPart(source)).length;
    const description = `a project of ${docs.name} in ${docs.inTop(docs.mark)}, with ${counted(count, 'page')}`;
    return {
      kind: 'documents',
      description,
      settings: { panpress: { ...block, ...(!docs.about.name && { combine: nameOf(cwd) }) } },
    };
  }
  return testsAmong(all, files) ?? documentsIn(all, files, cwd, block);
}

const nameOf = (cwd: string): string => githubId(path.basename(cwd).replace(/\W+/g, ' ').trim()) || 'book';

function documentsIn(
  all: readonly string[],
  files: ProjectFiles,
  cwd: string,
  block: JsonObject,
): Findings | undefined {
  const textOf = (file: string): string => files.text(file).text;
  const isWhole = (file: string): boolean =>
    file.endsWith('.tex')
      ? /^[^%\n]*\\documentclass(?!.*\{(standalone|subfiles)\})/m.test(textOf(file))
      : /\.(adoc|asciidoc|asc)$/.test(file) &&
        /^include::.*\.(adoc|asciidoc|asc)\[/m.test(textOf(file)) &&
        /^= \S/m.test(textOf(file));
  const own = all.filter((file) => !NO_DOCUMENTS.test(file));
  const pages = own.filter((file) => /\.(q?md|mdx|rst|adoc|ipynb|org)$/i.test(file));
  const below = (folder: string): string[] => pages.filter((file) => file.startsWith(`${folder}/`));
  const [folder] = USUAL_FOLDERS.filter((name) => below(name).length > 1).sort(
    (a, b) => below(b).length - below(a).length,
  );
  // Of a paper and its supplement, the one that brings in most.
  const weightOf = (file: string): number =>
    textOf(file).length + 5000 * (textOf(file).match(/\\input\b|\\include\b|^include::/gm)?.length ?? 0);
  const [whole] = own
    .filter((file) => file.split('/').length < 3 && isWhole(file))
    .sort((a, b) => weightOf(b) - weightOf(a));
  const single =
    whole &&
    (!whole.endsWith('.tex') || pages.filter((file) => !/^[A-Z_.-]+\.\w+$/.test(path.basename(file))).length < 3)
      ? whole
      : pages.length === 1
        ? pages[0]
        : undefined;
  if (single)
    return {
      kind: 'documents',
      description: `the document ${single}`,
      settings: { panpress: { files: single, to: 'html, pdf, docx', site: true } },
    };
  if (pages.length === 0) return undefined;
  const partsOf = (file: string): string[] => file.split('/').map((_, at, names) => names.slice(0, at + 1).join('/'));
  const unwanted = all.filter((file) => /\.(md|rst)$/i.test(file) && NO_DOCUMENTS.test(file));
  const left = new Set(unwanted.map((file) => `!${partsOf(file).find((part) => NO_DOCUMENTS.test(`${part}/`))}`));
  const readme = all.find((file) => /^readme\.md$/i.test(file));
  const outline = outlineOf(readme ? textOf(readme) : '');
  const [heading] = blocksOfKind(outline, 'heading').map(({ start, end }) => outline.text.slice(start, end));
  const title =
    /^# +([\p{L}\p{N}][\p{L}\p{N} .,:'-]*)(?:$|[[!<])/u.exec(heading ?? '')?.[1]?.trim() ?? path.basename(cwd);
  return {
    kind: 'documents',
    description: `${counted((folder ? below(folder) : pages).length, 'document')} in ${folder ? `the folder ${folder}` : 'this folder and below it'}`,
    settings: { metadata: { title }, panpress: { files: folder ?? ['.', ...left], ...block, combine: nameOf(cwd) } },
  };
}

/** A repository is a filter's or a template's if one lies near its top, and it has more samples than documents. */
function testsAmong(all: readonly string[], files: ProjectFiles): Findings | undefined {
  const textOf = (file: string): string => files.text(file).text;
  const near = all.filter((file) => /^(_extensions\/)?([^/]+\/)?[^/]+$/.test(file) && !/^tests?\//.test(file));
  const filters = near.filter(
    (file) =>
      file.endsWith('.lua') &&
      /\bpandoc\.|\bfunction +(Pandoc|Meta|Div|Span|Str|Para|Header|CodeBlock|Image|Link)\b/.test(textOf(file)),
  );
  const templates = near.filter(
    (file) => /\.(latex|tex|html5?|typst|typ|template)$/.test(file) && TEMPLATE.test(textOf(file)),
  );
  const [tool] = [...filters, ...templates].sort((a, b) => a.length - b.length);
  const folders = [...new Set(all.filter(isExpectedFile).map((file) => path.posix.dirname(file)))];
  const hasCommands = all.some((file) => /^tests?\/.*\.(md|test|txt)$/.test(file) && /^% pandoc /m.test(textOf(file)));
  const sources = all.filter(
    (file) => file.endsWith('.md') && !isExpectedFile(file) && !/^[A-Z_-]+\.md$/.test(path.basename(file)),
  );
  const samples = sources.filter(
    (file) => folders.includes(path.posix.dirname(file)) || /\b(tests?|samples?|examples?|demo|input)\b/.test(file),
  );
  if (!tool || !(folders.length > 0 || hasCommands || (!tool.includes('/') && samples.length * 2 > sources.length)))
    return undefined;
  const description =
    filters.length > 1
      ? counted(filters.length, 'filter')
      : `the ${filters[0] ? 'filter' : 'template'} ${filters[0] ?? tool}`;
  const defaults = all.filter(
    (file) =>
      /\.ya?ml$/.test(file) &&
      folders.includes(path.posix.dirname(file)) &&
      /^(input-files?|defaults):/m.test(textOf(file)),
  );
  const [flag, writer] =
    filters.length > 0
      ? ['-L']
      : ['--template', /\.(la)?tex$/.test(tool) ? 'latex' : /\.typ/.test(tool) ? 'typst' : 'html'];
  const isBesideFilter = (file: string): boolean =>
    filters.includes(file.replace(/([^/]+)\/[^/]+$/, '$1/$1.lua')) && folders.includes(path.posix.dirname(file));
  const paired = samples.filter((file) => folders.length === 0 || folders.includes(path.posix.dirname(file)));
  const entry: JsonObject =
    defaults.length > 0 || hasCommands
      ? {
          files: [
            ...new Set([
              ...defaults.map((file) => path.posix.dirname(file)),
              ...(hasCommands ? ['test', 'tests'].filter((name) => files.isThere(name)) : []),
            ]),
          ],
        }
      : paired.some(isBesideFilter)
        ? { files: paired.filter(isBesideFilter), 'test-directory': '$<SOURCE_DIR>', args: '-L $<FOLDER_NAME>.lua' }
        : {
            files: paired,
            args: `${flag} ${quoteWord(filters[0] ?? tool)}`,
            ...(writer && folders.length === 0 && { to: writer }),
          };
  return {
    kind: 'tests',
    description,
    settings: { panpress: { versions: '3.0..latest', thin: true, tests: [entry] } },
    next:
      folders.length > 0 || hasCommands
        ? undefined
        : 'No test has an expected file yet. Run "panpress test --update" to write them, and read what it wrote.',
  };
}
