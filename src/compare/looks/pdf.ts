import { OPS, type Page, type TextItem } from '../../packages/pdf-library.js';
import type { Line } from '../read/pdf-lines.js';
import { type Looks, paperInWords, rounded, WHOLE_PAGE } from './looks.js';

/** What a PDF draws with, on any page. It holds no positions, so that text which moves leaves it as it is. */
export interface Drawn {
  /** How many characters each has, by font and size. */
  fonts: Map<string, number>;
  colours: Set<string>;
  strokes: Set<string>;
}

export function addDrawn(
  drawn: Drawn,
  page: Page,
  pieces: readonly TextItem[],
  { fnArray, argsArray }: { fnArray: number[]; argsArray: unknown[] },
): void {
  for (const { str, fontName, height, type } of pieces) {
    if (type || !str.trim()) continue;
    if (!page.commonObjs.has(fontName)) throw new Error(`a font of the text "${str.slice(0, 20)}" could not be read`);
    // The prefix of a font's name is generated from the glyphs in use.
    const font = String(page.commonObjs.get(fontName)?.name).replace(/^[A-Z]{6}\+|-Identity-H$/g, '');
    const key = `${font}, ${Number(height.toFixed(1))} pt`;
    drawn.fonts.set(key, (drawn.fonts.get(key) ?? 0) + str.length);
  }
  for (const [at, step] of fnArray.entries()) {
    const [value] = (argsArray[at] ?? []) as unknown[];
    if (step === OPS.setFillRGBColor || step === OPS.setStrokeRGBColor) drawn.colours.add(String(value));
    else if (step === OPS.setLineWidth) drawn.strokes.add(`lines of ${Number(Number(value).toFixed(2))} pt`);
    else if (step === OPS.setDash && String(value)) drawn.strokes.add(`dashes of ${value}`);
    else if (step === OPS.setGState)
      for (const [name, share] of value as [string, unknown][])
        if (name.toLowerCase() === 'ca' && share !== 1)
          drawn.strokes.add(`opacity of ${Math.round(Number(share) * 100)} %`);
  }
}

interface Layout {
  text: readonly Line[];

  sizes: readonly number[][];
  info: Record<string, unknown>;
}

/** Says the look in words, and returns the lines that a change's id is made of. */
export function addLayout(looks: Looks, { fonts, colours, strokes }: Drawn, { text, sizes, info }: Layout): string[] {
  const [commonest = ''] = [...fonts].sort(([, a], [, b]) => b - a)[0] ?? [];
  const [, font, size] = /^(.*), (.*)$/.exec(commonest) ?? [];
  const [width = 0, height = 0] = sizes[0] ?? [];
  const left = text.reduce((least, { x }) => Math.min(least, x), width);
  const properties = ['Title', 'Author', 'Subject', 'Keywords', 'Language'].map(
    (name) => [name.toLowerCase(), `${info[name] ?? ''}`] as const,
  );
  looks.add('Paper', WHOLE_PAGE, [['', paperInWords(width, height)]]);
  looks.add('Body text', WHOLE_PAGE, Object.entries({ font, size })).followsText = true;
  if (text.length > 0)
    looks.add('Left margin', WHOLE_PAGE / 2, [['', rounded(Math.round((left * 25.4) / 72) / 10, 'cm')]]);
  looks.add('Pages', WHOLE_PAGE / 100, [['', String(sizes.length)]]).followsText = true;
  looks.add('File properties', 0.5, properties);
  const sets = {
    Fonts: [...fonts.keys()],
    Colours: [...colours],
    Drawings: [...strokes],
  };
  for (const [name, items] of Object.entries(sets)) {
    const values = items.map((item) => [item, 'yes'] as const);
    looks.add(name, 1000, values).isSet = true;
  }
  return [
    `paper ${paperInWords(width, height)}`,
    ...properties.map((pair) => pair.join(' ')),
    ...Object.entries(sets).flatMap(([name, items]) => items.toSorted().map((item) => `${name}: ${item}`)),
  ];
}
