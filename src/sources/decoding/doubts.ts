import { type Diagnostic, placeOf } from '../../base/diagnostics/diagnostic.js';
import type { Decoded } from './decode.js';

/** What a user should know of how a file was decoded: an error where it could not be, a notice for a guess. */
export function doubtAbout({ basis, encoding, line }: Decoded, file: string): Diagnostic | undefined {
  const place = placeOf({ file, line });
  const name = encoding.replace(/utf-\w+/, (form) => form.toUpperCase()).replace('windows', 'Windows');
  if (basis === 'stated') return undefined;
  if (basis === 'inferred') {
    const message = `This file is not plain UTF-8, and was read as ${name}. Save it as UTF-8, or set "encoding" to what it is.`;
    return { severity: 'notice', code: 'inferred-encoding', message, ...place };
  }
  if (basis === 'binary') {
    const message =
      'This file holds binary data where text is expected. Save it as UTF-8 text, or, if it is a Word or other document, give it the extension of its format.';
    return { severity: 'error', code: 'not-text', message, ...place };
  }
  const message =
    basis === 'misstated'
      ? `This file is not valid ${name}, as its own start or the "encoding" option says it is. Save it as UTF-8, or correct "encoding".`
      : 'This file is not UTF-8 and does not read as Windows-1252, so its encoding cannot be told. Save it as UTF-8, or set "encoding" to what it is, such as windows-1250, windows-1251, shift_jis or macintosh.';
  return { severity: 'error', code: 'unknown-encoding', message, ...place };
}
