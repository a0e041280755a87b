export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
    [key: string]: Json | undefined;
}
export declare function isObject(value: unknown): value is JsonObject;
/** YAML lets one item stand for a list of one. */
export declare function toList<T>(value: T | T[] | null | undefined): T[];
/** A table's entry for a name that a user typed, which may well be `constructor`. */
export declare function entryOf<T>(table: Readonly<Record<string, T>>, name: string): T | undefined;
/** Every piece of text in a value. */
export declare function textsIn(value: Json | undefined): string[];
export declare const capitalised: (text: string) => string;
/** A long list of names, written with spaces between them. */
export declare function words(text: string): string[];
