import type { KeyRules } from '../../../../engine/hash-table';
import { equals, hashOf } from '../requests';
import { checkSize } from '../size-limit';

/** The noun names the table's owner when it grows too large. */
export const keysOf = (noun: string): KeyRules => ({ hashOf, equals, checkSize: (size) => checkSize(size, noun) });
