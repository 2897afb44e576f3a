/** Why a part of the playground cannot start. */
export type LoadFailure =
  | 'missing-file' // A new deployment has replaced it, or there is no connection.
  | 'worker-blocked' // The host's policy for the page forbids workers.
  | 'eval-blocked'; // The host's policy for the worker forbids `new Function`.

/** A failed import has no error type of its own. These are the words of Chromium and Firefox, of Safari, and of Vite. */
const FAILED_IMPORT = /dynamically imported module|module script|JavaScript MIME type|Unable to preload CSS/i;

export const isFailedImport = (error: unknown): boolean => error instanceof Error && FAILED_IMPORT.test(error.message);
