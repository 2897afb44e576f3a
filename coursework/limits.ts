/** No exercise expects more characters than this, so a check stops a program that prints them. */
export const MAX_CHECKED_OUTPUT = 200_000;

/** A check is stopped after this long. A first course's programs need a thousandth of it. */
export const MAX_CHECK_MS = 3000;

/** The total that a program may allocate in one check. A browser tab must have room for four checks at once. */
export const MAX_CHECK_MADE_BYTES = 256 * 1024 * 1024;

/** The memory of the process in which the command runs a check. Eight such processes fit on a laptop. */
export const MAX_CHECK_BYTES = 512 * 1024 * 1024;

/** The size of a class's zip, packed or unpacked. All of its programs are held in memory at once. */
export const MAX_CLASS_BYTES = 200 * 1024 * 1024;

/** No more near misses of one solution are begun after this long, because an author is waiting. */
export const MAX_NEAR_MISS_MS = 15_000;
