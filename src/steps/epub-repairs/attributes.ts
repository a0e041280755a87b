import { entryOf } from '../../base/json.js';
import type { Element } from '../../sources/markup.js';

const EVERYWHERE = /^(id|class|style|title|lang|role|xml:lang|epub:[a-z]+|xmlns(:\w+)?|(aria|data)-[a-z\d._-]+)$/;
const ANY = /^/;
const NUMBER = /^\d+$/;
const COUNT = /^[1-9]\d*$/;
const CELL = { colspan: COUNT, rowspan: COUNT, headers: ANY };
const PLAYER = { src: ANY, controls: ANY, loop: ANY, muted: ANY, autoplay: ANY };

/** The other attributes of each element, with the values that they may have. */
const ALLOWED: Readonly<Record<string, Readonly<Record<string, RegExp>>>> = {
  a: { href: ANY, hreflang: ANY, tabindex: ANY },
  audio: PLAYER,
  blockquote: { cite: ANY },
  col: { span: COUNT },
  colgroup: { span: COUNT },
  details: { open: ANY },
  img: { src: ANY, alt: ANY, width: NUMBER, height: NUMBER },
  input: { type: ANY, value: ANY, checked: ANY, disabled: ANY },
  li: { value: NUMBER },
  nav: { hidden: ANY },
  ol: { start: NUMBER, type: /^[1aAiI]$/, reversed: ANY },
  script: { src: ANY, type: ANY },
  source: { src: ANY, type: ANY },
  td: CELL,
  th: { ...CELL, scope: /^(row|col)(group)?$/ },
  time: { datetime: ANY },
  track: { src: ANY, kind: ANY, srclang: ANY, label: ANY },
  video: { ...PLAYER, poster: ANY, width: NUMBER, height: NUMBER },
};
const SWITCHES = /^(controls|loop|muted|autoplay|checked|disabled|reversed|hidden)$/;

/** Keeps the attributes that HTML allows today, and says as a style what the old ones said. */
export function mendAttributes(element: Element): void {
  const { name, attributes } = element;
  if (attributes.name && !attributes.id) attributes.id = attributes.name;
  if (name === 'img') attributes.alt ??= '';
  if (Object.keys(attributes).every((key) => key !== 'style' && EVERYWHERE.test(key))) return;
  const styles: string[] = [];
  for (const [given, value] of Object.entries(attributes)) {
    const key = given.toLowerCase();
    const pattern = key === 'dir' ? /^(rtl|ltr|auto)$/ : entryOf(entryOf(ALLOWED, name) ?? {}, key);
    const isAllowed = EVERYWHERE.test(given) || (key === given && pattern?.test(value));
    if (isAllowed && SWITCHES.test(key) && value !== '') attributes[key] = key;
    if (isAllowed) continue;
    delete attributes[given];
    styles.push(styleFor(name, key, value.trim().toLowerCase()) ?? '');
  }
  const own = (attributes.style ?? '').split(';').filter((one) => /^\s*-?[a-z-]+\s*:\s*\S/i.test(one));
  const isSound = own.length === (attributes.style ?? '').split(';').filter((one) => one.trim()).length;
  if (styles.some(Boolean) || !isSound) attributes.style = [...styles.filter(Boolean), ...own].join('; ');
}

function styleFor(element: string, attribute: string, value: string): string | undefined {
  const length = /^(\d*\.?\d+)(px|%|em)?$/.exec(value);
  if (/^(width|height)$/.test(attribute) && length) return `${attribute}: ${length[1]}${length[2] ?? 'px'}`;
  if (!/^[#\w]+$/.test(value)) return undefined;
  if (attribute === 'color') return `color: ${value}`;
  if (attribute === 'bgcolor') return `background-color: ${value}`;
  if (attribute === 'valign') return `vertical-align: ${value}`;
  if (attribute !== 'align') return undefined;
  if (element === 'table') return value === 'center' ? 'margin-left: auto; margin-right: auto' : undefined;
  if (element === 'img') return /^(left|right)$/.test(value) ? `float: ${value}` : undefined;
  return `text-align: ${value}`;
}
