/** A space, a pipe, or a piece of a word. What only a shell can give a meaning to matches nothing. */
const PIECE = /(\s+)|(\|)|'([^']*)'|"((?:[^"\\$`]|\\.|\$(?![\w{(@*#?$!-]))*)"|\\(.)|([^'"\\$`<>&;()*?[])/sy;

/** The arguments of each pandoc of a line, as a POSIX shell hands them over, or else what the line needs a shell for. */
export function pipelineOf(line: string): string[][] | string {
  const runs: string[][] = [[]];
  let word: string | undefined;
  for (let at = 0; at <= line.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const [, space, pipe, single, double, escaped, bare] = PIECE.exec(`${line} `) ?? [];
    const piece = single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? escaped ?? bare;
    if (!(space ?? pipe ?? piece !== undefined) || (word === undefined && /[#~]/.test(bare ?? '')))
      return (word ?? '') + (line.slice(at).split(/\s/)[0] ?? '');
    if (piece !== undefined) word = (word ?? '') + piece;
    else {
      if (word !== undefined) runs.at(-1)?.push(word);
      if (pipe) runs.push([]);
      word = undefined;
    }
  }
  const other = runs.find(([program]) => program !== 'pandoc');
  return other ? (other[0] ?? '|') : runs.map(([, ...args]) => args);
}
