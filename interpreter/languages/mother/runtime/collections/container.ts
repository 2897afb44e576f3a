import type { Value } from '../../../../engine/values';
import { Native } from '../types';

/** A list, a range, a set or a map. */
export abstract class Container extends Native {
  abstract readonly size: number;

  /** Answers its element at any index below its size, for as long as that size stays the same. */
  abstract reader(): (index: number) => Value;
}
