// Pandoc knows few kinds of column and of rule, and prints what it does not know into the cells.

import { TexStream } from '../../sources/tex/tokens.js';
import { floatOf } from './floats.js';
import type { CommandRule, EnvironmentRule, Rules } from './lowering.js';

/** Only how each column is aligned. */
function columnsOf(tokens: readonly string[]): string {
  const stream = new TexStream(tokens);
  let columns = '';
  while (stream.peek() !== undefined) {
    const sign = stream.name();
    if (sign === '*') columns += ((count) => columnsOf(stream.argument()).repeat(count))(Number(stream.name()) || 0);
    else if (/^[@!<>]$/.test(sign)) stream.argument();
    else if (/^[a-zA-Z]$/.test(sign)) {
      stream.optional();
      while (stream.peek() === '{') stream.argument();
      columns += /[cCSDd]/.test(sign) ? 'c' : /[rR]/.test(sign) ? 'r' : 'l';
    }
    if (sign === '' && stream.peek() === '}') stream.next();
  }
  return columns;
}

const tabularRule: EnvironmentRule = (body, lowering, name) => {
  if (/^(tabular[xy*]|xltabular)$/.test(name)) body.argument();
  body.until((token) => token === '{');
  const columns = columnsOf(body.until((token) => token === '}'));
  const [rows, caption] = [[] as string[], [] as string[]];
  let head: number | undefined;
  for (let token = body.next(); token !== undefined; token = body.next()) {
    // A long table has its caption as a row, and its head and its foot once more for the pages that follow.
    if (/^\\(caption|tablecaption|label)$/.test(token) && /long|xl|deluxe/.test(name) && head === undefined) {
      body.skip(0);
      caption.push(token, '{', ...body.argument(), '}');
      body.takes('\\\\');
    } else if (/^\\end(firsthead|head|foot|lastfoot)$/.test(token)) rows.length = head ??= rows.length;
    else rows.push(token);
  }
  const table = `\\begin{tabular}{${columns}}${lowering.lower(rows)}\\end{tabular}`;
  return caption.length > 0
    ? lowering.block((blocks) => floatOf('table', blocks), lowering.lower(caption) + table)
    : table;
};

const lineRule: CommandRule = (stream, _, name) => {
  if (name.endsWith('rule')) stream.optional();
  if (name !== 'cmidrule') return '\\hline ';
  stream.optional('(', ')');
  stream.argument();
  return '';
};

export const TABLE_RULES: Rules = {
  commands: [
    [/^(top|mid|bottom|cmid)rule$|^(hline|tableline|colrule|hdashline)$/, lineRule],
    [/^tabularnewline$/, () => '\\\\'],
    [/^multicolumn$/, (stream) => `\\multicolumn{${stream.name()}}{${columnsOf(stream.argument()) || 'c'}}`],
    [
      /^(makecell|thead|shortstack|colhead)$/,
      (stream, lowering) =>
        `{${lowering.lower(
          stream
            .skip(0)
            .argument()
            .map((token) => (token === '\\\\' ? '\\newline' : token)),
        )}}`,
    ],
    [/^(tnote|tablenotemark|inst|IEEEauthorrefmark|altaffilmark)$/, () => '\\textsuperscript'],
    [
      /^multirow$/,
      (stream) => `\\multirow{${Math.abs(Number(stream.skip(0).name())) || 1}}{${stream.skip(0).name() && '*'}}`,
    ],
    [/^tablefootnote$/, () => '\\footnote'],
    [/^tablehead$/, (stream, lowering) => `${lowering.lower(stream.argument())}\\\\\\hline `],
    [/^(startdata|enddata)$/, () => ''],
  ],
  environments: [
    [/^(tabular[xy*]?|longtable\*?|xltabular|(long)?tabu|supertabular|deluxetable\*?)$/, tabularRule],
    [/^tablenotes$/, (body, lowering) => `\\begin{description}${lowering.lower(body.skip(0))}\\end{description}`],
  ],
};
