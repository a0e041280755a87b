import path from 'node:path';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { cureForCase } from '../../base/letter-case.js';
import type { Draft } from '../draft.js';

const OF_MISSING_FILES = /^(missing-(image|include|resource|file)|dead-link)$/;

/** Where a file that was sought is there in another letter case, says so. */
export function withCureForCase(draft: Draft, diagnostic: Diagnostic): Diagnostic {
  const { code, message } = diagnostic;
  if (!OF_MISSING_FILES.test(code) || message.includes('Did you mean')) return diagnostic;
  const sought = draft.namesAskedFor.filter((file) => path.extname(file) && message.includes(path.basename(file)));
  // The cache learns of that file alone. A folder's listing would change with every build.
  const cure = cureForCase(sought, draft.cwd, (file) => draft.quietly(() => draft.presence(file)) === 'file');
  return cure ? { ...diagnostic, message: message + cure } : diagnostic;
}
