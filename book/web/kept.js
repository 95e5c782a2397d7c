// What one start of Python leaves in the browser to hasten the next. Nothing here is needed, so any failure is a miss.
import build from "./build.js";
import { bytesOf } from "./packs.js";

const site = new URL("../../", import.meta.url);

export function keptFor(workbook, kind) {
  const open = () => caches.open(`pumplib-${kind} ${site} ${workbook}`);
  const made = ["engine", "python", workbook].map(name => build.packs[name].file);
  const name = new URL(`${kind}-${made.join("-")}`, import.meta.url);
  return {
    async read() {
      try {
        return await bytesOf(await (await open()).match(name));
      } catch {
        return undefined;
      }
    },
    async replace(content) {
      if (!globalThis.caches) return;
      const cache = await open();
      for (const old of await cache.keys()) await cache.delete(old);
      await cache.put(name, new Response(content));
    },
  };
}
