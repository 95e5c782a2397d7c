// Every page's first script.
import { cells, run } from "./cells.js";
import { lastLine, page, say, site } from "./page.js";
import { call, start, status } from "./python.js";
import { prepareSheet, startSheet } from "./sheet.js";

const workers = navigator.serviceWorker;
// Listed now, since a slider's first move takes its stored picture off the page.
const pictures = [...document.querySelectorAll("picture source, article img")].map(node => node.srcset || node.src);
const pause = milliseconds => new Promise(done => setTimeout(done, milliseconds));

// So that the packs are kept as they pass, and not downloaded twice.
function underTheServiceWorker() {
  if (!workers) return;
  const claimed = new Promise(done => workers.addEventListener("controllerchange", done));
  // After a forced reload the worker is active already, and will claim nothing.
  const ifNew = registration => registration && registration.active?.state !== "activated" && claimed;
  const registered = workers.register(new URL("offline.js", site)).then(ifNew, console.warn);
  return workers.controller ?? Promise.race([registered, pause(20e3)]);
}

function keepForOffline() {
  const loaded = performance.getEntriesByType("resource").map(entry => entry.name);
  const addresses = [location.href.split(/[?#]/)[0], ...loaded, ...pictures.map(address => new URL(address, location).href)];
  workers?.controller?.postMessage([...new Set(addresses)]);
}

async function bringToLife() {
  await start(page.sources);
  for (const cell of cells) await run(cell);
  if (page.blank) await startSheet();
  document.body.dataset.live = "ready";
  await call("keep").catch(console.warn);
}

if (page?.blank) prepareSheet();
workers?.addEventListener("message", () => (document.body.dataset.offline = "ready"));
workers?.startMessages();
await underTheServiceWorker();
try {
  if (page) await bringToLife();
} catch (error) {
  console.error(error);
  document.body.dataset.live = "failed";
  status(say("failed", lastLine(error)));
}
workers?.addEventListener("controllerchange", keepForOffline);
if (document.readyState !== "complete") await new Promise(done => addEventListener("load", done));
await window.MathJax?.startup?.promise;
await document.fonts.ready;
keepForOffline();
