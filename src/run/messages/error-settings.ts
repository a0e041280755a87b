import { type ErrorKinds, saying } from './error-explanation.js';

/** The errors that lie in the settings or in pandoc itself, and have no place in a file. */
export const SETTINGS_ERRORS: ErrorKinds = [
  [
    /^Unknown input format '?([^\s']+)/m,
    saying(
      'unsupported-format',
      'This pandoc cannot read the format "%". Save the file in another, or correct "from"; "panpress formats" lists them.',
    ),
  ],
  [
    /^Unknown output format '?([^\s']+)/m,
    saying(
      'unsupported-format',
      'This pandoc cannot write the format "%". Correct "to"; "panpress formats" lists them.',
    ),
  ],
  [
    /(?:[Uu]nknown extension:|^The extension) '?([^\s']+)/m,
    saying(
      'unsupported-extension',
      'This format has no extension "%". Correct "from" or "to"; "panpress formats" lists them.',
    ),
  ],
  [
    /^Error parsing (?:\w+ )?format (".*?")/m,
    saying('bad-value', '% is no format. Write it as NAME+extension-extension.'),
  ],
  [
    /^'?(\S+?)'? not found\. Please select a different --pdf-engine/m,
    saying('missing-pdf-engine', 'The PDF engine % is not installed. Install it, or change "pdf-engine".'),
  ],
  [
    /^Error producing PDF\.\n(.*)/ms,
    saying('pdf-engine-failed', 'The PDF engine failed: %. Build its input format to see the place.'),
  ],
  [
    /^EPUB subdirectory name '(.*)' contains/m,
    saying('bad-value', '"epub-subdirectory" is "%". Use only ASCII letters, digits and hyphens.'),
  ],
  [
    /^(Aeson exception[\s\S]*|Unknown option.*|Argument of .*|.*is not compatible with output format.*|[Cc]annot produce pdf output.*)/m,
    saying('bad-value', 'Pandoc refuses the settings: %. "panpress explain" shows them.'),
  ],
  [
    /^This version of pandoc has been compiled without Lua/m,
    saying(
      'broken-pandoc',
      'This pandoc was built without Lua, which filters and our fixes need. Use an official release.',
    ),
  ],
  [
    /^pandoc ended (?:early )?with status (\d+)/m,
    saying('filter-failed', 'Pandoc stopped with status % and no message. Look for os.exit in a filter.'),
  ],
  [
    /^Something we thought was impossible.*developers: (.*)/ms,
    saying('pandoc-error', 'Pandoc met a fault of its own: %. Try another "pandoc-version", and report it to pandoc.'),
  ],
];
