import { Failure } from '../base/diagnostics/diagnostic.js';
import { type Json, type JsonObject } from '../base/json.js';
import { type Yaml } from '../sources/yaml/parse.js';
/** A generator's settings. Of a program, they are its literal values. */
export interface SettingsFile extends Yaml {
    text: string;
    /** Why it could not be read. That is its generator's to report, unless a build needs its navigation. */
    fault?: Failure;
}
/** `literalsOf` gives the value of a file in any other language than these. */
export declare function readSettingsFile(text: string, file: string, literalsOf?: () => Json): SettingsFile;
/** A dot leads into a table: `book.title`. */
export declare function valueAt(value: Json | undefined, field: string): Json | undefined;
/** The first of these fields that holds text. */
export declare function textAt(value: Json | undefined, ...fields: string[]): string | undefined;
export declare const textsAt: (value: Json | undefined, field: string) => string[];
/** People, each given by a name or by a table that has one. */
export declare const namesAt: (value: Json | undefined, field: string) => string[];
export declare function tableAt(value: Json | undefined, field: string): JsonObject;
/** The fields of a table that hold text. */
export declare const textPairsIn: (table: JsonObject) => [string, string][];
