import type { Step } from '../run/step.js';
import { admonitions } from './admonitions/step.js';
import { alignment } from './alignment.js';
import { asciidocSources } from './asciidoc-sources/step.js';
import { book } from './book/step.js';
import { bookOutline } from './book-outline/step.js';
import { brand } from './brand/step.js';
import { byline } from './byline/step.js';
import { chapterNotes } from './chapter-notes.js';
import { chapterTitles } from './chapter-titles/step.js';
import { chapters } from './chapters.js';
import { citations } from './citations/step.js';
import { codeLanguages } from './code-languages/step.js';
import { contents } from './contents/step.js';
import { crossReferences } from './cross-references/step.js';
import { documentFiles } from './document-files.js';
import { docxRepairs } from './docx-repairs.js';
import { embeddedTypst } from './embedded-typst/step.js';
import { encodings } from './encodings.js';
import { epubIdentifier } from './epub-identifier.js';
import { epubLook } from './epub-look/step.js';
import { epubRepairs } from './epub-repairs/step.js';
import { escapedMetadata } from './escaped-metadata.js';
import { extractedMedia } from './extracted-media.js';
import { fetchedFonts } from './fetched-fonts.js';
import { folderIndex } from './folder-index.js';
import { foreignFiles } from './foreign-files.js';
import { frontMatter } from './front-matter.js';
import { githubMarkdown } from './github-markdown/step.js';
import { graphviz } from './graphviz/step.js';
import { htmlLook } from './html-look.js';
import { htmlMath } from './html-math.js';
import { images } from './images/step.js';
import { includeMeta } from './include-meta.js';
import { includedFiles } from './included-files.js';
import { language } from './language.js';
import { latexSources } from './latex-sources/step.js';
import { lfsPointers } from './lfs-pointers.js';
import { lineNumbers } from './line-numbers.js';
import { links } from './links/step.js';
import { mathShape } from './math-shape/step.js';
import { mergeIncludes } from './merge-includes/step.js';
import { mermaid } from './mermaid/step.js';
import { mermaidBrowser } from './mermaid-browser.js';
import { misspeltFields } from './misspelt-fields.js';
import { nativeReads } from './native-reads.js';
import { nesting } from './nesting.js';
import { notebookIds } from './notebook-ids.js';
import { notebookSources } from './notebook-sources.js';
import { numberedReferences } from './numbered-references/step.js';
import { officeLook } from './office-look/step.js';
import { oldTemplates } from './old-templates/step.js';
import { otherPdfEngine } from './other-pdf-engine/step.js';
import { packing } from './packing.js';
import { pageDesign } from './page-design.js';
import { pageNumbers } from './page-numbers.js';
import { partials } from './partials.js';
import { pdfForgive } from './pdf-forgive/step.js';
import { pdfIdentifier } from './pdf-identifier.js';
import { pdfLatexOnly } from './pdf-latex-only.js';
import { pdfLook } from './pdf-look/step.js';
import { pdfPictures } from './pdf-pictures.js';
import { printPictures } from './print-pictures/step.js';
import { projectNumbers } from './project-numbers.js';
import { projects } from './projects.js';
import { quotedLists } from './quoted-lists.js';
import { rawHtml } from './raw-html/step.js';
import { readerDifferences } from './reader-differences/step.js';
import { referenceStyles } from './reference-styles.js';
import { remoteFiles } from './remote-files/step.js';
import { remoteSettings } from './remote-settings/step.js';
import { repeatedNotes } from './repeated-notes/step.js';
import { site } from './site/step.js';
import { siteSyntax } from './site-syntax/step.js';
import { slideFit } from './slide-fit.js';
import { slidePictures } from './slide-pictures.js';
import { sphinxSources } from './sphinx-sources/step.js';
import { spreadsheetCsv } from './spreadsheet-csv/step.js';
import { standIns } from './stand-ins.js';
import { stylesheets } from './stylesheets.js';
import { svgFallback } from './svg-fallback/step.js';
import { tableWidths } from './table-widths/step.js';
import { templateSnippets } from './template-snippets.js';
import { texCommands } from './tex-commands.js';
import { texPaths } from './tex-paths.js';
import { textDirection } from './text-direction/step.js';
import { textVariables } from './text-variables.js';
import { timestamps } from './timestamps.js';
import { title } from './title/step.js';
import { transcripts } from './transcripts/step.js';
import { typedFrontMatter } from './typed-front-matter.js';
import { typography } from './typography.js';
import { unpublished } from './unpublished.js';
import { workingDirectory } from './working-directory.js';

const fixes = (...steps: Step[]): Step[] => steps.map((step) => ({ ...step, isFix: true }));
const forOneKind = (...steps: Step[]): Step[] => steps.map((step) => ({ ...step, isForOneKind: true }));

/** They settle what each source's text is, and which reader gets it. None waits for anything, so `explain` can run them. */
export const READING_STEPS: readonly Step[] = forOneKind(
  ...fixes(typedFrontMatter, textVariables, siteSyntax, githubMarkdown, spreadsheetCsv),
);

/** The phases of `run/step.ts` order the work on the tree. Within a phase, and for the other hooks, this order holds. */
const GROUPS = {
  inputs: [remoteSettings, lfsPointers, encodings, ...forOneKind(nesting), ...READING_STEPS],
  includes: [...forOneKind(frontMatter, includedFiles), partials, standIns],
  sameBytes: [timestamps, workingDirectory, extractedMedia, ...fixes(epubIdentifier, notebookIds)],
  markups: [
    ...forOneKind(...fixes(latexSources, sphinxSources, asciidocSources, notebookSources)),
    ...fixes(texCommands),
  ],
  fields: [
    ...fixes(
      foreignFiles,
      includeMeta,
      documentFiles,
      chapterTitles,
      projects,
      unpublished,
      language,
      citations,
      bookOutline,
    ),
    book,
    ...fixes(brand),
    pageDesign,
  ],
  references: fixes(
    numberedReferences,
    projectNumbers,
    rawHtml,
    printPictures,
    pdfPictures,
    images,
    links,
    chapterNotes,
    stylesheets,
  ),
  checks: fixes(misspeltFields, escapedMetadata, readerDifferences),
  pictures: fixes(mermaid, mermaidBrowser, graphviz, svgFallback, fetchedFonts),
  text: fixes(title, byline, chapters, htmlMath, admonitions, alignment, textDirection, typography),
  lists: fixes(referenceStyles, repeatedNotes, crossReferences, contents),
  looks: fixes(
    htmlLook,
    slidePictures,
    slideFit,
    pdfLatexOnly,
    mathShape,
    pdfForgive,
    lineNumbers,
    transcripts,
    officeLook,
    quotedLists,
    epubLook,
    tableWidths,
    pdfLook,
    pdfIdentifier,
    codeLanguages,
  ),
  templates: fixes(templateSnippets, mergeIncludes, oldTemplates),
  outputs: [...fixes(epubRepairs, docxRepairs, texPaths), packing, site, ...fixes(pageNumbers, folderIndex)],
  engine: [remoteFiles, embeddedTypst, otherPdfEngine, nativeReads],
};

export const STEPS: readonly Step[] = Object.values(GROUPS).flat();
