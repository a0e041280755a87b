import { readFileSync } from 'node:fs';
import path from 'node:path';
import { readAsset } from '../../../base/assets.js';
import { shortHash } from '../../../base/hash.js';
import type { Json, JsonObject } from '../../../base/json.js';
import { PNG_SCALE } from '../../../resources/diagrams/kinds.js';
import { largestScaleOf } from '../../../resources/pictures/svg-elements.js';
import type { Form } from '../drawing.js';
import type { DevTools } from './devtools.js';

export interface Order {
  source: string;
  name: string;
  /** The time that a chart without dates starts from, in milliseconds. */
  now: number;
  /** Fonts that the system does not have. */
  fonts: string[];
}

/** What in-page.js tells of a diagram. */
export interface Rendered {
  svg: string;
  width: number;
  height: number;
  kind: string;
  labels: string[];

  /** The addresses of pictures that were not loaded. */
  unloaded: string[];
}

export interface Fault {
  message: string;
  /** From 1. */
  line: number;
}

const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'unsafe-eval'";

/** A blank page with Mermaid in it. It has no origin, so it can open no file, and its policy allows no request. */
export class MermaidPage {
  private readonly fonts = new Set<string>();
  private hasZenUml = false;

  static async open(tools: DevTools, part: string): Promise<MermaidPage> {
    const { targetId } = await tools.send<{ targetId: string }>('Target.createTarget', { url: 'about:blank' });
    const { sessionId } = await tools.send<{ sessionId: string }>('Target.attachToTarget', { targetId, flatten: true });
    const page = new MermaidPage(tools, sessionId);
    await page.send('Inspector.enable');
    await page.send('Emulation.setTimezoneOverride', { timezoneId: 'UTC' });
    await page.send('Emulation.setLocaleOverride', { locale: 'en-US' });
    await page.send('Emulation.setDeviceMetricsOverride', {
      width: 900,
      height: 700,
      screenWidth: 1600,
      screenHeight: 900,
      deviceScaleFactor: 1,
      mobile: false,
    });
    const html = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${POLICY}"><body style="margin: 0">`;
    await page.send('Page.setDocumentContent', { frameId: targetId, html });
    await page.evaluate(`${readFileSync(path.join(part, 'dist', 'mermaid.min.js'), 'utf8')};0`);
    await page.evaluate(`${readAsset('steps/mermaid/browser/in-page.js')};0`);
    return page;
  }

  private constructor(
    readonly tools: DevTools,
    private readonly sessionId: string,
  ) {}

  /** Mermaid's own plug-in for one more type of diagram. */
  async addZenUml(part: string): Promise<void> {
    if (this.hasZenUml) return;
    await this.evaluate(`${readFileSync(path.join(part, 'dist', 'mermaid-zenuml.min.js'), 'utf8')};0`);
    await this.evaluate("mermaid.registerExternalDiagrams([globalThis['mermaid-zenuml']])");
    this.hasZenUml = true;
  }

  /** The characters of a text that neither the system's fonts nor these have. */
  async missingIn(text: string, fonts: string[]): Promise<string[]> {
    for (const file of fonts.filter((one) => !this.fonts.has(one))) {
      const family = `panpress-${shortHash(path.basename(file), 8)}`;
      await this.call('addFont', file, family, readFileSync(file).toString('base64'));
      this.fonts.add(file);
    }
    return this.call('missingIn', text, fonts);
  }

  /** Its fonts are those that `missingIn` was given. */
  render(order: Order): Promise<Rendered | Fault> {
    return this.call('render', { ...order });
  }

  /** The diagram that was rendered last. */
  async take(form: Form, { svg, width, height }: Rendered): Promise<Buffer> {
    if (form === 'inline' || form === 'svg') return Buffer.from(svg);
    if (form === 'png') {
      const clip = { x: 0, y: 0, width, height, scale: Math.min(PNG_SCALE, largestScaleOf(width, height)) };
      return this.capture('Page.captureScreenshot', { clip, captureBeyondViewport: true });
    }
    const margins = { marginTop: 0, marginRight: 0, marginBottom: 0, marginLeft: 0 };
    const paper = { paperWidth: (width + 1) / 96, paperHeight: (height + 1) / 96, ...margins };
    const printing = { printBackground: true, pageRanges: '1', generateTaggedPDF: false };
    const pdf = await this.capture('Page.printToPDF', { ...paper, ...printing });
    // Of the same length, so that the file's offsets hold.
    return Buffer.from(pdf.toString('latin1').replace(/(?<=Date \(D:)\d{14}/g, '20000101000000'), 'latin1');
  }

  private async capture(method: string, params: JsonObject): Promise<Buffer> {
    return Buffer.from((await this.send<{ data: string }>(method, params)).data, 'base64');
  }

  private call<Result>(name: string, ...values: Json[]): Promise<Result> {
    return this.evaluate(`panpress.${name}(...${JSON.stringify(values)})`);
  }

  private async evaluate<Result>(expression: string): Promise<Result> {
    type Answer = { result: { value: Result; description?: string }; exceptionDetails?: object };
    const answer = await this.send<Answer>('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    if (answer.exceptionDetails) throw new Error(answer.result.description?.split('\n')[0]);
    return answer.result.value;
  }

  private send<Result>(method: string, params?: JsonObject): Promise<Result> {
    return this.tools.send(method, params, this.sessionId);
  }
}
