import { CornerDownLeft } from 'lucide-react';
import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button, IconButton } from '../../components/button';
import { shortcutKey } from '../../components/shortcut-key';
import { answerProgram } from '../../stores/run/run-store';

const MAX_ROWS = 4;

/** A copied passage often ends in a line break, which does not start another line. */
const linesIn = (text: string): string[] => text.replace(/\n$/, '').split('\n');

interface Props {
  /** Counts the program's questions. It is undefined while the program works on an answer. */
  readonly question?: number;
}

/** It stays mounted between one question and the next, so the focus and a phone's keyboard stay too. */
export function InputBox({ question }: Props): ReactNode {
  const waiting = question !== undefined;
  const box = useRef<HTMLTextAreaElement>(null);
  const [text, setText] = useState('');
  /** Lines that were entered before the program came to ask for them. */
  const typedAhead = useRef<(string | null)[]>([]);

  useEffect(() => {
    if (question === undefined) return;
    const line = typedAhead.current.shift();
    if (line === undefined) box.current?.focus();
    else answerProgram(line);
  }, [question]);

  /** Each line answers one question, and null ends the input. */
  function enter(lines: readonly (string | null)[]): void {
    typedAhead.current = typedAhead.current.concat(lines);
    const line = waiting ? typedAhead.current.shift() : undefined;
    if (line !== undefined) answerProgram(line);
    setText('');
  }

  const send = (): void => enter(linesIn(text));
  const endInput = (): void => enter(text === '' ? [null] : [...linesIn(text), null]);

  function onKeyDown(event: KeyboardEvent): void {
    // Windows reports AltGr, which types characters, as Ctrl and Alt.
    const isCtrlD = event.ctrlKey && !event.altKey && shortcutKey(event) === 'd';
    if (event.key === 'Enter' && !event.nativeEvent.isComposing) send();
    else if (isCtrlD) endInput();
    else return;
    event.preventDefault();
  }

  return (
    <div className="output-input">
      <textarea
        rows={Math.min(text.split('\n').length, MAX_ROWS)}
        wrap="off"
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
      <IconButton variant="primary" icon={CornerDownLeft} label="Send" onClick={send} />
      <Button small title="Tell the program that there is nothing more to read (Ctrl+D)" onClick={endInput}>
        End input
      </Button>
    </div>
  );
}
