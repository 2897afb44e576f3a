// The list of contents at the end of a zip. fflate's own reader trusts the sizes in it, and checks no checksum.

export interface DirectoryEntry {
  /** As the archive spells it. */
  readonly name: string;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly headerOffset: number;
}

const END = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const ZIP64_FIELD = 1;
/** Stands for a number that is given in the entry's Zip64 field. Course sites write those even for small archives. */
const SEE_ZIP64 = 0xffffffff;
const END_BYTES = 22;
const MAX_COMMENT_BYTES = 0xffff;

// Bytes 0x80 to 0xFF of code page 437, in which Windows writes names.
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
  '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** Many programs write UTF-8 without setting the flag that says so. */
function decodeName(bytes: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return Array.from(bytes, (byte) => CP437[byte - 0x80] ?? String.fromCharCode(byte)).join('');
  }
}

/** Every method throws a RangeError for an archive that is damaged. */
export class ZipDirectory {
  private readonly view: DataView;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  private short = (at: number): number => this.view.getUint16(at, true);
  private word = (at: number): number => this.view.getUint32(at, true);
  private long = (at: number): number => Number(this.view.getBigUint64(at, true));

  private expect(signature: number, at: number): void {
    if (this.word(at) !== signature) throw new RangeError('A signature is missing.');
  }

  private extent(): { count: number; start: number } {
    let end = this.bytes.length - END_BYTES;
    const earliest = end - MAX_COMMENT_BYTES;
    while (end > earliest && this.word(end) !== END) end--;
    this.expect(END, end);
    if (end < 20 || this.word(end - 20) !== ZIP64_LOCATOR)
      return { count: this.short(end + 10), start: this.word(end + 16) };
    const end64 = this.long(end - 12);
    return { count: this.long(end64 + 32), start: this.long(end64 + 48) };
  }

  /** The size, the packed size and the offset of the entry whose extra fields start at `field`. */
  private measures(entry: number, field: number): number[] {
    const narrow = [24, 20, 42].map((offset) => this.word(entry + offset));
    if (!narrow.includes(SEE_ZIP64)) return narrow;
    while (this.short(field) !== ZIP64_FIELD) field += 4 + this.short(field + 2);
    let next = 0;
    return narrow.map((value) => (value === SEE_ZIP64 ? this.long(field + 4 + 8 * next++) : value));
  }

  entries(): DirectoryEntry[] {
    const { count, start } = this.extent();
    const entries: DirectoryEntry[] = [];
    for (let at = start; entries.length < count;) {
      this.expect(ENTRY, at);
      const nameEnd = at + 46 + this.short(at + 28);
      const [, packedSize, headerOffset] = this.measures(at, nameEnd);
      entries.push({
        name: decodeName(this.bytes.subarray(at + 46, nameEnd)),
        encrypted: (this.short(at + 8) & 1) === 1,
        method: this.short(at + 10),
        checksum: this.word(at + 16),
        packedSize,
        headerOffset,
      });
      at = nameEnd + this.short(at + 30) + this.short(at + 32);
    }
    return entries;
  }

  packedBytes({ headerOffset: at, packedSize }: DirectoryEntry): Uint8Array {
    this.expect(LOCAL_HEADER, at);
    const start = at + 30 + this.short(at + 26) + this.short(at + 28);
    return this.bytes.subarray(start, start + packedSize);
  }
}
