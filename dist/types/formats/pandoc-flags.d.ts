import type { Json } from '../base/json.js';
/** What a flag does to one key of pandoc's options. */
export interface FlagEffect {
    key: string;
    /** For `metadata` and `variables`: the field. */
    field?: string;
    value: Json;
    /**
     * `add` makes a list of a field's values, as a repeated `-M` does. `switch` is for a shorthand such as `citeproc`,
     * whose meaning is known only once its value is expanded.
     */
    merge: 'set' | 'append' | 'prepend' | 'add' | 'switch';
}
export interface FlagSpec {
    /** `optional` values come only after `=`; a `switch` takes an optional true or false. */
    argument: 'required' | 'optional' | 'switch' | 'none';
    /** Throws where the argument cannot be read. */
    changes(argument: string): FlagEffect[];
}
export declare function addMetadata(pair: string): FlagEffect;
export declare function addVariable(pair: string): FlagEffect;
/** Pandoc's conversion flags, by long name. `--defaults` loads a file, so the parser handles it. */
export declare const PANDOC_FLAGS: Readonly<Record<string, FlagSpec>>;
export declare const FLAG_ALIASES: Readonly<Record<string, string>>;
export declare const SHORT_FLAGS: Readonly<Record<string, string>>;
/** These print something instead of converting. */
export declare const INFORMING_FLAG: RegExp;
