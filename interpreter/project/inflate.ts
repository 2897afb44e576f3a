import { Inflate } from 'fflate';

// DEFLATE expands at most about a thousandfold, so a slice this long overshoots the limit by a megabyte at worst.
const SLICE_BYTES = 1024;

/** Unpacks a raw DEFLATE stream, and gives up as soon as it passes the limit. It throws if the stream is damaged. */
export function inflateUpTo(limit: number, compressed: Uint8Array, dictionary?: Uint8Array): Uint8Array | 'tooLarge' {
  const chunks: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate({ dictionary }, (chunk) => {
    chunks.push(chunk);
    size += chunk.length;
  });
  for (let from = 0; from < compressed.length; from += SLICE_BYTES) {
    stream.push(compressed.subarray(from, from + SLICE_BYTES), from + SLICE_BYTES >= compressed.length);
    if (size > limit) return 'tooLarge';
  }
  const whole = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}
