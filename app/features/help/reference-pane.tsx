import { ArrowLeft, X } from 'lucide-react';
import { use, useDeferredValue, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { languageNamed } from '../../../interpreter';
import { Button, IconButton } from '../../components/button';
import { Pane } from '../../components/pane';
import { closeHelp, openHelp, useLayout } from '../../stores/layout-store';
import { useProject } from '../../stores/project-store';
import { loadBook, lookUp } from './book';
import './help.css';
import { Contents, Page, Results } from './pages';

function close(): void {
  closeHelp();
  document.getElementById('help-button')?.focus();
}

export function ReferencePane(): ReactNode {
  const language = useProject(({ project }) => project.language);
  const book = use(loadBook(language));
  const help = useLayout((state) => state.help);
  const [typed, setTyped] = useState('');
  const query = useDeferredValue(typed.trim());
  const box = useRef<HTMLInputElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const found = help?.entry === undefined ? undefined : lookUp(book, help.entry);

  useLayoutEffect(() => {
    const current = body.current?.querySelector<HTMLElement>('[aria-current]');
    body.current?.scrollTo(0, current?.offsetTop ?? 0);
  }, [help, query]);

  // The link or button that led here may be gone, so the keyboard goes on from the page or from the search box.
  useEffect(() => (help?.entry === undefined ? box : body).current?.focus({ preventScroll: true }), [help]);

  function search(text: string): void {
    setTyped(text);
    if (help?.entry !== undefined) openHelp();
  }

  function shown(): ReactNode {
    if (found) return <Page book={book} found={found} />;
    return query ? <Results book={book} query={query} /> : <Contents book={book} />;
  }

  return (
    <Pane name="Reference" tools={<IconButton small icon={X} label="Close the reference" onClick={close} />}>
      <div className="help-search">
        {found && (
          <Button small icon={ArrowLeft} onClick={() => openHelp()}>
            {query ? 'Results' : 'Contents'}
          </Button>
        )}
        <input
          ref={box}
          type="search"
          aria-label="Search the reference"
          placeholder={`Search ${languageNamed(language)?.name}: loop, length, sort…`}
          autoCapitalize="off"
          spellCheck={false}
          value={typed}
          onChange={(event) => search(event.target.value)}
        />
      </div>
      <div key={language} ref={body} className="help-body" tabIndex={0}>
        {shown()}
      </div>
    </Pane>
  );
}
