import path from 'node:path';
import { keysByName } from '../../base/collections.js';
import type { Diagnostic, Place } from '../../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../../base/escape.js';
import { entryOf } from '../../base/json.js';
import { authoredFilesOf } from '../../plan/job-traits.js';
import { reportUnprintable } from '../../resources/fonts/unprintable.js';
import type { Draft } from '../../run/draft.js';
import { locate, placeAmong } from '../../run/locate.js';

/** The Debian packages of the files that pandoc's own template and Eisvogel load. */
const PACKAGE_OF_FILE = keysByName({
  lmodern: 'lmodern',
  'texlive-latex-recommended':
    'xcolor booktabs fancyvrb microtype fontspec unicode-math setspace parskip beamer scrartcl',
  'texlive-latex-extra': 'framed footnotehyper xurl upquote multirow selnolig adjustbox csquotes mdframed fvextra svg',
  'texlive-plain-generic': 'soul ulem',
  'texlive-lang-chinese': 'xeCJK ctex',
  'texlive-fonts-extra': 'sourcesans sourcesanspro sourcecodepro',
});

const USE_UNICODE = 'Set pdf-engine: xelatex and a "mainfont" that has it, or leave "pdf-engine" unset for Typst.';

/** LaTeX's error as a diagnostic. Pandoc passes on the lines of the log that begin with `!`, and those after them. */
export function explainLatex(draft: Draft, error: string): Diagnostic | undefined {
  if (!/^! /m.test(error)) return explainDriver(draft, error);
  // TeX cuts its lines at 79 characters, wherever that falls.
  const text = error.replace(/(?<=^.{79})\n/gm, '');
  const [, stem, extension] = /File [`']([^']+)\.(sty|cls|def|ldf)' not found/.exec(text) ?? [];
  if (stem) {
    const message = `LaTeX lacks ${stem}.${extension}. Install it: ${howToInstall(stem, `${stem}.${extension}`)}.`;
    return failure(draft, 'missing-tex-package', message, new RegExp(`[{,:] *${stem.replace(/\W/g, '.')}\\b`));
  }
  if (/Package svg Error|Unknown graphics extension: \.svg|size of graphic in \S+\.svg/.test(text)) {
    const message =
      'LaTeX cannot show an SVG image. Install rsvg-convert (sudo apt-get install librsvg2-bin on Ubuntu), which pandoc then uses, or leave "pdf-engine" unset for Typst.';
    return failure(draft, 'latex-error', message, /\.svg\b/i);
  }
  const font = /The font "([^"]+)" cannot be\s+(?:\(fontspec\)\s+)?found/.exec(text)?.[1];
  if (font) {
    const message = `The font "${font}" is not installed. Install it on the system: LaTeX does not look in the "fonts" folder.`;
    return failure(draft, 'missing-font', message, font);
  }
  const code = /Unicode character .*\(U\+([0-9A-F]+)\)/.exec(text)?.[1];
  if (code) {
    const character = String.fromCodePoint(Number.parseInt(code, 16));
    return failure(draft, 'missing-glyph', `pdflatex cannot print ${character} (U+${code}). ${USE_UNICODE}`, character);
  }
  const complaint = /^! (.*?)\.?$/m.exec(text)?.[1];
  const context = /^l\.\d+ (?:\.\.\.)?(.*)/m.exec(text)?.[1]?.trim() ?? '';
  const culprit = /\\[a-zA-Z]+(\{[^{}]*\})?$/.exec(context)?.[0] ?? context;
  const message = `LaTeX: ${complaint}${context && ` at "${context}"`}. Build with "to: latex" to see the whole TeX file.`;
  return failure(draft, 'latex-error', message, culprit);
}

/** XeTeX only notes a picture. Its driver places it afterwards, and does not say at which one it failed. */
function explainDriver(draft: Draft, error: string): Diagnostic | undefined {
  const reason = /^x?dvipdfmx:fatal: (.*?)\.?$/m.exec(error)?.[1];
  if (!reason) return undefined;
  const all = Array.from(error.matchAll(/^File: (.+) Graphic file/gm), ([, file = '']) => path.posix.basename(file));
  const postScript = all.filter((file) => /\.e?ps$/i.test(file));
  const suspects = [...new Set(postScript.length > 0 ? postScript : all)];
  const cure = postScript.length > 0 ? 'PostScript also needs Ghostscript; a PDF or PNG does not.' : '';
  const check = suspects.length > 0 ? `Check ${suspects.slice(0, 5).join(', ')}.` : 'Check the fonts.';
  const message = `XeLaTeX's driver xdvipdfmx failed: ${reason}. ${check} ${cure}`.trim();
  return failure(draft, 'pdf-engine-failed', message, suspects[0] ?? '');
}

function failure(draft: Draft, code: Diagnostic['code'], message: string, find: string | RegExp): Diagnostic {
  return { severity: 'error', code, message, ...placeOfText(draft, find) };
}

function howToInstall(stem: string, file: string): string {
  const known = entryOf(PACKAGE_OF_FILE, stem);
  return known
    ? `sudo apt-get install ${known} on Ubuntu, or with tlmgr`
    : `"apt-file search ${file}" names its package on Ubuntu (often texlive-latex-extra), and "tlmgr search --global --file ${file}" in TeX Live`;
}

function placeOfText(draft: Draft, find: string | RegExp): Place {
  return placeAmong(draft, authoredFilesOf(draft.job), find) ?? locate(draft, {});
}

/** XeTeX and LuaTeX leave a gap for a character that the font lacks, and pandoc's warning has no line. */
export function reportMissingCharacters(draft: Draft): void {
  const characterOf = ({ type, message }: Draft['log'][number]): string | undefined =>
    type === 'MissingCharacter' ? /There is no (.) /u.exec(String(message))?.[1] : undefined;
  const characters = draft.log.flatMap((entry) => characterOf(entry) ?? []);
  draft.log = draft.log.filter((entry) => characterOf(entry) === undefined);
  const cure =
    'LaTeX looks only in the fonts that you name: set "mainfont", "monofont" or "CJKmainfont" to one that has it.';
  reportUnprintable(draft, characters, () => cure);
}

/** LaTeX tells of a missing label with a line of its own file, and once more in its summary. */
export function reportUndefinedReferences(draft: Draft): void {
  draft.log = draft.log.filter(({ type, message }) => {
    const text = type === 'MakePDFWarning' ? String(message).replace(/\s*\n\s*/g, '') : '';
    const label = /[rR]eference\s*`(.*?)'\s*on\s*page/.exec(text)?.[1];
    if (label !== undefined) {
      const place = placeOfText(draft, new RegExp(`[#{]${escapeRegExp(label)}(?![\\w:-])`));
      const said = `LaTeX finds no label "${label}". Correct the reference, or add the label.`;
      draft.report('warning', 'pdf-engine-warning', said, place);
    }
    return label === undefined && !/There\s*were\s*undefined\s*references/.test(text);
  });
}
