// JavaScript copies a short string more quickly than it fills an array.
const MOST_UNITS_COPIED = 1024;

// A call can take only so many arguments.
const UNITS_PER_CALL = 8192;

const NO_UNITS = new Uint16Array(0);

function decode(units: Uint16Array): string {
  let text = '';
  for (let at = 0; at < units.length; at += UNITS_PER_CALL)
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_PER_CALL)) as string;
  return text;
}

/**
 * The text of a `StringBuilder`. JavaScript appends to a string in constant time, but copies all of it at the next read or
 * change. So a long text that is read or changed in part is moved into an array.
 */
export class TextBuffer {
  /** The text is the first `used` of these, and then `tail`. */
  private units = NO_UNITS;
  private used = 0;
  private tail = '';
  /** The same as those units, if it has been asked for since they changed. */
  private head: string | undefined = '';

  get length(): number {
    return this.used + this.tail.length;
  }

  toString(): string {
    return (this.head ??= decode(this.units.subarray(0, this.used))) + this.tail;
  }

  slice(start: number, end: number): string {
    if (this.isShort) return this.tail.slice(start, end);
    this.moveTail();
    return end === start + 1 ? String.fromCharCode(this.units[start]) : decode(this.units.subarray(start, end));
  }

  replace(start: number, end: number, inserted: string): void {
    if (start === this.length) this.tail += inserted;
    else if (this.isShort) this.tail = this.tail.slice(0, start) + inserted + this.tail.slice(end);
    else {
      this.moveTail();
      this.replaceUnits(start, end, inserted);
      this.head = undefined;
    }
  }

  private get isShort(): boolean {
    return this.used === 0 && this.tail.length <= MOST_UNITS_COPIED;
  }

  private moveTail(): void {
    if (this.tail === '') return;
    this.replaceUnits(this.used, this.used, this.tail);
    if (this.head !== undefined) this.head += this.tail;
    this.tail = '';
  }

  private replaceUnits(start: number, end: number, inserted: string): void {
    const used = this.used - (end - start) + inserted.length;
    if (used > this.units.length) {
      const larger = new Uint16Array(2 * used);
      larger.set(this.units);
      this.units = larger;
    }
    if (used !== this.used) this.units.copyWithin(start + inserted.length, end, this.used);
    for (let at = 0; at < inserted.length; at++) this.units[start + at] = inserted.charCodeAt(at);
    this.used = used;
  }
}
