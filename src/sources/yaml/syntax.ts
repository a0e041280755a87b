import { type Document, visit, type YAMLError } from 'yaml';

export interface SyntaxFault {
  /** What is wrong and the cure, to follow "… is not valid YAML: ". */
  explanation: string;
  offset: number;
}

export const YAML_CURE = 'Indent with spaces, and quote a value that holds ": " or starts with one of * & ! % @ { [.';

/** A space from a web page, where YAML needs a plain one: in the indent, or around a key's colon. */
export const NO_BREAK_SPACE = /^(?: *\u00a0[ \u00a0]*(?:-\s|[\w-]+:)| *(?:- )?[\w-]+(?:\u00a0:|:\u00a0)| *-\u00a0)/m;

/** What pasting leaves. A parser complains of something else, often on another line. */
const PASTED: readonly [RegExp, string][] = [
  [/^(```|~~~)/m, 'it holds a Markdown code fence. Remove the lines of the fence.'],
  [/^<{7} /m, 'it holds the markers of a merge conflict. Resolve the conflict.'],
  [NO_BREAK_SPACE, 'a no-break space stands where a plain space belongs. Type the spaces of this line again.'],
];

/** The commonest faults, by the parser's code. */
const EXPLANATIONS: Readonly<Record<string, string>> = {
  BLOCK_AS_IMPLICIT_KEY:
    'a value holds ": ", or the next line is indented too far. Put the value in quotes, or align the keys.',
  TAB_AS_INDENT: 'a line is indented with a tab. Use spaces.',
  BAD_DQ_ESCAPE: 'a backslash stands between double quotes. Use single quotes, or double the backslash.',
};

/** The first thing that keeps a parsed document from having a value. */
export function syntaxFault(document: Document, text: string): SyntaxFault | undefined {
  const [error] = document.errors;
  if (error === undefined) return looseAlias(document);
  const pasted = PASTED.find(([pattern]) => pattern.test(text));
  if (pasted) return { explanation: pasted[1], offset: text.search(pasted[0]) };
  if (error.code === 'MISSING_CHAR' && error.message.includes('quote')) return openQuote(document, error);
  const explanation = EXPLANATIONS[error.code] ?? `${error.message.split('\n')[0]}. ${YAML_CURE}`;
  return { explanation, offset: Math.min(error.pos[0], text.trimEnd().length) };
}

/** The parser notices at the end of the text; the fault is where the quote opens. */
function openQuote(document: Document, error: YAMLError): SyntaxFault {
  let offset = error.pos[0];
  visit(document, {
    Scalar(_key, { type, range }) {
      if (type?.startsWith('QUOTE') && range && range[0] < error.pos[0]) offset = range[0];
    },
  });
  return { explanation: 'a quotation mark is never closed. Close it, or quote the whole value.', offset };
}

function looseAlias(document: Document): SyntaxFault | undefined {
  const anchors = new Set<string | undefined>();
  let offset: number | undefined;
  visit(document, {
    Value: (_key, { anchor }) => void anchors.add(anchor),
    Alias(_key, { source, range }) {
      if (!anchors.has(source)) offset ??= range?.[0];
    },
  });
  const explanation = 'a value starts with *, and is no alias. Put it in quotes.';
  return offset === undefined ? undefined : { explanation, offset };
}
