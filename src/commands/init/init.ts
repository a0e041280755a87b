import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { stringify as asYaml } from 'yaml';
import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { writeFailure } from '../../base/diagnostics/write-failure.js';
import { Disk } from '../../base/disk.js';
import { toList } from '../../base/json.js';
import { orNothing } from '../../base/or-nothing.js';
import { isFile, relativeTo } from '../../base/paths.js';
import { readPolicyOf } from '../../plan/readable.js';
import { HIDDEN_SETTINGS } from '../../project/generators/index.js';
import { programParsers } from '../../project/program-parsers.js';
import { Project } from '../../project/project.js';
import type { Settings } from '../../settings/settings.js';
import { HOME_FILE } from '../../settings/settings.js';
import { findingsOf } from './findings.js';
import { documentsWorkflow, OUR_REPOSITORY, testsWorkflow } from './workflows.js';

const SCHEMA = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${OUR_REPOSITORY}/v1/schema.json\n`;
const NEXT = {
  documents: [
    'See the site and the book with "panpress build --serve".',
    'On GitHub, open Settings, then Pages, and choose "GitHub Actions" as the source. Then commit and push.',
  ],
  tests: [
    'Run the tests with "panpress test". Narrow "versions" to the releases that you support. Then commit and push.',
  ],
};

/** Writes a settings file and a workflow, and tells what it found and did. It overwrites nothing. */
export async function init(settings: Settings): Promise<string> {
  const { cwd, workspace, options } = settings;
  const disk = new Disk({ ...readPolicyOf(settings, [], []), plainNames: HIDDEN_SETTINGS });
  const project = new Project(cwd, disk, [path.resolve(cwd, options.outputDir)], await programParsers());
  const found = findingsOf(project, settings);
  if (!found)
    throw new UsageError(
      'no-files',
      'This folder has no document, filter or template. Write a first page, such as docs/README.md, and run "panpress init" again.',
    );
  const textAtTop = (name: string): string => orNothing(() => readFileSync(path.join(workspace, name), 'utf8')) ?? '';
  const checkout = {
    folder: relativeTo(workspace, cwd) || '.',
    hasSubmodules: textAtTop('.gitmodules') !== '',
    hasLfs: textAtTop('.gitattributes').includes('filter=lfs'),
  };
  const files = [
    [path.join(cwd, HOME_FILE), SCHEMA + asYaml(found.settings)],
    [
      path.join(workspace, '.github', 'workflows', 'panpress.yml'),
      (found.kind === 'tests' ? testsWorkflow : documentsWorkflow)(checkout),
    ],
  ] as const;
  const done = files.map(
    ([file, text]) => `${isNewlyWritten(file, text, cwd) ? 'Wrote' : 'Kept your'} ${relativeTo(cwd, file)}.`,
  );
  const isIgnored = textAtTop('.gitignore')
    .split('\n')
    .some((line) => line.replace(/^\/|\/?\s*$/g, '') === options.outputDir);
  const next = [
    ...toList(found.next),
    ...(isIgnored ? [] : [`Add ${options.outputDir} to .gitignore.`]),
    ...NEXT[found.kind],
  ];
  return `Found ${found.description}.\n${done.join('\n')}\n\nNext:\n${next.map((step) => `- ${step}\n`).join('')}`;
}

function isNewlyWritten(file: string, text: string, cwd: string): boolean {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST' && !isFile(path.dirname(file))) return false;
    throw writeFailure(error, file, cwd, 'working-directory');
  }
}
