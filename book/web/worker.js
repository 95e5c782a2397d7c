// Python, off the page's thread.
import build from "./build.js";
import { keptFor } from "./kept.js";
import { download, packed, unpacked } from "./packs.js";
import { loadPyodide } from "./pyodide.js";

const WRITTEN = 1e12; // every file's date, so that compiled code stays valid from one visit to the next
const EMPTY_ZIP = `data:application/zip;base64,UEsFBg${"A".repeat(24)}==`;
const LINKED = /\/(_multiarray_umath|_umath_linalg)\.[^/]*\.so$/;
const IMPORTED_SINCE = `
specs = (getattr(sys.modules[name], "__spec__", None) for name in sys.modules.keys() - in_snapshot)
[spec.cached for spec in specs if spec and spec.cached and os.path.isfile(spec.cached)]`;
const fetchAny = fetch;
const workbook = `workbook-${self.name}`; // the worker is named after the page's language
const kept = { compiled: keptFor(workbook, "compiled"), snapshot: keptFor(workbook, "snapshot") };
let python, answer, compiled, newSnapshot;

function write(FS, files) {
  const folders = new Set([...files.keys()].map(path => path.slice(0, path.lastIndexOf("/"))));
  for (const folder of folders) FS.mkdirTree(folder);
  for (const [path, content] of files) {
    FS.writeFile(path, content, { canOwn: true });
    FS.utime(path, WRITTEN, WRITTEN);
  }
}

function downloadAll(names) {
  const size = names.reduce((sum, name) => sum + build.packs[name].size, 0);
  let done = 0;
  return names.map(name => download(name, bytes => postMessage({ progress: (done += bytes) / size })));
}

// A snapshot holds addresses in NumPy's compiled parts. Linked before anything else, they lie in the same place each time.
function linkNumPy(module, files) {
  for (const [path, content] of files) {
    if (LINKED.test(path)) module.preloadedWasm[path] = module.loadWebAssemblyModule(content.slice(), {}, path, {});
  }
}

// Pyodide would fetch and compile its engine only when all else has come. This is done while the rest is unpacked.
async function compileEngine(pack) {
  const script = URL.createObjectURL(new Blob([pack.get("pyodide.asm.mjs")], { type: "text/javascript" }));
  const [module, { default: create }] = await Promise.all([WebAssembly.compile(pack.get("pyodide.asm.wasm")), import(script)]);
  globalThis.fetch = (url, ...more) => (String(url).endsWith("pyodide.asm.wasm") ? new Response() : fetchAny(url, ...more));
  WebAssembly.instantiateStreaming = async (_, imports) => ({ module, instance: await WebAssembly.instantiate(module, imports) });
  return create;
}

async function start(create, files, snapshot) {
  const prepare = module => {
    if (snapshot) module.growMemory(snapshot.byteLength);
    write(module.FS, files);
    linkNumPy(module, files);
  };
  python = await loadPyodide({
    indexURL: new URL(".", import.meta.url).href,
    createPyodideModule: settings => create({ ...settings, preRun: [...settings.preRun, prepare] }),
    lockFileContents: { info: build.info, packages: {} },
    packageBaseUrl: import.meta.url,
    stdLibURL: EMPTY_ZIP,
    env: { MPLBACKEND: "agg" },
    _loadSnapshot: snapshot,
    _makeSnapshot: !snapshot,
  });
  python.runPython("import pumplib; pumplib.catalogue()"); // fitting its pumps would delay several chapters at each visit
  python.runPython("import os, sys, book.live.calls; in_snapshot = {*sys.modules}; sys.dont_write_bytecode = False");
  delete python.loadedPackages.numpy; // Pyodide makes no snapshot while it lists a package
  // Taken before any cell runs, so that it holds nothing of a page or a student.
  newSnapshot = snapshot ? undefined : python.makeMemorySnapshot();
}

async function boot() {
  const [engine, ...downloads] = downloadAll(["engine", "python", workbook]);
  const asked = [engine.then(compileEngine), kept.snapshot.read(), kept.compiled.read(), ...downloads];
  const [create, snapshot, compiledBefore, ...packs] = await Promise.all(asked);
  compiled = compiledBefore ? unpacked(compiledBefore) : new Map();
  const files = new Map([...packs, compiled].flatMap(pack => [...pack]));
  try {
    await start(create, files, snapshot);
  } catch (error) {
    if (!snapshot) throw error;
    console.warn(error);
    await start(create, files);
  }
}

const booted = boot();

const own = {
  async open(sources) {
    await booted;
    answer = python.pyimport("book.live.calls").Session(python.toPy(sources)).answer;
  },

  async install(name) {
    write(python.FS, await downloadAll([name])[0]);
    python.runPython("import importlib; importlib.invalidate_caches()");
  },

  // Importing is most of a first start. What every page imports is kept as a snapshot of memory, and the rest compiled.
  async keep() {
    const paths = python.runPython(IMPORTED_SINCE).toJs().filter(path => !compiled.has(path));
    for (const path of paths) compiled.set(path, python.FS.readFile(path));
    if (paths.length) await kept.compiled.replace(packed(compiled));
    if (newSnapshot) await kept.snapshot.replace(newSnapshot);
    newSnapshot = undefined;
  },
};

onmessage = async ({ data: { id, name, given } }) => {
  try {
    const reply = name in own ? { result: await own[name](...given) } : JSON.parse(answer(name, JSON.stringify(given)));
    postMessage({ id, ...reply });
  } catch (error) {
    postMessage({ id, failure: String(error.message ?? error).trim() });
  }
};
