import { Failure, messageOf, type Place } from '../../../base/diagnostics/diagnostic.js';
import { sha256 } from '../../../base/hash.js';
import type { JsonObject } from '../../../base/json.js';
import { isInside } from '../../../base/paths.js';
import { codeHash } from '../../../base/version.js';
import { isFixOn } from '../../../plan/job-traits.js';
import { preambleOf } from '../../../resources/diagram-preamble.js';
import { nameOfDiagram } from '../../../resources/diagrams/kinds.js';
import { fontSetOf } from '../../../resources/fonts/font-set.js';
import { pinnedFontsFor } from '../../../resources/fonts/pinned.js';
import { installAdvice } from '../../../resources/fonts/unprintable.js';
import { partOf } from '../../../resources/part-of.js';
import { tooSlow } from '../../../resources/pictures/pictures.js';
import { type Draft, FIXED_EPOCH } from '../../../run/draft.js';
import type { Diagram, Drawing, Form } from '../drawing.js';
import { hasPinnedBrowser, installedBrowsers, stateOfBrowsers } from './find.js';
import { launch, type Program } from './launch.js';
import { MermaidPage, type Order } from './page.js';
import { unpackedBrowser } from './pinned.js';
import { Studio } from './studio.js';

const CURE = 'Install Chrome, Edge or Chromium, or set CHROME_PATH to one.';

class NoBrowser extends Error {
  constructor(
    message: string,
    /** Whether the next build may fare better though nothing has changed, as after a failed download. */
    readonly mayPass: boolean,
  ) {
    super(message);
  }
}

/** The diagram as Mermaid itself draws it, from the cache if it is there. A text says why it cannot, and the cure. */
export async function drawInBrowser(draft: Draft, source: string, form: Form, place: Place): Promise<Drawing | string> {
  const { job, services } = draft;
  const fonts = fontSetOf(job, services);
  draft.dependOn('picture-fonts', '', fonts.state);
  const now = 1000 * (/\bgantt\b/.test(source) ? draft.epoch : FIXED_EPOCH);
  const key = sha256(
    JSON.stringify(['diagram', codeHash(), source, form, now, fonts.state, isFixOn(job, 'fetched-fonts')]),
  );
  draft.dependOn('diagram', key, '');
  const made = services.remember('diagrams', () => new Map<string, Drawing>());
  const kept = job.options.cache ? services.cache.keptCopy(key) : undefined;
  const known = made.get(key) ?? (kept && ({ ...kept.facts, content: kept.bytes } as unknown as Drawing));
  if (known) return known;
  const hindrances = services.remember(`no browser ${job.options.offline}`, (): NoBrowser[] => []);
  const studio = services.worker('browser', () => new Studio());
  const order = { source: preambleOf(source).untitled, name: nameOfDiagram(source), now };
  try {
    const open = (): Promise<MermaidPage> => (hindrances[0] ? Promise.reject(hindrances[0]) : openPage(draft, studio));
    const draw = (page: MermaidPage): Promise<Drawing> => drawOn(page, draft, order, form);
    const work = await studio.use(open, draw, () => draft.remainingMs);
    services.host.signal?.throwIfAborted();
    if ('timedOut' in work) throw tooSlow(draft, 'this diagram', place);
    if ('crash' in work) draft.neverCache();
    if ('crash' in work) return { refusal: { line: 1, text: `the browser failed at it (${work.crash})` } };
    // A font that could not be fetched may come next time.
    if ('omissions' in work.result && work.result.omissions.length > 0) return work.result;
    const { content = '', ...facts } = work.result as Diagram;
    if (job.options.cache)
      services.cache.keepCopy(key, { bytes: Buffer.from(content), facts: facts as unknown as JsonObject });
    made.set(key, work.result);
    return work.result;
  } catch (error) {
    if (!(error instanceof NoBrowser)) throw error;
    hindrances[0] = error;
    draft.dependOn('browsers', '', await stateOfBrowsers(job, services));
    if (error.mayPass) draft.neverCache();
    return error.message;
  }
}

async function openPage(draft: Draft, { children }: Studio): Promise<MermaidPage> {
  const { host, env } = draft.services;
  const programs = (await installedBrowsers(host)).map((file) => async (): Promise<Program> => ({ file }));
  if (hasPinnedBrowser() && !host.env.CHROME_PATH) {
    programs.push(async () => {
      const home = await unpackedBrowser(await partOf(draft, '@sparticuz/chromium'), host);
      return { file: `${home}/chromium`, home };
    });
  }
  const faults: string[] = [];
  for (const find of programs) {
    let name = 'Chromium';
    try {
      const part = await partOf(draft, 'mermaid');
      const program = await find();
      name = program.file;
      return await MermaidPage.open(await launch(program, children, env), part);
    } catch (error) {
      faults.push(error instanceof Failure ? error.message : `${name} does not start (${messageOf(error)}). ${CURE}`);
    }
  }
  throw new NoBrowser(faults[0] ?? `this machine has no browser for it. ${CURE}`, faults.length > 0);
}

async function drawOn(page: MermaidPage, draft: Draft, order: Omit<Order, 'fonts'>, form: Form): Promise<Drawing> {
  const { statements } = preambleOf(order.source);
  if (/^\s*zenuml\b/.test(statements)) await page.addZenUml(await partOf(draft, '@mermaid-js/mermaid-zenuml'));
  const text = statements.replace(/#(\d{1,6});/g, (_, code) => String.fromCodePoint(Number(code)));
  const fonts = await fontsFor(page, draft, text);
  const rendered = await page.render({ ...order, fonts });
  if ('message' in rendered) return { refusal: { line: rendered.line, text: rendered.message } };
  const { width, height, kind, labels, unloaded } = rendered;
  // A page is shown with its reader's fonts.
  const missing = form === 'inline' ? [] : await page.missingIn(labels.join(''), fonts);
  const omissions = omissionsOf(order.source, missing, unloaded);
  return { content: await page.take(form, rendered), width, height, kind, labels, omissions };
}

/** They are settled before the drawing, since Chrome keeps the boxes that it once drew for a word. */
async function fontsFor(page: MermaidPage, draft: Draft, text: string): Promise<string[]> {
  const own = fontSetOf(draft.job, draft.services).files.filter((file) => isInside(draft.workspace, file));
  for (const fonts: string[] = []; ; ) {
    const missing = await page.missingIn(text, fonts);
    const more = missing.length > 0 && fonts.length < own.length ? own : await pinnedFontsFor(draft, missing, fonts);
    if (more.length === 0) return fonts;
    fonts.push(...more);
  }
}

function omissionsOf(source: string, missing: string[], unloaded: string[]): Diagram['omissions'] {
  const lineOf = (text: string): number => source.split('\n').findIndex((line) => line.includes(text)) + 1;
  const characters = `${missing.slice(0, 10).join(' ')}, which no font has. ${installAdvice(missing).slice(0, -1)}`;
  return [
    ...missing.slice(0, 1).map((first) => ({ line: lineOf(first), text: characters })),
    ...unloaded.map((address) => ({
      line: lineOf(address),
      text: `the picture ${address.replace(/\?.*/, '')}, since it may open no file and no address. Give the picture as a data: address`,
    })),
  ];
}
