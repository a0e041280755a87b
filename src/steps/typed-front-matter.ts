import { parse as parseToml, TomlDate, TomlError } from 'smol-toml';
import { isMap, isScalar, type Scalar, visit } from 'yaml';
import { remembered } from '../base/collections.js';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { readsMarkdown } from '../plan/job-traits.js';
import { takesFrontMatter } from '../run/inputs/metadata-blocks.js';
import { editSource, textForPandoc } from '../run/inputs/source-text.js';
import type { Step } from '../run/step.js';
import type { TextEdit } from '../sources/edited-text.js';
import { lineAt } from '../sources/find-line.js';
import { type FrontMatter, frontMatterIn, parseForEditing } from '../sources/front-matter.js';
import { isHtmlElement } from '../sources/html-elements.js';
import { forRecentTexts } from '../sources/recent-texts.js';

/** Fields that hold words, and never a switch. */
const TEXT_FIELD =
  /^(\w*title|authors?|name|date|lang|language|country|description|summary|abstract|keywords|tags|subject|institute|version)$/;
/** A plain `false` or `null` is how authors turn a field off. */
const NO_WORD = /^(?:[yY]|[nN]|[yY]es|YES|[nN]o|NO|[oO]n|ON|[oO]ff|OFF|[tT]rue|TRUE|False|FALSE|Null|NULL)$/;

/** Takes front matter as people type it: as TOML, below a comment, and with values that YAML would cut or change. */
export const typedFrontMatter: Step = {
  name: 'typed-front-matter',
  applies: (job) => readsMarkdown(job),
  prepare(draft) {
    if (!takesFrontMatter(draft) || draft.options.from?.includes('-yaml_metadata_block')) return;
    for (const source of draft.job.sources) {
      const text = textForPandoc(draft, source);
      const front = frontMatterIn(text);
      if (!front) continue;
      const isLiteral = !/^(none|quarto|myst|sphinx)$/.test(draft.generatorOf(source).name);
      const edits =
        front.syntax === 'toml'
          ? asYaml(text, front, source, isLiteral)
          : remembered(mendedBefore(text), isLiteral, () => mended(text, front, isLiteral));
      editSource(draft, source, edits);
    }
  },
};

const mendedBefore = forRecentTexts(() => new Map<boolean, TextEdit[]>());

/** Each line becomes a comment, so that the fields keep their line numbers. */
const asComments = (lines: string): string => lines.replace(/.*\n/g, '#\n');

function asYaml(text: string, { bodyStart, body, end }: FrontMatter, file: string, isLiteral: boolean): TextEdit[] {
  try {
    const fields = JSON.stringify(parseToml(body), (key, value) => {
      if (value instanceof TomlDate) return String(value);
      return typeof value === 'string' && TEXT_FIELD.test(key) ? shownAsTyped(value, isLiteral) : value;
    });
    return [{ start: 0, end, text: `---\n${fields}\n${'#\n'.repeat(Math.max(0, lineAt(text, end) - 3))}---` }];
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace(/^Invalid TOML document: /, '');
    const message = `This front matter is not valid TOML: ${reason}. Write each field as key = "value".`;
    throw new Failure('bad-front-matter', message, { file, line: lineAt(text, bodyStart) + error.line - 1 });
  }
}

function mended(text: string, { start, bodyStart, body, end }: FrontMatter, isLiteral: boolean): TextEdit[] {
  if (body.trim() === '') return [{ start, end, text: '' }];
  const gap = /^(?:[ \t]*\n)*/.exec(body)?.[0] ?? '';
  const opening = { start: 0, end: bodyStart + gap.length, text: `---\n${asComments(text.slice(0, start) + gap)}` };
  const values = changedValuesIn(body, isLiteral).map((edit) => ({
    ...edit,
    start: bodyStart + edit.start,
    end: bodyStart + edit.end,
  }));
  return start > 0 || gap ? [opening, ...values] : values;
}

/** Quotes what would not arrive as it was typed. */
function changedValuesIn(yaml: string, isLiteral: boolean): TextEdit[] {
  const document = parseForEditing(yaml);
  const edits: TextEdit[] = [];
  if (document.errors.length > 0 || !isMap(document.contents)) return edits;
  for (const { key, value } of document.contents.items) {
    const isText = isScalar(key) && TEXT_FIELD.test(String(key.value));
    visit(value, {
      Scalar(position, node) {
        const shown = (text: string): string => (isText ? shownAsTyped(text, isLiteral) : text);
        const edit = position !== 'key' && (quotedAsTyped(yaml, node, isText, shown) ?? escaped(yaml, node, shown));
        if (edit) edits.push(edit);
      },
    });
  }
  return edits;
}

function quotedAsTyped(
  yaml: string,
  { type, range, value, tag, anchor }: Scalar,
  isText: boolean,
  shown: (text: string) => string,
): TextEdit | undefined {
  if (type !== 'PLAIN' || !range || tag || anchor) return undefined;
  const [start, valueEnd] = range;
  // A comment has a space and a word after its mark, unlike `#42`, `# 42` and `#fff`.
  const cut =
    /^[ \t]*#(?:[^\s#]| \d).*?(?=[ \t]+# |[ \t]*$)/m.exec(yaml.slice(valueEnd, yaml.indexOf('\n', valueEnd)))?.[0] ??
    '';
  const isCut = cut !== '' && (isText || start === valueEnd || /^\s*#\d/.test(cut));
  const end = valueEnd + (isCut ? cut.length : 0);
  const typed = yaml.slice(start, end).trim();
  // Pandoc prints 0.05 as 5.0e-2.
  const isChanged =
    typeof value === 'number'
      ? String(value) !== typed || (Math.abs(value) < 0.1 && value !== 0)
      : isText && NO_WORD.test(typed);
  const gap = /\s/.test(yaml.charAt(start - 1)) || /[[,]/.test(yaml.charAt(start - 1)) ? '' : ' ';
  return (isCut || isChanged) && !typed.includes('\n')
    ? { start, end, text: gap + JSON.stringify(shown(typed)) }
    : undefined;
}

/** A value of several paragraphs is Markdown on purpose. The fields below keep their line numbers. */
function escaped(yaml: string, { range, value }: Scalar, shown: (text: string) => string): TextEdit | undefined {
  const line = typeof value === 'string' ? value.trim() : '';
  if (!range || line.includes('\n') || shown(line) === line) return undefined;
  const [start, end] = range;
  return { start, end, text: JSON.stringify(shown(line)) + yaml.slice(start, end).replace(/[^\n]/g, '') };
}

/** Code, formulas and escapes stay. The others are a tag, a path, and the marks of emphasis. */
const IN_VALUE =
  /(`+).*?\1|\$\S[^$]*\$|\\[^\w\s]|<(?<tag>[a-zA-Z][\w-]*)(?<rest>\s[^<>]*)?>|(?<path>\b[A-Z]:(?:\\[\w.-]+)+)|(?<mark>(?<![a-z\d])_+|_+(?![a-z\d])|\*+)/gi;

/**
 * Pandoc reads a value as Markdown, and drops the `<T>` of `List<T>` and the number of `1. Start`. A generator takes no
 * character for a mark.
 */
function shownAsTyped(value: string, isLiteral: boolean): string {
  const isHtml = (name: string, rest = ''): boolean =>
    value.includes(`</${name}>`) || /^w?br$/i.test(name) || (isHtmlElement(name.toLowerCase()) && /[=/]/.test(rest));
  return value
    .replace(IN_VALUE, (written, ...parts) => {
      const { tag, rest, path, mark } = parts.at(-1) as Record<string, string | undefined>;
      return (tag && !isHtml(tag, rest)) || path || (mark && isLiteral) ? written.replace(/[<\\_*]/g, '\\$&') : written;
    })
    .replace(/(?<=^\d{1,9})[.)](?= )|^(?:[-+*](?= )|#(?=#* )|>|\[(?=[^\]]*\]:))/, '\\$&');
}
