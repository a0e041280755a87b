/** Fenced and indented code, code spans and comments: an address there is only an example. */
const NOT_PROSE =
  /^[ \t>]*(`{3,9}|~{3,9})[\s\S]*?(?:^[ \t>]*\1|(?![\s\S]))|^(?: {4}|\t).*|(``?).{0,999}?\2|<!--[\s\S]*?(?:-->|(?![\s\S]))/gm;

/** The remote images that pandoc is sure to find in a Markdown text. It only guesses ahead, and may miss some. */
export function likelyImagesOf(markdown: string): string[] {
  const prose = markdown.replace(NOT_PROSE, '');
  const definitions = new Map(
    [...prose.matchAll(/^ {0,3}\[([^\]\n]+)\]: *(https?:\/\/[^\s\\]+)(?=\s|$)/gm)].map(([, label = '', url]) => [
      label.toLowerCase(),
      url,
    ]),
  );
  return [...prose.matchAll(/(?<!\\)!\[([^[\]]*)\](?:\((https?:\/\/[^\s()\\]+)[\s)]|\[([^[\]]*)\]|(?!\())/g)]
    .flatMap(([, alt = '', url, label]) => url ?? definitions.get((label || alt).toLowerCase()) ?? [])
    .map((url) => url.replaceAll('&amp;', '&'));
}
