/** FNV-1a, in 32 bits. It notices accidents, and is no defence against forgery. */
export const hashOf = (bytes: Uint8Array): number =>
  bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
