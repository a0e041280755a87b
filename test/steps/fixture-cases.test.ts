// Each YAML file below fixtures/fixes/ is one case. `-t "images/beside on embedded"` runs one on one engine.
//
//   since: '2.17'                 the first release that can carry it (optional; `before` is the first that cannot)
//   files:                        the workspace
//     a.md: '![](a.png)'
//     a.png: !picture one         a real PNG that holds the text "one"
//     r.docx: !file styles.docx   a file that lies beside the case
//   settings: {to: [html, docx]}  panpress's options
//   outputs:
//     _build/a.html: {has: [x], lacks: [y], once: [z], order: [first, second], matches: [regexp]}
//     _build/a.docx#word/media/*: {has: [one]}     parts of a zip, joined
//     _build/a.txt: the whole text
//     _build/b.html: null                          must not exist
//   diagnostics:                  all of them, as "PLACE SEVERITY CODE", with a piece of the message or without
//     - a.md:1 warning missing-image b.png
//
// `has`, `lacks`, `once`, `order` and `matches` see any run of white space as one space.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import JSZip from 'jszip';
import { minimatch } from 'minimatch';
import { parse } from 'yaml';
import { describePlace } from '../../src/base/diagnostics/diagnostic.js';
import { filesBelow } from '../../src/base/paths.js';
import { EMBEDDED_VERSION } from '../../src/downloads/releases/spec.js';
import { isAtLeast } from '../../src/formats/version-order.js';
import { propertyOf } from '../../src/settings/option-table.js';
import { repository } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { sample } from '../support/sample.js';
import { nativePandocs, testWith } from '../support/tools.js';
import { buildAfresh } from '../support/workspace.js';

const CASES = path.join(repository, 'fixtures', 'fixes');

function readCase(file) {
  const customTags = [
    { tag: '!picture', resolve: picture },
    { tag: '!file', resolve: (name) => readFileSync(path.resolve(path.dirname(file), name)) },
  ];
  return parse(readFileSync(file, 'utf8'), { customTags });
}

/** The embedded engine, the oldest native release that can carry the case, and for a sample of cases the newest too. */
function enginesFor({ since = '0', before = '999' }, isSampled) {
  const fits = ({ version }) => isAtLeast(version, since) && !isAtLeast(version, before);
  const natives = nativePandocs.filter(fits);
  return [
    ...(fits({ version: EMBEDDED_VERSION }) ? [{ version: 'embedded', binary: 'embedded' }] : []),
    ...new Set([natives.at(0), isSampled && natives.at(-1)].filter(Boolean)),
    ...(nativePandocs.length === 0 ? [{ version: 'a native release' }] : []),
  ];
}

async function contentOf(folder, name) {
  const [, file, parts] = /^(.*\.(?:docx|odt|pptx|epub|zip))#(.*)$/.exec(name) ?? [name, name];
  if (!existsSync(path.join(folder, file))) return null;
  const bytes = readFileSync(path.join(folder, file));
  if (parts === undefined) return bytes.toString();
  const entries = (await JSZip.loadAsync(bytes)).filter((part) => minimatch(part, parts));
  return entries.length === 0 ? null : (await Promise.all(entries.map((entry) => entry.async('string')))).join('\n');
}

const squeezed = (text) => String(text).replace(/\s+/g, ' ');

function comesInOrder(text, pieces) {
  let at = 0;
  return pieces.every((piece) => {
    const found = text.indexOf(squeezed(piece), at);
    at = found + squeezed(piece).length;
    return found >= 0;
  });
}

/** For each kind of expectation, those of its pieces that the text does not meet. */
const UNMET = {
  has: (text, pieces) => pieces.filter((piece) => !text.includes(squeezed(piece))),
  lacks: (text, pieces) => pieces.filter((piece) => text.includes(squeezed(piece))),
  once: (text, pieces) => pieces.filter((piece) => text.split(squeezed(piece)).length !== 2),
  order: (text, pieces) => (comesInOrder(text, pieces) ? [] : [pieces.join(' < ')]),
  matches: (text, pieces) => pieces.filter((piece) => !new RegExp(piece).test(text)),
};

function expectOutput(name, content, expected) {
  if (content === null || expected === null || typeof expected === 'string')
    return expect({ [name]: content }).toEqual({ [name]: expected });
  const unmet = Object.entries(expected).flatMap(([kind, pieces]) =>
    UNMET[kind](squeezed(content), [pieces].flat()).map((piece) => `${name} ${kind}: ${piece}`),
  );
  const shown = squeezed(content).replace(/<style.*?<\/style>| xmlns:\w+="[^"]*"/g, '');
  if (unmet.length > 0) throw new Error(`Not met:\n${unmet.join('\n')}\n\n${shown.slice(-3000)}`);
}

function expectDiagnostics(diagnostics, expected) {
  const left = [...expected];
  const found = diagnostics.map((diagnostic) => {
    const head = `${describePlace(diagnostic) || '-'} ${diagnostic.severity} ${diagnostic.code}`;
    const index = left.findIndex(
      (line) => `${line} `.startsWith(`${head} `) && diagnostic.message.includes(line.slice(head.length + 1)),
    );
    return index < 0 ? `${head} ${diagnostic.message}` : left.splice(index, 1)[0];
  });
  expect(found.sort()).toEqual([...expected].sort());
}

const names = filesBelow(CASES).filter((file) => file.endsWith('.yaml'));
const runs = names.flatMap((name) => {
  const one = readCase(path.join(CASES, name));
  return enginesFor(one, sample(names, 4).includes(name)).map((engine) => ({ name, one, ...engine }));
});
// Starting a program costs in step with the memory of this process, so the embedded engine comes last.
runs.sort((a, b) => Number(a.version === 'embedded') - Number(b.version === 'embedded'));

for (const { name, one, version, binary } of runs) {
  const { files, settings = {}, outputs = {}, diagnostics = [], ...releases } = one;
  const options = Object.fromEntries(Object.entries(settings).map(([key, value]) => [propertyOf(key), value]));
  testWith(binary)(`${name.replace(/\.yaml$/, '')} on ${version}`, async () => {
    expect(Object.keys(releases).filter((key) => key !== 'since' && key !== 'before')).toEqual([]);
    // A program of this machine, such as pandoc-crossref, would change the result.
    const built = await buildAfresh(files, { ...options, pandocVersion: binary }, { PATH: '' });
    expectDiagnostics(built.diagnostics, diagnostics);
    for (const [output, expected] of Object.entries(outputs))
      expectOutput(output, await contentOf(built.folder, output), expected);
  });
}
