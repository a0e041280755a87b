import type { Json } from '../../base/json.js';
export type KeyPath = readonly (string | number)[];
export interface Yaml {
    value: Json;
    /** The line of a key or item, or of the nearest thing around it that the file spells out. */
    lineOf(keys: KeyPath): number;
}
/**
 * Reads YAML or JSON as pandoc does. Below the top-level keys in `asText`, scalars keep their spelling, so that
 * 3.10 is not 3.1.
 */
export declare function parseYaml(text: string, file: string, asText?: readonly string[]): Yaml;
