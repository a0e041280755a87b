import type { TextEdit } from '../../../sources/edited-text.js';
import { isWithin, spanOf } from '../../../sources/edited-text.js';
import { asMarkdown } from '../../../sources/markdown/code.js';
import type { MarkdownOutline } from '../../../sources/markdown/outline.js';

const LISTING = /^<Listing\b(?<attributes>(?:"[^"]*"|[^">])*)>$(?<body>[\s\S]*?)^<\/Listing>$/gm;

/** The tag of the Rust book's preprocessor, which its translations have too. Its number and its caption are attributes. */
export function mdbookMarks({ text, code }: MarkdownOutline): TextEdit[] {
  return [...text.matchAll(LISTING)].flatMap((match) => {
    const { start, end } = spanOf(match);
    const { attributes = '', body = '' } = match.groups ?? {};
    const own = Object.fromEntries(
      Array.from(attributes.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, value]),
    );
    const caption = [own.number && `Listing ${own.number}`, own.caption].filter(Boolean).join(': ');
    const closing = end - '</Listing>'.length;
    const edits = [
      { start, end: closing - body.length, text: own['file-name'] ? markOfCode(own['file-name']) : '' },
      { start: closing, end, text: caption && `\n${caption}\n` },
    ];
    return isWithin(code, start) ? [] : edits;
  });
}

const markOfCode = (name: string): string => `**${asMarkdown(name)}**\n`;
