import type { Json, JsonObject } from '../base/json.js';
import type { GeneratorName } from '../formats/generator-names.js';
import type { ProjectFiles } from './files.js';
import type { Facts, GeneratorSpec, PageFile, ProjectView } from './generator.js';
import type { NavEntry, NavFile } from './navigation.js';
/** Sources, `top` and what `inTop` gives start from the working directory. */
export declare class Docs implements ProjectView {
    readonly name: GeneratorName;
    readonly spec: GeneratorSpec;
    readonly top: string;
    readonly mark: string;
    private readonly files;
    readonly settings: Json;
    readonly folder: string;
    private readonly known;
    constructor(name: GeneratorName, spec: GeneratorSpec, top: string, mark: string, files: ProjectFiles);
    inTop(name: string): string;
    get about(): Facts;
    variablesOf(source: string): JsonObject;
    /** All that could be pages. Listing them takes a walk, which a build of one file is spared. */
    get pages(): PageFile[];
    pageOf(source: string): PageFile;
    holds(source: string): boolean;
    isInSyntax(source: string): boolean;
    isPart(source: string): boolean;
    whyUnpublished(source: string): string | undefined;
    readonly read: ProjectView['read'];
    readonly textOf: (file: string) => string | undefined;
    readonly namesIn: (folder: string) => string[];
    readonly sourceOf: (name: string) => string | undefined;
    readonly entriesIn: (folder: string) => NavEntry[];
    routeOf(source: string): string | undefined;
    /** The file that orders the pages, where the generator has one, or else their order. */
    get navigation(): string | NavFile;
    /**
     * The files that an address in a page may mean on the generator's site: a page by its route, or a file that is served.
     * A browser takes a relative one from the page's route, and not from its source.
     */
    placesOf(address: string, source: string): string[];
    /** The one with the shortest path first. */
    private filesNamed;
    get staticFolders(): string[];
    /** The path that the site is served below, with a slash at both ends. */
    private get base();
    private get redirects();
    private once;
}
