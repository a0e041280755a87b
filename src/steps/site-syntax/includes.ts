import path from 'node:path';
import { countOneMore } from '../../base/collections.js';
import { Failure, type Place } from '../../base/diagnostics/diagnostic.js';
import { toList } from '../../base/json.js';
import { isUrl, relativeTo } from '../../base/paths.js';
import type { Generator } from '../../project/project.js';
import type { Draft } from '../../run/draft.js';
import { foldersAbove } from '../../run/inputs/file-search.js';
import { barFor, withoutIndentation } from '../../sources/components/shapes.js';
import { type EditedText, isWithin, removal, type TextEdit, textOfFile, withEdits } from '../../sources/edited-text.js';
import { lineAt, lineStartsOf } from '../../sources/find-line.js';
import { blocksOfKind, lineStartAt, marginAt, onceFor, outlineOf } from '../../sources/markdown/outline.js';
import { type Directive, directivesIn } from './include-directives.js';
import { includeFoldersOf } from './mkdocs.js';
import type { Speaks } from './syntax.js';
import type { Vault } from './vault.js';

const MAY_INCLUDE = /\{\{\s*#|8<-|<<< |@include:|!\[\[|\.mdx?["']/;
/** Files that each include the next one twice would fill any memory. */
const MOST_INCLUDES = 10_000;
const LONGEST_TEXT = 50_000_000;

const counts = new WeakMap<Draft, number>();

/** What the includes of one source have in common. */
export interface Includer {
  draft: Draft;
  vault: Vault;
  generator: Generator;
  speaks: Speaks;
}

/** The edits that put other files into a text. `chain` leads from the source to the file that the text is of. */
export function includeEdits(
  includer: Includer,
  own: EditedText,
  chain: readonly string[],
  isCode = false,
): TextEdit[] {
  const { draft, speaks } = includer;
  const { text } = own;
  if (!MAY_INCLUDE.test(text)) return [];
  const outline = outlineOf(text);
  const examples = blocksOfKind(outline, 'fence').filter(({ info }) => /^ *(md|markdown|hbs|handlebars)\b/.test(info));
  const included = onceFor(outline, `directives ${speaks.key}`, () => directivesIn(outline, speaks)).flatMap(
    (directive): TextEdit[] => {
      const place = own.placeOf(directive.start);
      const file = fileOf(includer, directive, place.file);
      const inCode = isCode || isWithin(outline.code, directive.start);
      if (inCode && !speaks(directive.syntax)) {
        const message = `This code is shown as it is typed. To include ${file} here, set "generator" to ${directive.syntax}.`;
        if (file !== undefined && speaks('none')) draft.report('notice', 'missing-include', message, place);
        return [];
      }
      if (file !== undefined) return toList(editFor(includer, { directive, file, text, place, chain, inCode }));
      // A page may show how an include is written, and a wiki link that leads nowhere is reported with the others.
      if (directive.search === 'vault' || isWithin(examples, directive.start)) return [];
      const cure = isUrl(directive.name) ? 'Remote files are not included: commit a copy.' : 'Correct the path.';
      // Anywhere else, prose may just mention the syntax.
      const severity = speaks(directive.syntax) ? 'warning' : 'notice';
      draft.report(severity, 'missing-include', `Cannot find the included file "${directive.name}". ${cure}`, place);
      return [];
    },
  );
  if (!speaks('mdbook')) return included;
  // MdBook's other directive, and its way to show one.
  const others = text.matchAll(/^\{\{\s*#title .*\}\}$|\\(?=\{\{\s*#(?:include|rustdoc_include|playground|title)\b)/gm);
  return [...included, ...Array.from(others, removal)];
}

function fileOf(
  { draft, vault, generator }: Includer,
  { name, search }: Directive,
  author: string,
): string | undefined {
  if (search === 'vault') return vault.find(name, author);
  // `@` is the top of a VitePress site, and `@site` that of Docusaurus.
  const above = foldersAbove(draft, author);
  const tops = (): string[] => [...includeFoldersOf(draft, generator), draft.cwd, ...above.toReversed()];
  const folders = search === 'above' ? tops() : name.startsWith('@') ? above : above.slice(0, 1);
  // macOS may have stored the name with its accents as separate characters.
  const names = [...new Set([name, name.normalize('NFD'), name.normalize()])];
  const file = folders
    .flatMap((folder) => names.map((one) => path.resolve(folder, one.replace(/^@(site)?\/?/, ''))))
    .find((each) => draft.exists(each));
  return file && relativeTo(draft.cwd, file);
}

interface Inclusion {
  directive: Directive;
  file: string;
  /** That holds the directive. */
  text: string;
  place: Required<Place>;
  chain: readonly string[];
  inCode: boolean;
}

function editFor(includer: Includer, { directive, file, text, place, chain, inCode }: Inclusion): TextEdit | undefined {
  const { draft } = includer;
  const { start, end, part, fence, search } = directive;
  // A file that the read policy refuses fails the job by itself.
  const content = draft.readText(file);
  if (content === undefined) return undefined;
  const link = part ? `${file}#${part}` : file;
  const lines = content.replace(/\n$/, '').split('\n');
  const picked = directive.pick(lines);
  if (!picked) {
    const message = `${file} has no part "${part}" to include. Correct it, or mark it there.`;
    draft.report('warning', 'missing-include', message, place);
    return undefined;
  }
  const excerpt = picked.map((index) => lines[index]).join('\n');
  const whole = textOfFile(excerpt, file);
  let inner: EditedText = {
    text: excerpt,
    placeOf: (offset) => ({ file, line: (picked[whole.placeOf(offset).line - 1] ?? 0) + 1 }),
  };
  if (fence === undefined) {
    // Notes may well embed each other, and the embed that closes the circle stays a link.
    if (chain.includes(link) && search === 'vault') return undefined;
    refuseExcess(draft, [...chain, link], place);
    inner = withEdits(inner, includeEdits(includer, inner, [...chain, link], inCode));
    if (inner.text.length > LONGEST_TEXT) throw tooMuch(place);
  }
  const isAlone = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?$/.test(text.slice(lineStartAt(text, start), start)) || start === end;
  const margin =
    isAlone && start < end ? marginAt(text, start) : /^[ \t>]*/.exec(text.slice(lineStartAt(text, start), start))?.[0];
  const bar = barFor(excerpt);
  const [before, after] =
    fence !== undefined
      ? [`${bar}${fence}\n`, `\n${bar}`]
      : search === 'vault'
        ? ['\n', '\n']
        : [start === end ? '\n' : '', ''];
  const starts = lineStartsOf(inner.text);
  const skipped = lineAt(before, before.length) - 1;
  const inserted = before + (fence === undefined ? inner.text : withoutIndentation(excerpt)) + after;
  return {
    start,
    end,
    text: inserted.replaceAll('\n', `\n${margin}`),
    placeOfLine: (line) => (fence === undefined ? inner.placeOf(starts[line - 1 - skipped] ?? 0) : place),
  };
}

function refuseExcess(draft: Draft, chain: readonly string[], place: Place): void {
  const again = chain.indexOf(chain.at(-1) as string);
  if (again < chain.length - 1) {
    const message = `These files include each other without end: ${chain.slice(again).join(' → ')}. Remove one include.`;
    throw new Failure('include-cycle', message, place);
  }
  if (countOneMore(counts, draft) > MOST_INCLUDES) throw tooMuch(place);
}

function tooMuch(place: Place): Failure {
  const message = 'The includes of this document make more than 10,000 copies, or 50 MB of text. Include fewer files.';
  return new Failure('include-cycle', message, place);
}
