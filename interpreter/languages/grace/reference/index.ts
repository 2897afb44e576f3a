import { readSections } from '../../../analysis/reference-files';
import type { LanguageReference } from '../../../analysis/reference';

export const reference: LanguageReference = {
  sections: readSections(import.meta.glob<string>('./*.txt', { query: '?raw', import: 'default', eager: true })),
};
