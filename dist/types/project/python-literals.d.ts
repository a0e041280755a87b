import type { JsonObject } from '../base/json.js';
export declare function assignedInPython(text: string): JsonObject;
