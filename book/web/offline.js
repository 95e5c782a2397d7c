// The service worker. The builder puts BUILD above this: the build's name, and the names of its packs.
const PREFIX = `pumplib ${registration.scope} `;
const PAGES = PREFIX + BUILD.name;
const PACKS = `${PREFIX}packs`; // kept from build to build, being large and seldom changed
const PATIENCE = 4000; // ms for the network, where there is a copy

const writes = new Set();

const isPack = address => address.endsWith(".pack");
const cacheFor = address => caches.open(isPack(address) ? PACKS : PAGES);
const neverChanges = address => /\/_live\/|[?&](v|digest)=/.test(address);
const allWritten = () => Promise.all(writes);

// Later visits are spared the work, and a damaged download fails here and is not kept. packs.js reads the header.
const inflated = pack => new Response(pack.body.pipeThrough(new DecompressionStream("gzip")), { headers: { Inflated: "yes" } });

async function fetchAndKeep(address) {
  const response = await fetch(address, { cache: neverChanges(address) ? "default" : "no-cache" });
  if (response.redirected) return Response.redirect(response.url);
  if (response.ok) {
    const copy = response.clone();
    const write = cacheFor(address).then(cache => cache.put(address, isPack(address) ? inflated(copy) : copy)).catch(() => {});
    writes.add(write);
    write.then(() => writes.delete(write));
  }
  return response;
}

async function answer(address) {
  const kept = await cacheFor(address).then(cache => cache.match(address)).catch(() => null);
  if (kept && neverChanges(address)) return kept;
  const fresh = fetchAndKeep(address);
  if (!kept) return fresh;
  const late = new Promise(done => setTimeout(done, PATIENCE, kept));
  return Promise.race([fresh.then(response => (response.status < 500 ? response : kept), () => kept), late]);
}

addEventListener("install", () => skipWaiting());

addEventListener("activate", event => {
  const clean = async () => {
    const old = (await caches.keys()).filter(name => name.startsWith(PREFIX) && ![PAGES, PACKS].includes(name));
    await Promise.all(old.map(name => caches.delete(name)));
    const packs = await caches.open(PACKS);
    for (const request of await packs.keys()) {
      if (!BUILD.packs.includes(request.url.split("/").pop())) await packs.delete(request);
    }
  };
  event.waitUntil(clean().finally(() => clients.claim()));
});

addEventListener("fetch", event => {
  const { method, url, mode } = event.request;
  if (method === "GET" && url.startsWith(registration.scope)) {
    const response = answer(url.split(mode === "navigate" ? /[?#]/ : "#")[0]);
    event.respondWith(response);
    event.waitUntil(response.then(allWritten, () => {}));
  }
});

// A page names what it loaded before this worker was in charge, and the pictures that it has not shown yet.
addEventListener("message", event => {
  const keep = async address => (await (await cacheFor(address)).match(address)) ?? fetchAndKeep(address);
  const addresses = event.data.filter(address => address.startsWith(registration.scope));
  const written = Promise.allSettled(addresses.map(keep)).then(allWritten);
  event.waitUntil(written.then(() => event.source.postMessage("kept")));
});
