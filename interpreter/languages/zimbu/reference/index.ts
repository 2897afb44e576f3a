import { readSections } from '../../../analysis/reference-files';
import type { LanguageReference } from '../../../analysis/reference';

export const reference: LanguageReference = {
  sections: readSections(import.meta.glob<string>('./*.txt', { query: '?raw', import: 'default', eager: true })),
  asProgram: (code) =>
    code.includes('FUNC Main(') ? code : `FUNC Main() int\n${code.replace(/^/gm, '  ')}\n  RETURN 0\n}`,
};
