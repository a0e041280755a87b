import { UsageError } from '../base/diagnostics/diagnostic.js';
import type { Assignment } from './assignment.js';
import { type OptionName, type Options } from './option-table.js';
import type { Origin, OriginOf } from './origin.js';
import { type Scope } from './variables.js';
/** An option as someone set it, split into items. Its variables are not expanded yet. */
export interface Setting {
    items: string[];
    origin: Origin;
    /** An option of the type `entries` has these, and no items. */
    entries?: SettingsEntry[];
    named?: Record<string, Partial<SettingsEntry>>;
}
/** The settings of some files alone. */
export type SettingsEntry = OptionLayer & {
    files: Setting;
    assignments?: Assignment[];
};
export type OptionLayer = Partial<Record<OptionName, Setting>>;
/** Reads the options that a caller or a `panpress:` block gives. An empty value counts as unset. */
export declare function readOptionLayer(given: object, originOf: OriginOf, surface?: 'block'): OptionLayer;
export declare function splitList(text: string, atCommas: boolean): string[];
/** The value in force of one option. */
export declare function resolveOption<Name extends OptionName>(name: Name, layer: OptionLayer, scope: Scope): unknown;
export declare function resolveOptions(layer: OptionLayer, scope: Scope): Options;
export declare function badValue(name: string, value: string, expected: string, origin: Origin): UsageError;
