import type { Json, JsonObject } from '../base/json.js';
export type Filter = {
    type: 'lua' | 'json';
    path: string;
} | {
    type: 'citeproc';
};
/**
 * Pandoc's options as one defaults file of the newest release, each under one spelling: `table-of-contents`, never
 * `toc`; `syntax-highlighting`, never `highlight-style`; citeproc as an item of `filters`. No variable is left.
 */
export interface PandocOptions {
    from?: string;
    to?: string;
    'input-files'?: string[];
    'output-file'?: string;
    'data-dir'?: string;
    standalone?: boolean;
    template?: string;
    metadata?: JsonObject;
    variables?: JsonObject;
    'metadata-files'?: string[];
    filters?: Filter[];
    css?: string[];
    'include-in-header'?: string[];
    'include-before-body'?: string[];
    'include-after-body'?: string[];
    'resource-path'?: string[];
    'reference-doc'?: string;
    bibliography?: string[];
    csl?: string;
    'extract-media'?: string;
    'log-file'?: string;
    'pdf-engine'?: string;
    'request-headers'?: [string, string][];
    'table-of-contents'?: boolean;
    'toc-depth'?: number;
    /** Flags that no key of a defaults file can say. */
    'command-line'?: string[];
    [key: string]: Json | undefined;
}
