import { counted, data, firstOf, make } from './elements.js';

function pairOf(step, contents, labels = []) {
  const side = (content, at) =>
    content && make('div', {}, make('span.side', {}, data.sides[step + at], labels[at]), content);
  return make('div.pair.seen', {}, contents.map(side));
}

function sheet(pictures, regions, alt) {
  const box = ([left, top, width, height]) => {
    const element = make('span.region', {});
    for (const [name, share] of Object.entries({ left, top, width, height })) element.style[name] = `${share * 100}%`;
    return element;
  };
  return make(
    'div.sheet',
    {},
    pictures.map((src) => make('img', { src, alt })),
    regions.map(box),
  );
}

function pagePair({ numbers, pictures, regions }, step) {
  const sheets = pictures.map((src, at) => src && sheet([src], regions, `Page ${numbers[at]}`));
  const apart = pairOf(
    step,
    sheets,
    numbers.map((number) => `, page ${number}`),
  );
  if (!pictures.every(Boolean)) return apart;
  const key = make('span.side', {}, make('del', {}, data.sides[step]), ' ', make('ins', {}, data.sides[step + 1]));
  const layers = pictures.map((src) =>
    make('div.layer', {}, make('img', { src, alt: `Page ${numbers[1]}, overlaid` })),
  );
  const overlaid = make('div.overlay', { hidden: true }, key, make('div.sheet', {}, layers));
  const onclick = ({ target }) => {
    [apart.hidden, overlaid.hidden] = [overlaid.hidden, apart.hidden];
    target.ariaPressed = String(apart.hidden);
  };
  return make('div.pages', {}, make('button.toggle', { onclick, ariaPressed: 'false' }, 'Overlay'), apart, overlaid);
}

/** Without `allow-scripts` nothing in a frame runs. Its origin is kept only so that we can scroll it. */
function framesOf(pages, step) {
  const marksIn = (frame) => [...(frame?.contentDocument?.querySelectorAll('mark[class^=panpress-]') ?? [])];
  const scroll = (frame, top) => frame.contentWindow.scrollTo(0, top - frame.clientHeight / 3);
  const topOf = (frame, mark) => mark.getBoundingClientRect().top + frame.contentWindow.scrollY;
  let shown = -1;
  const showNext = () => {
    const tops = frames.flatMap((frame) => marksIn(frame).map((mark) => topOf(frame, mark))).sort((a, b) => a - b);
    shown = tops.find((top) => shown < 0 || top > shown + 120) ?? tops[0] ?? 0;
    for (const frame of frames.filter(Boolean)) scroll(frame, shown);
  };
  const frames = pages.map((page, at) => {
    const frame = page && make('iframe', { title: `The page on ${data.sides[step + at]}` });
    frame?.setAttribute('sandbox', 'allow-same-origin');
    frame?.addEventListener('load', () => {
      frame.contentDocument.addEventListener('click', (event) => event.target.closest('a') && event.preventDefault());
      // The keyboard stops at the frame, to scroll it, and at none of its links.
      for (const element of frame.contentDocument.body.querySelectorAll('*')) element.tabIndex = -1;
      shown = -1;
      showNext();
    });
    return frame && Object.assign(frame, { srcdoc: page });
  });
  const hasMarks = pages.some((page) => page?.includes('<mark class="panpress-'));
  return make(
    'div.pages',
    {},
    hasMarks && make('button.toggle', { onclick: showNext }, 'Next edit'),
    pairOf(step, frames),
  );
}

/** All that can be seen of a change. */
export function viewOf({ seen: { pages, pictures, frames }, step, document, renamedFrom }) {
  const gallery = (sources) =>
    sources.length > 0 &&
    make(
      'div.gallery',
      {},
      sources.map((src) => make('img', { src, alt: 'A picture that changed' })),
    );
  const unshown = pages ? pages.count - pages.pairs.length : 0;
  return make(
    'div.view',
    {},
    make(
      'p.facts',
      {},
      make('b', {}, document.name),
      renamedFrom && `, renamed from ${renamedFrom}`,
      pages?.count > 0 && ` · ${counted(pages.count, 'changed page')}`,
    ),
    pictures?.flat().length > 0 && pairOf(step, pictures.map(gallery)),
    frames && framesOf(frames, step),
    pages && firstOf(pages.pairs, 1, 'page', (pair) => pagePair(pair, step)),
    unshown > 0 && make('p.facts', {}, `This report leaves out ${counted(unshown, 'changed page')}.`),
  );
}
