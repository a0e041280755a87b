const LONGEST_EXCERPT = 60;
const LONGEST_REASON = 400;

/** A piece of the user's document, short and on one line, in quotes. */
export function excerpt(text: string): string {
  return `"${shortened(text, LONGEST_EXCERPT)}"`;
}

/** Pandoc's or a library's own words, without a full stop or what only a Haskell or Lua programmer could use. */
export function reasonOf(text: string): string {
  const plain = withoutTrace(text)
    .replace(/^pandoc(\.exe)?: /gm, '')
    .replace(/(?:Name|EventEndElement \(Name) \{nameLocalName = "([^"]*)"[^}]*\}\)?/g, '<$1>')
    .replace(/\b(?:Pandoc|Citeproc)[A-Z]\w*(?:Error|Found)\b:? ?/g, '')
    .replace(/^expecting .{80,}$/gm, '')
    .replace(/Error in \$: |Failed reading: \w+\.? ?/g, '')
    .replace(/(?<=^unexpected .*)\n(?=expecting)/gm, ', ');
  return shortened(plain, LONGEST_REASON).replace(/[.:,]+$/, '');
}

export function withoutTrace(text: string): string {
  return text.replace(/^(CallStack \(from|HasCallStack backtrace|stack traceback:|While handling )[\s\S]*/m, '');
}

function shortened(text: string, most: number): string {
  const characters = [...text.replace(/\s+/g, ' ').trim()];
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : characters.join('');
}
