const PREFIX = 'grace-playground:';

/** Web storage that never throws. It is for small things that are needed at once: work belongs in app/storage. */
class BrowserStorage {
  /** Even naming `localStorage` throws where it is blocked, so it is reached through a function. */
  constructor(private readonly area: () => Storage) {}

  private attempt<T>(access: (storage: Storage) => T): T | undefined {
    try {
      return access(this.area());
    } catch {
      return undefined;
    }
  }

  read(key: string): string | undefined {
    return this.attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
  }

  /** Returns whether the browser kept it. */
  write(key: string, value: string): boolean {
    const kept = this.attempt((storage) => {
      storage.setItem(PREFIX + key, value);
      return true;
    });
    return kept ?? false;
  }

  remove(key: string): void {
    this.attempt((storage) => storage.removeItem(PREFIX + key));
  }

  keys(start = ''): string[] {
    const keys = this.attempt(Object.keys) ?? [];
    return keys.filter((key) => key.startsWith(PREFIX + start)).map((key) => key.slice(PREFIX.length));
  }
}

export const lastingStorage = new BrowserStorage(() => localStorage);

export const tabStorage = new BrowserStorage(() => sessionStorage);
