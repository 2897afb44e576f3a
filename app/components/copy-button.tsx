import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { notify } from '../stores/notice-store';
import { Button, type ButtonProps } from './button';

const CONFIRMATION_MS = 2000;

export function CopyButton({ text, ...rest }: ButtonProps & { text(): string }): ReactNode {
  const [copied, setCopied] = useState(false);

  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text());
      setCopied(true);
    } catch {
      // A course site's frame, or a host without HTTPS, has no use of the clipboard.
      notify({
        topic: 'copy',
        isNews: true,
        text: 'The browser does not let this page copy. Select the text and copy it yourself.',
      });
    }
  }

  return (
    <Button {...rest} icon={copied ? Check : Copy} onClick={() => void copy()}>
      {copied ? 'Copied' : 'Copy'}
    </Button>
  );
}
