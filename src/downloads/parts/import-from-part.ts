import path from 'node:path';
import { pathToFileURL } from 'node:url';

/** Loads a module of a large part from its folder. The comment keeps ncc from bundling it. */
export function importFromPart<Module>(folder: string, file: string): Promise<Module> {
  return import(/* webpackIgnore: true */ pathToFileURL(path.join(folder, file)).href);
}
