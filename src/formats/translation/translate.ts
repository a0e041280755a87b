import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import type { PandocOptions } from '../pandoc-options.js';
import { translateFormats } from './formats.js';
import { dropNewOptions } from './new-options.js';
import { respell } from './respellings.js';
import { Translation } from './translation.js';

/**
 * Canonical options as one release takes them, with what that release cannot do. What its defaults files cannot say,
 * but its flags can, goes into `command-line`. After an error, the options are not worth running.
 */
export function translateOptions(
  options: PandocOptions,
  version: string,
): { options: PandocOptions; diagnostics: Diagnostic[] } {
  const translation = new Translation(options, version);
  translateFormats(translation);
  respell(translation);
  dropNewOptions(translation);
  return { options: translation.options, diagnostics: translation.diagnostics };
}
