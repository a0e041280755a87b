import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { environmentForPandoc, type Host } from '../host.js';
import { isFile, realPath, statIfAny } from '../paths.js';
import { Children } from './children.js';
import { findOnPath } from './programs.js';

const USUAL_PLACES = [
  '/Applications/LibreOffice.app/Contents/MacOS/soffice',
  'C:\\Program Files\\LibreOffice\\program\\soffice.exe',
];
const TIME_LIMIT_MS = 120_000;

/** The documents are not trusted: no macro runs, and no linked picture or file is fetched. */
const SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
${['BlockUntrustedRefererLinks', 'DisableMacrosExecution', 'DisableActiveContent']
  .map(
    (name) =>
      `<item oor:path="/org.openoffice.Office.Common/Security/Scripting"><prop oor:name="${name}"><value>true</value></prop></item>`,
  )
  .join('\n')}
</oor:items>`;

const programOf = async (host: Host): Promise<string | undefined> =>
  [...(await findOnPath('soffice', host)), ...USUAL_PLACES.filter(isFile)][0];

/** It changes with the installation, and is empty where there is none. */
export async function stateOfLibreOffice(host: Host): Promise<string> {
  const program = await programOf(host);
  return program === undefined ? '' : `${realPath(program)} ${statIfAny(program)?.mtimeMs}`;
}

/** Each document as a PDF, where LibreOffice is installed and can make one. */
export async function asPdfs(
  documents: readonly { extension: string; bytes: Uint8Array }[],
  host: Host,
  timeLimitMs = TIME_LIMIT_MS,
): Promise<(Uint8Array | undefined)[]> {
  const program = documents.length === 0 ? undefined : await programOf(host);
  if (program === undefined) return [];
  const children = new Children();
  try {
    const folder = mkdtempSync(path.join(children.folder, 'office-'));
    const profile = path.join(folder, 'profile');
    mkdirSync(path.join(profile, 'user'), { recursive: true });
    writeFileSync(path.join(profile, 'user', 'registrymodifications.xcu'), SETTINGS);
    const names = documents.map(({ extension, bytes }, index) => {
      writeFileSync(path.join(folder, `${index}.${extension}`), bytes);
      return `${index}.${extension}`;
    });
    const own = `-env:UserInstallation=${pathToFileURL(profile)}`;
    const args = [own, '--headless', '--norestore', '--convert-to', 'pdf', ...names];
    await children.run(program, args, { cwd: folder, env: environmentForPandoc(host.env) }, timeLimitMs);
    const files = documents.map((_, index) => path.join(folder, `${index}.pdf`));
    return files.map((file) => (isFile(file) ? readFileSync(file) : undefined));
  } finally {
    await children.close();
  }
}
