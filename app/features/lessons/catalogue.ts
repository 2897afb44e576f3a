import { readLesson } from './lesson';

const texts = import.meta.glob<string>('./texts/*.md', { query: '?raw', import: 'default', eager: true });

/** In the order of their files' names. */
export const lessons = Object.keys(texts)
  .sort()
  .map((path) => readLesson(texts[path]));
