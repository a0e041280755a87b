import type { Place } from '../../base/diagnostics/diagnostic.js';
import type { JsonObject } from '../../base/json.js';
import type { Job } from '../../plan/job.js';
import { isEpub, usesEmbeddedTypst, writesHtml } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { sourceTextOf } from '../../run/inputs/source-text.js';
import { locate } from '../../run/locate.js';
import { blocksOfKind, outlineOf } from '../../sources/markdown/outline.js';
import { sourceShowsWholeDocument } from '../shared/may-mention.js';
import { partOf } from '../shared/part-of.js';
import { drawInThread, pngOf, reportGaps } from '../shared/pictures/pictures.js';
import type { Raster } from '../shared/pictures/rasterize.js';
import type { Diagram, Drawing } from './draw.js';
import type { Remark } from './syntax/script.js';

/** 288 dots an inch, which prints well. */
const PNG_SCALE = 3;
/** What fits on A4 and on Letter beside a caption, in pixels: pandoc does not shrink a tall picture. */
const PAGE = { width: 576, height: 768 };

/** The diagrams of one job. */
export class JobDiagrams {
  private readonly drawn = new Map<string, { drawing: Drawing; raster?: Raster }>();
  /** As diagrams.lua wants them. */
  private readonly pictures: JsonObject = Object.create(null);
  private readonly form: Form;
  private readonly found: { source: string; file: string; line: number }[];

  constructor(private readonly draft: Draft) {
    this.form = formFor(draft.job);
    this.found = draft.job.sources.flatMap((file) => {
      const { text, placeOf } = sourceTextOf(draft, file);
      return (text.includes('mermaid') ? blocksOfKind(outlineOf(text), 'fence') : [])
        .filter(({ info }) => /^ *mermaid\b(?!-)|\.mermaid[\s}]/.test(info))
        .map(({ content, start }) => ({ source: withoutMargins(content.replace(/\n$/, '')), ...placeOf(start) }));
    });
  }

  /** Spares pandoc a second run, unless a filter may take the diagrams first. */
  async drawAhead(): Promise<void> {
    await this.draw(sourceShowsWholeDocument(this.draft) ? this.found.map(({ source }) => source) : []);
  }

  async drawMissing(): Promise<boolean> {
    const missing = this.used.filter((source) => !this.drawn.has(source));
    await this.draw(missing);
    return missing.length > 0;
  }

  report(): void {
    for (const source of new Set(this.used)) {
      const { drawing, raster } = this.drawn.get(source) ?? {};
      if (!drawing) continue;
      const refusal =
        'refusal' in drawing ? drawing.refusal : raster && 'refusal' in raster && { line: 1, text: raster.refusal };
      const warn = (code: 'diagram-not-drawn' | 'diagram-incomplete', { line }: Remark, message: string): void => {
        const cure = 'Rewrite it, or draw it with a Mermaid filter of your own.';
        for (const place of this.placesOf(source, line))
          this.draft.report('warning', code, `${message}. ${cure}`, place);
      };
      if (refusal) warn('diagram-not-drawn', refusal, `The Mermaid diagram stays as code: ${refusal.text}`);
      else if ('omissions' in drawing) {
        for (const omission of drawing.omissions)
          warn('diagram-incomplete', omission, `The Mermaid diagram is drawn without ${omission.text}`);
      }
      if (raster) reportGaps(this.draft, raster, 'this diagram', this.placesOf(source, 0)[0] as Place);
    }
  }

  private get used(): string[] {
    return this.draft.recordsOf<{ source: string }>('diagram').map(({ source }) => source);
  }

  private async draw(sources: readonly string[]): Promise<void> {
    const { draft, form } = this;
    for (const source of new Set(sources)) {
      const place = this.placesOf(source, 0)[0] as Place;
      const drawing = await diagramOf(draft, source, place);
      const isPng = form === 'png' && 'svg' in drawing;
      const raster = isPng ? await pngOf(draft, Buffer.from(drawing.svg), drawing.width * PNG_SCALE, place) : undefined;
      this.drawn.set(source, { drawing, raster });
      const isRefused = 'refusal' in drawing || (raster && 'refusal' in raster);
      this.pictures[source] = isRefused ? false : this.handOver(drawing, raster?.png);
    }
    draft.addLua('after', 'steps/mermaid/diagrams.lua', { pictures: this.pictures, inline: form === 'inline' });
  }

  private handOver({ name, svg, width, height, title, description }: Diagram, png?: Uint8Array): JsonObject {
    const file = `${name}.${png ? 'png' : 'svg'}`;
    this.draft.addFile(file, png ?? svg);
    const scale = Math.min(1, PAGE.width / width, PAGE.height / height);
    const inches = (pixels: number): string => `${((pixels * scale) / 96).toFixed(3)}in`;
    const size = png ? { width: inches(width), height: inches(height) } : {};
    return { name, file, mime: png ? 'image/png' : 'image/svg+xml', title, description, ...size };
  }

  /** Where a line of a diagram stands, in each of its copies. Line 0 is the fence. */
  private placesOf(source: string, line: number): Place[] {
    const blocks = this.found.filter((block) => block.source === source);
    if (blocks.length > 0) return blocks.map((block) => ({ file: block.file, line: block.line + line }));
    return [locate(this.draft, { find: source.split('\n')[Math.max(0, line - 1)] })];
  }
}

type Form = 'inline' | 'svg' | 'png';

/** Office programs and LaTeX each draw SVG in a way of their own, or not at all. */
function formFor(job: Job): Form {
  if (usesEmbeddedTypst(job) || isEpub(job)) return 'svg';
  return job.format !== 'pdf' && writesHtml(job) ? 'inline' : 'png';
}

/** Readers differ in what they make of tabs and margins, and neither means anything to a diagram. */
function withoutMargins(diagram: string): string {
  return diagram
    .replace(/[ \t]+/g, ' ')
    .replace(/^ | $/gm, '')
    .replace(/\n+$/, '');
}

export async function diagramOf(draft: Draft, source: string, place: Place): Promise<Drawing> {
  const request = { source, part: await partOf(draft, 'beautiful-mermaid') };
  const answer = await drawInThread<Drawing>(draft, 'diagrams', request, place);
  return 'crash' in answer ? { refusal: { line: 1, text: `it could not be laid out (${answer.crash})` } } : answer;
}
