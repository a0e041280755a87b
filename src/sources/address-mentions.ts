import path from 'node:path';
import { escapeRegExp } from '../base/escape.js';
import { escapedAsByPandoc, interpretationsOf, isLocal, percentDecoded } from './address.js';
import { linesOf } from './find-line.js';

const IN_MARKUP = /\b(?:src|href|poster|srcset)=["']([^"'\n]+)/gi;
const IN_MARKDOWN = [
  /\]\( ?(?:<([^>\n]{1,500})>|((?:[^()\n]|\([^()\n]{0,100}\)){1,500}?))(?: ["'][^"\n]{0,300}["'])? ?\)/g,
  /^ {0,3}\[[^^\]\n][^\]\n]*\]:\s*(?:<([^>\n]+)>|(\S+))/gm,
];
const IN_ANY_TEXT =
  /(?<![^\s"'<([{=:!|])([^\s"'<>()[\]{}=:!|]+\.(?:png|jpe?g|gif|svg|webp|pdf|md|rst|org|html)(?:#[\w.-]+)?)/gi;

/** The local addresses that pandoc will probably find in a text. One that is missed costs a second run, no more. */
export function guessAddresses(text: string, isMarkdown: boolean): Set<string> {
  const found = [IN_MARKUP, ...(isMarkdown ? IN_MARKDOWN : [IN_ANY_TEXT])]
    .flatMap((pattern) => [...text.matchAll(pattern)])
    .map((match) => match[1] ?? match[2] ?? '')
    .filter((url) => isLocal(url) && !url.startsWith('#'));
  return new Set(found.flatMap((url) => [url, escapedAsByPandoc(url)]));
}

/** Where a text spells out this whole address: after the mark that opens one, or else anywhere. */
export function mentionsOf(text: string, url: string): RegExpMatchArray[] {
  const spellings = [...new Set([url, percentDecoded(url), url.replaceAll('&', '&amp;')])].filter((one) =>
    text.includes(one),
  );
  if (spellings.length === 0) return [];
  const address = `(?:${spellings.map(escapeRegExp).join('|')})(?![\\w#/%-]|\\.\\w)`;
  const opened = [...text.matchAll(new RegExp(`(?<=\\]\\(|\\]: {0,8}|=["']?|:: {0,8}|[<{]|\\[\\[)${address}`, 'g'))];
  return opened.length > 0 ? opened : [...text.matchAll(new RegExp(`(?<![\\w./-])${address}`, 'g'))];
}

/** The lines of the first `count` mentions. Where a reader or filter has changed the address, its end is sought. */
export function linesOfAddress(text: string, url: string, count = 1): (number | undefined)[] {
  const [{ path: name, fragment }] = interpretationsOf(url);
  const end = path.posix.basename(name) || fragment.replace(/^.*__/, '');
  const whole = mentionsOf(text, url).map(({ index }) => index ?? 0);
  const lines = linesOf(text, () =>
    whole.length > 0 ? whole.slice(0, count) : [text.indexOf(end)].filter((at) => at > 0),
  );
  return lines.length > 0 ? lines : [undefined];
}
