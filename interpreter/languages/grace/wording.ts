// A right program needs no messages, and they are a quarter of the language's code, so they come when first wanted.
type Wording = typeof import('./all-wording');

class WordingWanted extends Error {}

/** Until `loadWording` has finished, any use of it abandons the work in hand. */
export let say = new Proxy({} as Wording, {
  get() {
    throw new WordingWanted("Grace's messages have not been loaded.");
  },
});

export async function loadWording(): Promise<void> {
  say = await import('./all-wording');
}

/** `work` must be fit to start again. */
export async function withWording<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof WordingWanted)) throw error;
    await loadWording();
    return work();
  }
}
