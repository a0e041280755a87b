import { entryOf, words } from '../../base/json.js';

export const USUAL_ACCENT = '17375E';

/** The colours that Typst has names for, so that one variable serves the PDF too. */
const COLOURS: Readonly<Record<string, string>> = Object.fromEntries(
  words(`black:000000 gray:AAAAAA silver:DDDDDD white:FFFFFF navy:001F3F blue:0074D9 aqua:7FDBFF teal:39CCCC
    eastern:239DAD purple:B10DC9 fuchsia:F012BE maroon:85144B red:FF4136 orange:FF851B yellow:FFDC00 olive:3D9970
    green:2ECC40 lime:01FF70`).map((pair) => pair.split(':')),
);

/** In six hexadecimal digits. */
export function colourOf(given = ''): string | undefined {
  const digits = /^#?([\da-f]{3}|[\da-f]{6})$/i.exec(given)?.[1]?.toUpperCase();
  return digits?.length === 3 ? digits.replace(/./g, '$&$&') : (digits ?? entryOf(COLOURS, given.toLowerCase()));
}

/** From 0 to 255. */
export const lightnessOf = ([red = 255, green = 255, blue = 255]: Iterable<number>): number =>
  0.21 * red + 0.72 * green + 0.07 * blue;
