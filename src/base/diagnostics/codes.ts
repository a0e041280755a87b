import { actionCodes } from './codes/action.js';
import { buildCodes } from './codes/build.js';
import { compareCodes } from './codes/compare.js';
import { mediaCodes } from './codes/media.js';
import { officeCodes } from './codes/office.js';
import { pandocCodes } from './codes/pandoc.js';
import { pdfCodes } from './codes/pdf.js';
import { releasesCodes } from './codes/releases.js';
import { settingsCodes } from './codes/settings.js';
import { sourcesCodes } from './codes/sources.js';
import { textCodes } from './codes/text.js';

/** Every diagnostic code with its meaning, under the heading that it has in the docs. */
export const CODE_GROUPS = {
  Settings: settingsCodes,
  Building: buildCodes,
  'Input files': textCodes,
  'From pandoc': pandocCodes,
  'Images, links and includes': sourcesCodes,
  'Contents, cross-references and notes': officeCodes,
  PDF: pdfCodes,
  'Diagrams and remote files': mediaCodes,
  'Pandoc releases': releasesCodes,
  Comparing: compareCodes,
  'The Action': actionCodes,
} as const;

type KeysOfEach<Group> = Group extends unknown ? keyof Group : never;

export type Code = KeysOfEach<(typeof CODE_GROUPS)[keyof typeof CODE_GROUPS]>;

export const CODES: readonly string[] = Object.values(CODE_GROUPS).flatMap((group) => Object.keys(group));
