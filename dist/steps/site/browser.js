// What a site does beyond its links. It is no module, since those do not load from a disk.
(() => {
  const folder = new URL('.', document.currentScript.src);
  const words = JSON.parse(document.currentScript.dataset.words);
  const all = (selector, parent = document) => [...parent.querySelectorAll(selector)];
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };

  function offerMenu() {
    const [button, nav] = ['.site-menu', '.site-nav'].map((selector) => document.querySelector(selector));
    const showCurrent = () => {
      const current = nav?.querySelector('[aria-current]');
      if (current) nav.scrollTop += current.getBoundingClientRect().top - innerHeight / 2;
    };
    showCurrent();
    if (!button) return;
    button.onclick = () => {
      button.ariaExpanded = String(button.ariaExpanded !== 'true');
      showCurrent();
    };
    nav.addEventListener('click', ({ target }) => target.closest('a') && button.setAttribute('aria-expanded', 'false'));
    addEventListener('keydown', ({ key }) => {
      if (key !== 'Escape' || button.ariaExpanded !== 'true') return;
      button.click();
      button.focus();
    });
  }

  function followContents() {
    const contents = document.querySelector('.site-contents details');
    if (!contents) return;
    contents.open = getComputedStyle(contents.parentElement).position === 'sticky';
    const links = all('a', contents);
    const isPassed = (link) =>
      document.getElementById(link.getAttribute('href').slice(1))?.getBoundingClientRect().top < 120;
    addEventListener('scroll', () => {
      const current = links.findLast(isPassed);
      for (const link of links) link.ariaCurrent = link === current ? 'location' : null;
    });
  }

  function offerCopying() {
    for (const pre of all('pre:has(> code)')) {
      const block = pre.closest('div.sourceCode') ?? pre;
      const button = make('button', { type: 'button', ariaLive: 'polite' }, words.copy);
      button.onclick = async () => {
        try {
          await navigator.clipboard.writeText(pre.textContent);
          button.textContent = words.copied;
        } catch {
          // A page that came without HTTPS has no clipboard.
          getSelection().selectAllChildren(pre);
          if (document.execCommand('copy')) button.textContent = words.copied;
        }
        setTimeout(() => button.replaceChildren(words.copy), 2000);
      };
      const holder = make('div', { className: 'code-block' });
      block.replaceWith(holder);
      holder.append(block, button);
    }
  }

  function makeTabs() {
    const TAB = '.tab:has(> .tab-title)';
    for (const [group, first] of all(TAB)
      .filter((tab) => !tab.previousElementSibling?.matches(TAB))
      .entries()) {
      const panels = [first];
      while (panels.at(-1).nextElementSibling?.matches(TAB)) panels.push(panels.at(-1).nextElementSibling);
      const choose = (chosen) => {
        for (const [at, tab] of tabs.entries()) {
          Object.assign(tab, { ariaSelected: String(at === chosen), tabIndex: at === chosen ? 0 : -1 });
          panels[at].hidden = at !== chosen;
        }
        letKeysScroll();
      };
      const tabs = panels.map((panel, at) => {
        const tab = make('button', {
          type: 'button',
          role: 'tab',
          id: `tab-${group}-${at}`,
          onclick: () => choose(at),
        });
        tab.append(panel.querySelector('.tab-title').textContent.trim());
        Object.assign(panel, { role: 'tabpanel', id: `${tab.id}-panel` });
        tab.setAttribute('aria-controls', panel.id);
        panel.setAttribute('aria-labelledby', tab.id);
        tab.onkeydown = (event) => {
          const next = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
          if (next === undefined) return;
          event.preventDefault();
          tabs.at(next).click();
          tabs.at(next).focus();
        };
        return tab;
      });
      first.before(make('div', { className: 'tab-list', role: 'tablist' }, ...tabs));
      choose(0);
    }
    const showTarget = () => {
      const target = location.hash && document.getElementById(decodeURIComponent(location.hash.slice(1)));
      if (target && reveal(target)) target.scrollIntoView();
    };
    addEventListener('hashchange', showTarget);
    showTarget();
  }

  /** Opens the tabs and the folds around an element, and tells whether there were any. */
  function reveal(element) {
    const closed = all('[role=tabpanel][hidden], main details:not([open])').filter((one) => one.contains(element));
    for (const one of closed)
      if (one.hidden) document.getElementById(one.getAttribute('aria-labelledby')).click();
      else one.open = true;
    return closed.length > 0;
  }

  /** Goes on from a result's heading to the place that has the most of its terms. */
  function landOn(terms) {
    document.querySelector('.site-menu')?.setAttribute('aria-expanded', 'false');
    const main = document.querySelector('main') ?? document.body;
    const start = document.getElementById(decodeURIComponent(location.hash.slice(1))) ?? main;
    const blocks = all('h1, h2, h3, h4, h5, h6, p, pre, li, td, th, dt, dd, summary', main).filter(
      (one) =>
        (one === start || start.compareDocumentPosition(one) & Node.DOCUMENT_POSITION_FOLLOWING) &&
        !one.querySelector('p, pre, li'),
    );
    const end = blocks.findIndex((one, at) => at > 0 && one.querySelector('.heading-link'));
    const scoreOf = (block) =>
      terms.reduce((sum, term) => sum + term.length * block.textContent.toLowerCase().includes(term), 0);
    const hit = blocks
      .slice(0, end < 0 ? undefined : end)
      .reduce((best, one) => (scoreOf(one) > scoreOf(best) ? one : best), blocks[0]);
    if (!hit || hit === blocks[0]) return;
    reveal(hit);
    if (hit.getBoundingClientRect().bottom > innerHeight)
      hit.scrollIntoView({ block: hit.offsetHeight < innerHeight / 2 ? 'center' : 'start' });
    hit.animate([{ outline: '3px solid var(--link)' }, { outline: '3px solid transparent' }], 2500);
  }

  /** The terms wait there for the next page. A browser may forbid that. */
  function handOver(terms) {
    try {
      const waiting = sessionStorage.getItem('panpress-terms');
      sessionStorage.setItem('panpress-terms', terms.join(' '));
      return waiting;
    } catch {
      return '';
    }
  }

  function letKeysScroll() {
    const wide = all('pre, table, div.sourceCode, math').filter((one) => one.scrollWidth > one.clientWidth);
    for (const element of wide) element.tabIndex = 0;
  }

  const loading = new Map();
  window.panpressSite = { received: (...values) => document.currentScript.receive(values) };
  function load(name) {
    const start = (receive, refuse) => {
      const onerror = () => refuse(loading.delete(name));
      document.head.append(make('script', { src: new URL(name, folder), charset: 'utf-8', receive, onerror }));
    };
    if (!loading.has(name)) loading.set(name, new Promise(start));
    return loading.get(name);
  }

  /** The text around the most of these terms, with each marked. */
  function excerptOf(text, terms, length) {
    const pattern = new RegExp(`(${terms.toSorted((a, b) => b.length - a.length).join('|')})`, 'giu');
    const starts = [...text.matchAll(pattern)].slice(0, 50).map(({ index }) => Math.max(0, index - 40));
    const termsFrom = (start) =>
      new Set(
        text
          .slice(start, start + length)
          .toLowerCase()
          .match(pattern),
      ).size;
    const best =
      text.length > length
        ? starts.reduce((most, one) => (termsFrom(one) > termsFrom(most) ? one : most), starts[0] ?? 0)
        : 0;
    const shown = text.slice(best, best + length).replace(best > 0 ? /^(\S{0,20} )?/ : /^/, best > 0 ? '…' : '');
    const pieces = shown.split(pattern).map((piece, at) => (at % 2 ? make('mark', {}, piece) : piece));
    return [...pieces, best + length < text.length ? '…' : ''];
  }

  let latest;
  async function find(query) {
    const [{ fields, rest, parts, pages, entries }, tokenize] = await load('search.js');
    const typed = tokenize(query).map((term) => term.toLowerCase());
    const swapsOf = (term) =>
      term.length < 4
        ? []
        : Array.from(term.slice(1), (next, at) => term.slice(0, at) + next + term[at] + term.slice(at + 2));
    const needed = [
      ...new Set(typed.flatMap((term) => [term, ...swapsOf(term)]).map((term) => term.charCodeAt(0) % parts)),
    ].sort();
    const index = (await Promise.all(needed.map((part) => load(`search-${part}.js`)))).flat(2);
    if (latest?.key !== String(needed))
      latest = { key: String(needed), search: MiniSearch.loadJS({ ...rest, index }, { fields, tokenize }) };
    const { search } = latest;
    const options = { combineWith: 'AND', prefix: true, boost: { heading: 4, title: 1.5 } };
    const names = typed.filter((term) => term.includes('_'));
    const pieces = typed.filter((term) => !names.includes(term));
    const seek = (terms, more) =>
      search.search({ queries: terms }, { ...options, tokenize: (term) => [term], ...more });
    const isKnown = (term) => seek([term]).length > 0;
    const unswapped = (term) => [term, ...swapsOf(term)].find(isKnown) ?? term;
    // A name in code counts most where it stands whole.
    const isWhole = ({ terms }) => Number(names.some((name) => terms.includes(name)));
    const attempts = [
      () =>
        seek(typed, { boostTerm: (term) => (names.includes(term) ? 10 : 1) }).sort((a, b) => isWhole(b) - isWhole(a)),
      () => seek(typed.map(unswapped)),
      () => seek(pieces),
      () => seek(pieces, { fuzzy: (term) => term.length > 4 && 0.2 }),
    ];
    const found = attempts.reduce((results, attempt) => (results.length > 0 ? results : attempt()), []);
    const itemOf = async ({ id, terms }) => {
      const [page, anchor, heading, file, place] = entries[id];
      const [[address, title], [texts]] = [pages[page], await load(`search-${parts + file}.js`)];
      const href = new URL(`../${address}${anchor && `#${encodeURIComponent(anchor)}`}`, folder);
      const name = make('b', {}, ...excerptOf(anchor ? `${title} › ${heading}` : title, terms, 200));
      const onclick = () =>
        href.pathname === location.pathname && anchor ? setTimeout(landOn, 50, terms) : handOver(terms);
      return make('li', {}, make('a', { href, onclick }, name, ...excerptOf(texts[place], terms, 160)));
    };
    return { count: found.length, items: await Promise.all(found.slice(0, 20).map(itemOf)) };
  }

  function offerSearch(form) {
    const [input, results, status, list] = ['input', '.site-results', '[role=status]', 'ol'].map((one) =>
      form.querySelector(one),
    );
    let answered;
    const answer = async () => {
      const query = input.value.trim();
      results.hidden = query === '';
      if (!latest) status.textContent = words.loading;
      const { count, items = [] } = await find(query).catch(() => ({}));
      if (query !== input.value.trim()) return;
      status.textContent =
        count === undefined
          ? 'The search could not be loaded.'
          : count
            ? words.results.replace('#', count)
            : words.noResults;
      list.replaceChildren(...items);
    };
    input.oninput = () => {
      answered = answer();
    };
    input.onfocus = () => results.hidden && input.oninput();
    form.onsubmit = async (event) => {
      event.preventDefault();
      await answered;
      list.querySelector('a')?.click();
    };
    form.onkeydown = (event) => {
      const stops = [input, ...all('a', list)];
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (step) stops.at((stops.indexOf(event.target) + step) % stops.length).focus();
      else if (event.key === 'Escape') {
        input.focus();
        results.hidden = true;
      } else return;
      event.preventDefault();
    };
    const closeUnlessInUse = ({ type, target }) => {
      if (!form.contains(target) || (type === 'click' && target.closest('a'))) results.hidden = true;
    };
    for (const type of ['click', 'focusin']) addEventListener(type, closeUnlessInUse);
    addEventListener('keydown', (event) => {
      const isTyping = event.target.closest?.('input, textarea, select, [contenteditable]');
      if (event.ctrlKey || event.metaKey ? event.key !== 'k' : event.key !== '/' || isTyping) return;
      event.preventDefault();
      input.focus();
      input.select();
    });
  }

  for (const form of all('.site-search')) offerSearch(form);
  offerMenu();
  followContents();
  offerCopying();
  makeTabs();
  letKeysScroll();
  addEventListener('resize', letKeysScroll);
  const handed = handOver([]);
  // After the browser's own jump to the heading.
  if (handed) addEventListener('load', () => setTimeout(landOn, 0, handed.split(' ')));
})();
