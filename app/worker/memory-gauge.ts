// Estimates how much memory a run is holding. A browser tells a worker nothing about its heap, and closes the whole tab when
// that is full. So the gauge samples what the run allocates, and sees which samples outlive a garbage collection.
import type { Allocation, Growable } from '../../interpreter';

/** The limit is then some dozens of samples, which is enough to tell a run that holds too much from one that does not. */
const SAMPLE_BYTES = 16 * 2 ** 20;

/** A sample uses two markers, so these last through about 160 GB of allocation. After that the gauge is blind. */
const MARKERS = 20_000;

/**
 * How many samples later each sample asks, in turn, whether there has been a collection since it was taken. A short wait
 * notices sooner, and a long one spans the slow collection of a large heap.
 */
const WAITS = [2, 8, 2, 32];

/**
 * A `WeakRef` keeps its target alive to the end of the task in which it is made or read, and a run is one long task. So
 * markers are made beforehand, tied to the objects that they stand for, and read only once.
 */
interface Marker {
  object?: object;
}

const spareMarkers: { readonly marker: Marker; readonly reference: WeakRef<Marker> }[] = [];

/** Call it in an earlier task than the run. */
export function prepareMarkers(): void {
  while (spareMarkers.length < MARKERS) {
    const marker = {};
    spareMarkers.push({ marker, reference: new WeakRef(marker) });
  }
}

interface Sample {
  readonly serial: number;
  readonly bytes: number;
  /** Empty once the object has been collected. */
  readonly reference: WeakRef<Marker>;
}

/** A marker that is tied to nothing. Once it has gone, so has all that was garbage when the sample of this serial was taken. */
interface Canary {
  readonly serial: number;
  readonly reference: WeakRef<Marker>;
}

const totalOf = (samples: readonly Sample[]): number => samples.reduce((sum, { bytes }) => sum + bytes, 0);

/** A collection that has been emptied no longer holds what it was counted for. */
function shareStillHeld(object: object): number {
  const { size, peak } = object as Partial<Growable>;
  return size !== undefined && peak ? size / peak : 1;
}

export class MemoryGauge {
  private samples: Sample[] = [];
  /** By the serial of the sample at which they are to be read. */
  private readonly canaries = new Map<number, Canary>();
  private readonly markersOf = new WeakMap<object, Marker[]>();
  private unsampledBytes = 0;
  private serial = 0;
  private isOverLimit = false;

  constructor(private readonly limit: number) {}

  isShortOfMemory({ object, bytes }: Allocation): boolean {
    this.unsampledBytes += bytes;
    if (this.isOverLimit || this.unsampledBytes < SAMPLE_BYTES) return this.isOverLimit;
    const serial = ++this.serial;
    this.follow(object, this.unsampledBytes, serial);
    this.unsampledBytes = 0;

    const canary = this.canaries.get(serial);
    this.canaries.delete(serial);
    if (canary && !canary.reference.deref()) this.isOverLimit = this.survivingBytes(canary.serial) > this.limit;

    const reference = totalOf(this.samples) > this.limit && spareMarkers.pop()?.reference;
    if (reference) this.canaries.set(serial + WAITS[serial % WAITS.length], { serial, reference });
    return this.isOverLimit;
  }

  private follow(object: object, bytes: number, serial: number): void {
    const spare = spareMarkers.pop();
    if (!spare) return;
    // The object keeps its marker alive, and the marker leads back to the object.
    spare.marker.object = object;
    this.markersOf.set(object, [...(this.markersOf.get(object) ?? []), spare.marker]);
    this.samples.push({ serial, bytes, reference: spare.reference });
  }

  /** Reads the samples up to this one. Reading uses a marker up, so each survivor is given another. */
  private survivingBytes(lastSerial: number): number {
    const due = this.samples.filter(({ serial }) => serial <= lastSerial);
    this.samples = this.samples.slice(due.length);
    // These canaries are older than the new markers, and so can say nothing about them.
    this.canaries.clear();
    let surviving = 0;
    for (const { reference, bytes } of due) {
      const marker = reference.deref();
      if (!marker?.object) continue;
      surviving += bytes * shareStillHeld(marker.object);
      this.follow(marker.object, bytes, this.serial);
      marker.object = undefined;
    }
    return surviving;
  }
}
