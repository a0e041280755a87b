import { DomUtils, parseDocument } from 'htmlparser2';

/** Punctuation crosses the library's parser as private-use characters from here on. */
const DISGUISE = 0xf700;
const FORMATTING = /(<\/?(?:br|b|strong|i|em|u|s|del|sub|sup|small|mark)\s*\/?>)/i;
const OTHER_TAGS = /<\/?(?:a|span|div|p|code|font|center)(?:\s[^<>]*)?>/gi;

export function disguised(text: string): string {
  return text.replace(/[[\](){}|"&;:,<>]/g, disguise);
}

/** For where the library takes a space for the end of a name. */
export function oneWord(text: string): string {
  return text.replace(/\s/g, disguise(' '));
}

function disguise(mark: string): string {
  return String.fromCharCode(DISGUISE + mark.charCodeAt(0));
}

export function undisguised(text: string): string {
  return text.replace(/[\uf720-\uf77e]/g, (mark) => String.fromCharCode(mark.charCodeAt(0) - DISGUISE));
}

function unquoted(text: string): string {
  return text.trim().replace(/^"`(.*)`"$|^"(.*)"$/s, '$1$2');
}

/** A label as Mermaid means it, in a form that fits between any brackets. It is never empty. */
export function labelOf(written: string): string {
  const label = unquoted(written)
    .replace(/\bfa[a-z]?:fa-[\w-]+/g, '')
    .replace(OTHER_TAGS, '')
    .trim()
    .replace(/\s*\n\s*/g, '<br>')
    .split(FORMATTING)
    .map((part, index) => (index % 2 ? part : disguised(withoutEntities(part))))
    .join('');
  // A slash or backslash at the edge would be taken for a part of the bracket.
  return label.replace(/^[/\\]|[/\\]$/g, disguise) || '\u200b';
}

/** Mermaid has `#quot;` and `#9829;` beside HTML's entities. */
function withoutEntities(text: string): string {
  return text.replace(/&#?\w+;|#\w+;/g, (entity) => {
    const html = entity.replace(/^#(?=\d+;)/, '&#').replace(/^#/, '&');
    const decoded = DomUtils.textContent(parseDocument(html));
    return decoded === html ? entity : decoded.replace(/\n/g, ' ');
  });
}
