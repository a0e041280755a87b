// Finds shortcodes and the tags of Liquid-like languages, and pairs each with its end.

import { blankOut, type Extent, isWithin, spanOf } from '../edited-text.js';
import type { ComponentTag } from './shapes.js';

const ARGUMENT = /(?:([\w-]+)\s*=\s*)?(?:"((?:[^"\\]|\\.)*)"|`([^`]*)`|'([^']*)'|([^\s,]+))/gs;
const SHORTCODE =
  /(?<!\{)\{\{([<%])(?!\s*\/\*)\s*(?<end>\/\s*)?(?<name>\w[\w./-]*?)(?<rest>\s(?:[^"`]|"(?:[^"\\]|\\.)*"|`[^`]*`){0,2000}?)??\/?\s*[>%]\}\}/gs;
const LIQUID = /\{%-?\s*(?<end>end-?)?(?<name>[\w-]+)(?<rest>\s.{0,2000}?)??\s*-?%\}/gs;
const VUE = /<(?<end>\/)?(?<name>[A-Z][A-Za-z\d]*[a-z][\w.]*)(?<rest>\s(?:[^"'<>]|"[^"]*"|'[^']*'){0,2000}?)??\s*\/?>/g;

function argumentsIn(text: string): Pick<ComponentTag, 'attributes' | 'values'> {
  const found = Array.from(text.matchAll(ARGUMENT), ([, name, quoted, ...others]) => ({
    name,
    value: quoted?.replace(/\\(["\\])/g, '$1') ?? others.find((one) => one !== undefined) ?? '',
  }));
  return {
    attributes: Object.fromEntries(found.flatMap(({ name, value }) => (name ? [[name, value]] : []))),
    values: found.flatMap(({ name, value }) => (name ? [] : value)),
  };
}

/** Hugo's and Quarto's `{{< name … >}}`. */
export const shortcodesIn = (text: string, code: readonly Extent[]): ComponentTag[] => paired(text, SHORTCODE, code);

export const liquidTagsIn = (text: string, code: readonly Extent[]): ComponentTag[] =>
  paired(blankOut(text, /\{%-? *raw *-?%\}.*?\{%-? *endraw *-?%\}/gs), LIQUID, code);

/** `List<String>` is none: a component is closed, or has properties. */
export const vueTagsIn = (text: string, code: readonly Extent[]): ComponentTag[] =>
  paired(text, VUE, code).filter(
    ({ opening, closing }) => closing || /=|\/>$/.test(text.slice(opening.start, opening.end)),
  );

/** A tag that nothing closes stands alone, and so does an end that nothing opened. */
function paired(text: string, pattern: RegExp, code: readonly Extent[]): ComponentTag[] {
  const [tags, open] = [[] as ComponentTag[], [] as ComponentTag[]];
  for (const match of text.matchAll(pattern)) {
    const { end, name = '', rest = '' } = match.groups ?? {};
    const at = end ? open.findLastIndex((tag) => tag.name === name) : -1;
    if (at >= 0) (open.splice(at)[0] as ComponentTag).closing = spanOf(match);
    else if (!isWithin(code, match.index)) {
      tags.push({ name, ...argumentsIn(rest), opening: spanOf(match) });
      if (!end && !/\/\s*([>%]\}\}|>)$/.test(match[0])) open.push(tags.at(-1) as ComponentTag);
    }
  }
  return tags;
}
