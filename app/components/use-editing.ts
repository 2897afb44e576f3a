import { useEffect, useState } from 'react';
import { languageNamed, type Editing } from '../../interpreter';

/** A language's lexer, once it has been downloaded. */
export function useEditing(language: string): Editing | undefined {
  const [loaded, setLoaded] = useState<{ language: string; editing: Editing }>();
  useEffect(() => {
    languageNamed(language)
      ?.loadEditing()
      .then(({ editing }) => setLoaded({ language, editing }), console.error);
  }, [language]);
  return loaded?.language === language ? loaded.editing : undefined;
}
