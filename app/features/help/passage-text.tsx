import { useMemo, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import remarkGfm from 'remark-gfm';
import { languageNamed } from '../../../interpreter';
import { Button } from '../../components/button';
import '../../components/markdown.css';
import { openHelp } from '../../stores/layout-store';
import { Example } from './example';
import { linkTarget, type ManualPage } from './manual';

const componentsFor = (page: ManualPage): Components => ({
  a({ href = '', children }) {
    if (/^https?:/.test(href))
      return (
        <a href={href} target="_blank" rel="noopener noreferrer">
          {children}
        </a>
      );
    const target = linkTarget(href, page);
    if (!target) return children;
    return (
      <Button variant="link" onClick={() => openHelp(target)}>
        {children}
      </Button>
    );
  },
  pre({ node, children }) {
    const [code] = node?.children ?? [];
    const [text] = code?.type === 'element' ? code.children : [];
    const language = code?.type === 'element' ? String(code.properties.className).replace('language-', '') : '';
    if (!languageNamed(language) || text?.type !== 'text') return <pre tabIndex={0}>{children}</pre>;
    return <Example language={language} code={text.value.trimEnd()} />;
  },
  table: ({ children }) => (
    <div className="help-table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
  img: () => null,
});

/** Unlike a lesson or an exercise, the manual has tables, links to its other pages, and programs that run in place. */
export function PassageText({ text, page }: { readonly text: string; readonly page: ManualPage }): ReactNode {
  const components = useMemo(() => componentsFor(page), [page]);
  return (
    <div className="markdown">
      <ReactMarkdown remarkPlugins={[remarkGfm]} components={components}>
        {text}
      </ReactMarkdown>
    </div>
  );
}
