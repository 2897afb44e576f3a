import { CornerDownLeft } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { answerProgram } from '../run/runner';

interface Props {
  /** Counts the program's questions. It is undefined while the program works on an answer. */
  readonly question?: number;
}

/** It stays mounted between one question and the next, so the focus and a phone's keyboard stay too. */
export function InputBox({ question }: Props): ReactNode {
  const waiting = question !== undefined;
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  /** Lines that were entered before the program came to ask for them. */
  const typedAhead = useRef<(string | null)[]>([]);

  useEffect(() => {
    if (question === undefined) return;
    const line = typedAhead.current.shift();
    if (line === undefined) box.current?.focus();
    else answerProgram(line);
  }, [question]);

  function send(line: string | null): void {
    if (waiting) answerProgram(line);
    else typedAhead.current.push(line);
    setText('');
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) send(text);
    else if (event.key === 'd' && event.ctrlKey && text === '') send(null);
    else return;
    event.preventDefault();
  }

  return (
    <div className="output-input">
      <input
        ref={box}
        className="text-box"
        aria-label="Input"
        placeholder={waiting ? 'Type, then Enter' : ''}
        autoCapitalize="off"
        autoComplete="off"
        autoCorrect="off"
        spellCheck={false}
        enterKeyHint="send"
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={onKeyDown}
      />
      <IconButton variant="primary" icon={CornerDownLeft} label="Send" onClick={() => send(text)} />
      <Button small title="Tell the program that there is nothing more to read (Ctrl+D)" onClick={() => send(null)}>
        End input
      </Button>
    </div>
  );
}
