// The order in which the variables outside methods get their first values.
import type { VariableEntity } from './model';

// Each step of a chain of variables that name later ones takes room on the JavaScript stack.
const LONGEST_CHAIN = 16;

/** They are checked in the order in which they will run: as written, but each after those that its value names. */
export class InitialisationOrder {
  private readonly waiting = new Map<VariableEntity, () => void>();
  private depth = 0;

  /** `files` has each file after those that it imports. */
  constructor(private readonly files: readonly string[]) {}

  add(variable: VariableEntity, check: () => void): void {
    this.waiting.set(variable, check);
  }

  /** Fields are never moved, because the language fixes their order. */
  require(variable: VariableEntity): void {
    if (variable.storage === 'global' && this.depth < LONGEST_CHAIN) this.check(variable);
  }

  checkAll(): void {
    const rank = ({ storage, place }: VariableEntity): number =>
      this.files.indexOf(place?.file ?? '') + (storage === 'field' ? this.files.length : 0);
    const offset = ({ place }: VariableEntity): number => place?.span.from ?? 0;
    for (const variable of [...this.waiting.keys()].sort((a, b) => rank(a) - rank(b) || offset(a) - offset(b)))
      this.check(variable);
  }

  private check(variable: VariableEntity): void {
    const check = this.waiting.get(variable);
    this.waiting.delete(variable);
    this.depth++;
    check?.();
    this.depth--;
  }
}
