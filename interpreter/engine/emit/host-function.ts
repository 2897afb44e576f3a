import type { Label } from '../../core/core';

/**
 * One JavaScript function being written. Methods are hoisted out of their surroundings, as are all routines in the
 * watched mode, so it keeps track of the names that it takes from outside.
 */
export class HostFunction {
  readonly lines: string[] = [];
  readonly free = new Set<string>();
  /** The names of the activations of the scopes that have been entered, innermost last. */
  activations: string[];
  hasSites = false;
  yields = false;
  /** Set back to release some. They are reused because a generator saves and restores all of them at each call. */
  temporariesInUse = 0;
  private readonly declared = new Set<string>();
  private temporariesNeeded = 0;
  private readonly gaps: { index: number; activations: string[]; write: () => string }[] = [];

  constructor(
    readonly outer: HostFunction | undefined,
    readonly hoisted: boolean,
    readonly exit?: Label,
  ) {
    this.activations = outer?.activations.slice(-1) ?? [];
  }

  line(code: string): void {
    this.lines.push(code);
  }

  reserveLine(): number {
    return this.lines.push('') - 1;
  }

  /** For a line that holds other functions. Writing them last keeps deep nesting off the host's stack. */
  writeLater(index: number, write: () => string): void {
    this.gaps.push({ index, activations: this.activations.slice(-1), write });
  }

  finish(): void {
    for (const { index, activations, write } of this.gaps) {
      this.activations = activations;
      this.lines[index] = write();
    }
  }

  declare(name: string): string {
    this.declared.add(name);
    return name;
  }

  use(name: string): string {
    if (!this.declared.has(name)) this.free.add(name);
    return name;
  }

  /** Whether the name is declared beyond a hoisted function, which can only be given a copy of it. */
  copies(name: string): boolean {
    if (this.declared.has(name)) return false;
    return this.hoisted || (this.outer?.copies(name) ?? false);
  }

  temporary(): string {
    const name = `t${this.temporariesInUse++}`;
    this.temporariesNeeded = Math.max(this.temporariesNeeded, this.temporariesInUse);
    return name;
  }

  get temporaries(): string[] {
    return Array.from({ length: this.temporariesNeeded }, (_, index) => `t${index}`);
  }
}
