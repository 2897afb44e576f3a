const PREFIX = 'grace-playground:';

/** Web storage that never throws. What the browser refuses to keep is kept in memory until the page closes. */
class BrowserStorage {
  private readonly unsaved = new Map<string, string>();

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
    return this.unsaved.get(key) ?? this.attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
  }

  /** Answers whether the browser kept it. */
  write(key: string, value: string): boolean {
    const kept = this.attempt((storage) => {
      storage.setItem(PREFIX + key, value);
      return true;
    });
    if (kept) this.unsaved.delete(key);
    else this.unsaved.set(key, value);
    return kept ?? false;
  }

  /** Removes the other keys in turn until the value fits. If it never does, they are all put back. */
  writeInPlaceOf(others: readonly string[], key: string, value: string): boolean {
    const removed = new Map<string, string>();
    for (const other of others) {
      const old = this.attempt((storage) => storage.getItem(PREFIX + other));
      if (typeof old !== 'string' || other === key) continue;
      removed.set(other, old);
      this.area().removeItem(PREFIX + other);
      if (!this.write(key, value)) continue;
      for (const gone of removed.keys()) this.unsaved.delete(gone);
      return true;
    }
    removed.forEach((old, other) => this.attempt((storage) => storage.setItem(PREFIX + other, old)));
    return false;
  }

  /** The keys whose latest values are only in memory. */
  unsavedKeys(): string[] {
    return [...this.unsaved.keys()];
  }

  remove(key: string): void {
    this.unsaved.delete(key);
    this.attempt((storage) => storage.removeItem(PREFIX + key));
  }

  keys(start: string): string[] {
    const stored = (this.attempt(Object.keys) ?? []).filter((key) => key.startsWith(PREFIX));
    const all = new Set([...stored.map((key) => key.slice(PREFIX.length)), ...this.unsaved.keys()]);
    return [...all].filter((key) => key.startsWith(start));
  }
}

export const lastingStorage = new BrowserStorage(() => localStorage);

export const tabStorage = new BrowserStorage(() => sessionStorage);
