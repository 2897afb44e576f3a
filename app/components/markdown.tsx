import type { ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import { Code } from './code';
import './markdown.css';

// The text may be a stranger's. Raw HTML already stays text, and an image would be a request to their site.
const components: Components = {
  img: ({ alt }) => <em>[image{alt ? `: ${alt}` : ''}]</em>,
  a: ({ href, children }) =>
    /^https?:/i.test(href ?? '') ? (
      <a href={href} target="_blank" rel="noopener noreferrer">
        {children}
      </a>
    ) : (
      children
    ),
  code: ({ children }) => <code>{typeof children === 'string' ? <Code text={children} /> : children}</code>,
  pre: ({ children }) => <pre tabIndex={0}>{children}</pre>,
  // The pane that holds the text has the heading of the second level.
  h1: 'h3',
  h2: 'h3',
};

export function Markdown({ text }: { readonly text: string }): ReactNode {
  return (
    <div className="markdown">
      <ReactMarkdown components={components}>{text}</ReactMarkdown>
    </div>
  );
}
