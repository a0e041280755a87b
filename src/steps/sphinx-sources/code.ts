import { escapeRegExp } from '../../base/escape.js';
import { entryOf, toList, words } from '../../base/json.js';
import { withoutIndentation } from '../../sources/components/shapes.js';
import type { RstDirective } from '../../sources/rst/parts.js';
import { excerptOf, linesInRanges } from '../../sources/rst/parts.js';
import { attr, CodeBlock } from '../../tree/build.js';
import { titleAbove } from '../../tree/sections.js';
import type { DirectiveRule, SphinxPage } from './page.js';

// The directives that show code.

const LANGUAGES: Readonly<Record<string, string>> = {
  default: 'python',
  python3: 'python',
  py: 'python',
  ipython3: 'python',
  none: '',
  text: '',
};

export function classesOfCode(code: string, given = ''): string[] {
  const language = entryOf(LANGUAGES, given.toLowerCase()) ?? given;
  return language === 'python' && code.startsWith('>>> ') ? ['pycon'] : words(language);
}

/** The lines of a class or a function, by its dotted name. */
function linesOfObject(all: string[], name: string): string[] {
  return name.split('.').reduce((lines, part) => {
    const first = lines.findIndex((line) =>
      new RegExp(`^\\s*(async +)?(def|class) +${escapeRegExp(part)}\\b`).test(line),
    );
    const margin = lines[first]?.search(/\S/) ?? 0;
    const end = lines.findIndex((line, at) => at > first && /^\s*[^\s)]/.test(line) && line.search(/\S/) <= margin);
    const start = lines.findLastIndex((line, at) => at < first && !/^\s*@/.test(line)) + 1;
    return first < 0 ? [] : lines.slice(start, end < 0 ? undefined : end);
  }, all);
}

function chosenLines(text: string, options: Record<string, string>): string {
  let lines = options.pyobject ? linesOfObject(text.split('\n'), options.pyobject) : text.split('\n');
  const find = (key: string): number =>
    options[key] ? lines.findIndex((line) => line.includes(options[key] ?? '')) : -1;
  lines = lines.slice(Math.max(0, find('start-at'), find('start-after') + 1));
  lines = lines.slice(0, find('end-at') + 1 || (find('end-before') < 0 ? undefined : find('end-before')));
  return [...toList(options.prepend), ...linesInRanges(lines, options.lines), ...toList(options.append)].join('\n');
}

export function listingOf(
  { options }: RstDirective,
  page: SphinxPage,
  written: string,
  language = page.language,
): string {
  const { dedent, caption = '', 'lineno-start': startFrom } = options;
  const text =
    dedent === '' ? withoutIndentation(written) : written.replace(new RegExp(`^ {0,${Number(dedent) || 0}}`, 'gm'), '');
  const code = text.replace(/^\n+|\s+$/g, '');
  const isNumbered = ['linenos', 'lineno-start', 'number-lines'].some((key) => key in options);
  const block = CodeBlock(
    code,
    attr('', [...classesOfCode(code, language), ...(isNumbered ? ['numberLines'] : [])], { startFrom }),
  );
  return page.titled(caption, (title) => [...titleAbove('code-title', title), block]);
}

export function missingFile(directive: RstDirective, page: SphinxPage): string {
  const message = `The included file ${directive.options.file ?? directive.argument} was not found, and its content is missing. Correct the path.`;
  page.draft.report('warning', 'missing-include', message, directive);
  return page.mark(() => []);
}

export const fileListingRule: DirectiveRule = (directive, page) => {
  const { argument, options, name } = directive;
  const text = page.read(argument, directive.file)?.text;
  if (text === undefined) return missingFile(directive, page);
  const code = name === 'include' ? excerptOf(text, options) : chosenLines(text, options);
  const caption = options.caption === '' ? `\`\`${argument}\`\`` : (options.caption ?? '');
  if (code.trim() === '' && text.trim() !== '') {
    const message = `The options choose nothing of ${argument}. Correct "pyobject", "lines" or the words to start at.`;
    page.draft.report('warning', 'missing-include', message, directive);
  }
  return listingOf(
    { ...directive, options: { ...options, caption } },
    page,
    code,
    options.language ?? options.code ?? page.language,
  );
};
