// Reads and writes packs, whose form book/packs.py describes.
import build from "./build.js";

// From a cache, this takes half the time of reading the response itself.
export const bytesOf = async response => (await response.blob()).arrayBuffer();

export function unpacked(buffer) {
  const bytes = new Uint8Array(buffer);
  let start = 4 + new DataView(buffer).getUint32(0, true);
  const index = JSON.parse(new TextDecoder().decode(bytes.subarray(4, start)));
  return new Map(Object.entries(index).map(([path, size]) => [path, bytes.subarray(start, (start += size))]));
}

export function packed(files) {
  const sizes = Object.fromEntries([...files].map(([path, content]) => [path, content.length]));
  const index = new TextEncoder().encode(JSON.stringify(sizes));
  return new Blob([new Uint32Array([index.length]), index, ...files.values()]);
}

export async function download(name, onBytes) {
  const response = await fetch(new URL(`../${build.packs[name].file}`, import.meta.url));
  if (!response.ok) throw new Error(`${response.status} for ${name}`);
  if (response.headers.has("Inflated")) {
    onBytes(build.packs[name].size);
    return unpacked(await bytesOf(response));
  }
  const counter = new TransformStream({
    transform(chunk, stream) {
      onBytes(chunk.length);
      stream.enqueue(chunk);
    },
  });
  const stream = response.body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
  return unpacked(await new Response(stream).arrayBuffer());
}
