// Calls to Python, and the line that says how it is doing.
import build from "./build.js";
import { element, page, say } from "./page.js";

export class Refusal extends Error {}

const installed = new Map();
const waiting = new Map();
let worker, showProgress, count = 0;

function ask(name, ...given) {
  const reply = new Promise(done => waiting.set(++count, done));
  worker.postMessage({ id: count, name, given });
  return reply;
}

export function call(name, ...given) {
  return ask(name, ...given).then(async ({ result, refusal, needs, failure }) => {
    if (needs && !installed.has(needs)) return install(needs).then(() => call(name, ...given));
    if (refusal) throw new Refusal(refusal);
    if (failure || needs) throw new Error(failure ?? `${needs} could not be loaded`);
    return result;
  });
}

export function status(text = "", ...more) {
  document.getElementById("live-status").replaceChildren(...(text ? [element("span", {}, text), ...more] : []));
}

export const megabytes = (...names) => Math.ceil(names.reduce((sum, name) => sum + build.packs[name].size, 0) / 1e6);

async function withProgress(text, work) {
  const bar = element("progress", { max: 1, value: 0, ariaLabel: text });
  showProgress = share => (share < 0.999 ? (bar.value = share) : bar.removeAttribute("value"));
  status(text, bar);
  try {
    await work();
  } finally {
    status();
  }
}

export function start(sources) {
  worker = window.earlyWorker ?? window.newWorker(); // both are in layout.html
  worker.onerror = () => waiting.forEach(done => done({ failure: "the worker did not start" }));
  worker.onmessage = ({ data }) => {
    if ("progress" in data) return showProgress(data.progress);
    waiting.get(data.id)(data);
    waiting.delete(data.id);
  };
  return withProgress(say("loading", megabytes("engine", "python", `workbook-${page.language}`)), () => call("open", sources));
}

export async function install(name) {
  if (!installed.has(name)) {
    installed.set(name, withProgress(say("loadingMore", megabytes(name)), () => call("install", name)));
  }
  try {
    await installed.get(name);
  } catch {
    installed.delete(name);
    throw new Refusal(say("restFailed"));
  }
}
