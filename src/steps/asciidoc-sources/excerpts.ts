// The part of a file that an include's `lines` or `tags` choose.

const TAG_MARK = /\b(?:tag|(end))::(\S+?)\[\](?=$|\s)/;

export function linesToInclude(
  all: string[],
  { lines, tag, tags = tag }: Record<string, string | undefined>,
): string[] {
  if (lines) {
    const ranges = lines.split(/[,;]/).map((range) => range.split('..').map(Number));
    return all.filter((_, at) =>
      ranges.some(([first = 1, last = first]) => at + 1 >= first && (last <= 0 || at < last)),
    );
  }
  if (!tags) return all;
  const wanted = new Map(tags.split(/ *[,;] */).map((name) => [name.replace(/^!/, ''), !name.startsWith('!')]));
  const [first] = wanted.keys();
  const outside =
    wanted.get('**') ?? (wanted.has('*') ? first === '*' && !wanted.get('*') : ![...wanted.values()].includes(true));
  const open = [outside];
  return all.filter((line) => {
    const [, isEnd, name] = TAG_MARK.exec(line) ?? [];
    const isInside = open.at(-1) ?? outside;
    if (name === undefined) return isInside;
    const byWildcard = wanted.has('*') ? wanted.get('*') === true && (open.length === 1 || isInside) : isInside;
    if (isEnd) open.length = Math.max(1, open.length - 1);
    else open.push(wanted.get(name) ?? byWildcard);
    return false;
  });
}
