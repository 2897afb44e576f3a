// A record's key begins with its kind. docs/formats.md describes what each kind holds.
export const PROJECT = 'project:';
export const PROGRESS = 'exercise-progress:';
export const SET = 'exercise-set:';
export const DRAFT = 'exercise-draft:';
export const STUDENT_NAME = 'exercise-student';
export const GRADING = 'marking';
export const EDITED_MARK = 'edited-mark:';

/** The rest of the key is the key of the record whose earlier versions these are. */
export const HISTORY = 'history:';

/** What could not be read, just as it was found. */
export const DAMAGED = 'damaged:';

/** The example or blank project last chosen waits here for a reload. It is nobody's work, so the next one replaces it. */
export const TEMPLATE_ID = 'template';

export const TEMPLATE = PROJECT + TEMPLATE_ID;

export const isHistory = (key: string): boolean => key.startsWith(HISTORY);

export const randomId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');
