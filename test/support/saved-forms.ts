const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const utf32le = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

/** Text in an encoding of one byte a character. */
export function encoded(text, encoding = 'windows-1252') {
  const all = [
    ...new TextDecoder(encoding).decode(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      { stream: true },
    ),
  ];
  return Buffer.from([...text].map((character) => all.indexOf(character)));
}

/** The forms that hold any text. */
export const UNICODE_FORMS = {
  'UTF-8 with a mark and CRLF': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-8 with two marks': (text) => Buffer.from(`\uFEFF\uFEFF${text}`),
  CR: (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE': (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  'UTF-16BE': (text) => utf16be(`\uFEFF${text}`),
  'UTF-16LE without a mark': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE without a mark': utf16be,
  'UTF-32LE': (text) => utf32le(`\uFEFF${text}`),
};

export const savedAs = (files, save) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, save(text)]));
