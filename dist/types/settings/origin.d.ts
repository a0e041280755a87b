import type { Code } from '../base/diagnostics/codes.js';
import { type Place, UsageError } from '../base/diagnostics/diagnostic.js';
/** Where a value was set: a line of a defaults file, or an input or flag. */
export interface Origin extends Place {
    /** The name of the input or flag, where there is no file. */
    option?: string;
    /** The absolute folder of the defaults file. */
    folder?: string;
}
/** The origin of what lies below these keys. */
export type OriginOf = (...keys: (string | number)[]) => Origin;
export declare function describeOrigin(origin: Origin): string;
/** Opens a message with the option's name where no file and line will say where the fault is. */
export declare function withOptionName(origin: Origin, message: string): string;
/** The error for a setting, which says where that was made. */
export declare function badSetting(code: Code, message: string, origin: Origin): UsageError;
