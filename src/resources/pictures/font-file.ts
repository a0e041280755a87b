import { readFileSync } from 'node:fs';
import { create, type Font as FontkitFont, registerFormat } from 'fontkit/core';
import { TrueTypeCollection } from 'fontkit/formats/TrueTypeCollection';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { orNothing } from '../../base/or-nothing.js';

// These two are all that resvg reads, so the rest of fontkit stays out of the bundle.
registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

/** With what fontkit's types leave out. */
type OpenType = FontkitFont & {
  directory: { tables: Record<string, { offset: number; length: number }> };
  getName(key: string): string | null;
};

export interface Font {
  family: string;
  weight: number;
  isItalic: boolean;
  /** 0 for the upright face of normal weight and width, and more the further it is from that. */
  distanceFromRegular: number;
  has(character: string): boolean;
  bytes(): Buffer;
}

/** A font, or the first of a collection. Throws where it is damaged. */
export function openFont(bytes: Buffer): OpenType {
  const font = create(bytes);
  return ('fonts' in font ? font.fonts[0] : font) as OpenType;
}

/** Nothing for a damaged font, or for one in colour, which resvg cannot draw. */
export function fontOf(source: string | Buffer): Font | undefined {
  // A system's fonts can be gigabytes, so none is kept in memory.
  const bytes = (): Buffer => (typeof source === 'string' ? readFileSync(source) : source);
  let characters: Set<number> | undefined;
  const has = (character: string): boolean => {
    characters ??= new Set(orNothing(() => openFont(bytes()).characterSet));
    return characters.has(character.codePointAt(0) ?? 0);
  };
  const look = orNothing(() => lookOf(openFont(bytes())));
  return look && { ...look, has, bytes };
}

function lookOf(font: OpenType): Omit<Font, 'has' | 'bytes'> | undefined {
  const hasAny = (...tags: string[]): boolean => tags.some((tag) => tag in font.directory.tables);
  if (!hasAny('glyf', 'CFF ', 'CFF2') || hasAny('CBDT', 'sbix', 'COLR')) return undefined;
  const { usWeightClass: weight, usWidthClass: width, fsSelection } = font['OS/2'];
  return {
    // The preferred name is the whole family where the other is only a part of it.
    family: font.getName('preferredFamily') ?? font.familyName ?? '',
    weight,
    isItalic: fsSelection.italic,
    distanceFromRegular: Math.abs(weight - 400) + 1000 * (Math.abs(width - 5) + Number(fsSelection.italic)),
  };
}
