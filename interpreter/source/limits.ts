/** Analysis runs at every keystroke, and past this many characters it can no longer keep up. */
export const MAX_SOURCE_LENGTH = 2_000_000;

/** Parsers and later phases recurse once for each bracket, and a browser's worker has a small stack. */
export const MAX_NESTING = 200;

/** Nobody steps further through the parse of one statement, and every step is sent to the page. */
export const MAX_PARSER_STEPS = 2000;

/** Methods and blocks under way at once: enough to recurse 100,000 deep through a block at every level. */
export const MAX_CALL_DEPTH = 250_000;

/** Showing a step replays the run up to it, which must stay within about a second. */
export const MAX_STEPS = 10_000_000;

/** A replay can pause only at a step. So once turns of loops outnumber steps by this many, an empty turn counts as a step. */
export const MAX_STEPLESS_TURNS = 1_000_000;

/** A watch or a sought condition is evaluated at step after step, so one evaluation may take only this long. */
export const MAX_WATCH_MS = 1000;

/** A replay also ends once it has allocated this much, because one step can make a large collection. */
export const MAX_REPLAY_BYTES = 1024 * 1024 * 1024;

/** What a run in the page may hold. It is noticed some time after, and a browser closes the tab at about four times this. */
export const MAX_HELD_BYTES = 768 * 1024 * 1024;

/** Nobody reads more, and a print flood must not fill the page's memory. */
export const MAX_OUTPUT_LINES = 100_000;

/** The size of one string or collection. Growth without end then fails before memory does. */
export const MAX_ELEMENTS = 10_000_000;

/** Shapes, controls and waiting animations together. A page can still repaint this many, and an endless loop soon fails. */
export const MAX_STAGE_ITEMS = 250_000;

/** A browser refuses a much larger canvas, and on a dense screen it needs several pixels for each of these. */
export const MAX_CANVAS_SIDE = 4_000;

/** With nobody to press Stop, animations are played for this long in their own time, which passes without waiting. */
export const MAX_UNATTENDED_MS = 60_000;

/** A small link or archive can unpack to gigabytes, so unpacking stops at this many bytes. */
export const MAX_UNPACKED_BYTES = 5 * 1024 * 1024;

/** A call may make millions of calls, and a loop take millions of turns, so the page is sent this many at a time. */
export const CALLS_PER_PAGE = 20;
export const TURNS_PER_PAGE = 50;
