// One resident Typst compiler. It is a process, since a thread inside native code can be neither stopped nor left.
// Its first message is the TypstSetup of protocol.ts, and each later one a request.
const path = require('node:path');

const { Worker } = require('node:worker_threads');

const WATCH_MEMORY = `setInterval(() => {
  if (process.memoryUsage.rss() > require('node:worker_threads').workerData) process.kill(process.pid, 'SIGKILL');
}, 100)`;

/** Results that this many documents in a row have not used are dropped. */
const CACHE_AGE = 2;
const MANY_PAGES = 100;

let root;
let compiler;
let loadFailure;

const belowRoot = (file) => path.relative(root, file).replaceAll(path.sep, '/');

function problemsOf(found) {
  return (found ? compiler.fetchDiagnostics(found) : []).map(
    ({ message, severity, path: file, range, package: from }) => {
      const missing = /^file not found \(searched at (.*)\)$/s.exec(message)?.[1];
      return {
        kind: { 1: 'error', 2: 'warning' }[severity] ?? 'trace',
        message: message.replaceAll(root + path.sep, ''),
        ...(file && !from ? { file: belowRoot(file) } : {}),
        ...(file && range && !from ? { at: { file: belowRoot(file), ...range } } : {}),
        ...(missing?.startsWith(root) ? { missing: belowRoot(missing) } : {}),
      };
    },
  );
}

/** An export fails with Rust's debugging text for its list of errors. */
function messagesOf(error) {
  const quoted = [...error.message.matchAll(/message: "((?:[^"\\]|\\.)*)"/g)].map(([, text]) => unescaped(text));
  return quoted.length > 0 ? quoted : [error.message];
}

function unescaped(text) {
  return text.replace(/\\u\{(\w+)\}|\\(["'\\])/g, (_, hex, plain) => plain ?? String.fromCodePoint(parseInt(hex, 16)));
}

/** An ordinary PDF takes a character that no font has in silence. PDF/A refuses it by name. */
function unprintableIn(document, creationTimestamp) {
  try {
    compiler.pdf(document, { pdfStandard: 'a-2b', pdfTags: false, creationTimestamp });
    return [];
  } catch (error) {
    const texts = messagesOf(error).map((message) => /the text `"(.*)"` could not be displayed/s.exec(message)?.[1]);
    return [...new Set(texts.filter(Boolean).map(unescaped))];
  }
}

function typeset({ main, files, inputs, epoch, standard, checkGlyphs }) {
  compiler.resetShadow();
  for (const [file, content] of files) compiler.mapShadow(path.join(root, file), Buffer.from(content));
  const compiled = compiler.compile({ mainFilePath: path.join(root, main), inputs, resetRead: true });
  const problems = [...problemsOf(compiled.takeError()), ...problemsOf(compiled.takeWarnings())];
  const document = compiled.result;
  if (!document) return { problems, unprintable: [] };
  // The export can then use the memory of the layout's drafts.
  if (document.numOfPages > MANY_PAGES) compiler.evictCache(0);
  try {
    const pdf = compiler.pdf(document, { creationTimestamp: epoch, pdfStandard: standard });
    return { pdf, problems, unprintable: checkGlyphs ? unprintableIn(document, epoch) : [] };
  } catch (error) {
    return { problems: messagesOf(error).map((message) => ({ kind: 'error', message })), unprintable: [] };
  }
}

function tidy() {
  compiler.evictCache(CACHE_AGE);
  // The collector does not know how much native memory a document holds, and frees it only between turns.
  globalThis.gc();
}

process.on('message', (message) => {
  if (compiler) return process.send(typeset(message), tidy);
  if (root) return process.send({ problems: [], unprintable: [], loadFailure });
  root = message.root;
  new Worker(WATCH_MEMORY, { eval: true, workerData: message.memoryLimit }).unref();
  try {
    compiler = require(message.folder).NodeCompiler.create({
      workspace: root,
      fontArgs: [{ fontPaths: message.fonts }],
    });
  } catch (error) {
    loadFailure = error.message.split('\n')[0];
  }
});
