/** The fast mode only runs. The watched mode also takes steps, shows its scopes, and recurses on the heap. */
export type Mode = 'fast' | 'watched';
