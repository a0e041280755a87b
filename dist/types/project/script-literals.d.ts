import { type Json } from '../base/json.js';
/** Gives the exports of another file of the settings, by the path that imports it. */
export type Importer = (specifier: string) => Record<string, Json> | undefined;
/** A program's exports by their names. What is assigned to `module.exports` or `window.$docsify` counts as `default`. */
export declare function exportsOf(text: string, importer?: Importer): Record<string, Json>;
