import { useEffect, useRef, type ChangeEvent, type KeyboardEvent, type ReactNode } from 'react';
import type { Item } from '../../../interpreter';
import { Button } from '../../components/button';
import { sendEvent } from '../../stores/run/run-store';
import { useEvents } from './use-events';
import { useView } from './view';

interface Props {
  readonly item: Item;
}

const FIELDS: Partial<Record<Item['kind'], { type: string; name: string }>> = {
  textField: { type: 'text', name: 'Text' },
  passwordField: { type: 'password', name: 'Password' },
  numberField: { type: 'number', name: 'Number' },
};

export function ButtonControl({ item }: Props): ReactNode {
  return (
    <Button variant="outline" small disabled={useView().mode !== 'running'} {...useEvents(item)}>
      {item.label}
    </Button>
  );
}

/** A field or a choice. What the user enters stands until the program itself sets the text. */
export function InputControl({ item }: Props): ReactNode {
  const { scene, mode } = useView();
  const element = useRef<HTMLInputElement & HTMLSelectElement>(null);
  const committed = useRef('');
  const events = useEvents(item);
  const field = FIELDS[item.kind];
  const { edition, focusRequests, text = '' } = item;

  // While the user types, the program's copy of the text is behind the field's.
  useEffect(() => {
    if (element.current && element.current !== document.activeElement) element.current.value = committed.current = text;
  }, [text]);

  useEffect(() => {
    if (element.current) element.current.value = committed.current = item.text ?? '';
  }, [scene, item, edition]);

  useEffect(() => {
    if (focusRequests && mode === 'running') element.current?.focus({ preventScroll: true });
  }, [focusRequests, mode]);

  /** A field has changed once its user has finished with it, and a choice at once. */
  function commit(entered: string): void {
    if (entered !== committed.current) sendEvent({ type: 'change', target: item.id, text: entered });
    committed.current = entered;
  }

  const shared = {
    ...events,
    ref: element,
    disabled: mode !== 'running',
    'aria-label': item.label ? undefined : (field?.name ?? 'Choice'),
  };
  return (
    <label className="stage-input" data-flexible={item.flexible}>
      {item.label}
      {field ? (
        <input
          {...shared}
          type={field.type}
          step={field.type === 'number' ? 'any' : undefined}
          autoComplete="off"
          onChange={({ target }: ChangeEvent<HTMLInputElement>) =>
            sendEvent({ type: 'input', target: item.id, text: target.value })
          }
          onKeyDown={(event: KeyboardEvent<HTMLInputElement>) => {
            events.onKeyDown?.(event);
            if (event.key === 'Enter') commit(event.currentTarget.value);
          }}
          onBlur={(event) => {
            commit(event.target.value);
            events.onBlur?.(event);
          }}
        />
      ) : (
        <select {...shared} onChange={({ target }) => commit(target.value)}>
          {(item.options ?? '')
            .split('\n')
            .slice(0, -1)
            .map((option, index) => (
              <option key={index} value={option}>
                {option}
              </option>
            ))}
        </select>
      )}
    </label>
  );
}

export function Sound({ item }: Props): ReactNode {
  const { mode, findMedia } = useView();
  const element = useRef<HTMLAudioElement>(null);
  const { id, file, playing, looping, edition } = item;
  const source = file ? findMedia(file) : undefined;
  const audible = playing && mode !== 'stepping' && !(looping && mode === 'ended');

  useEffect(() => {
    // A browser may refuse to play, or not know the format. The program then goes on in silence.
    if (audible) element.current?.play().catch(() => sendEvent({ type: 'ended', target: id }));
    else element.current?.pause();
  }, [id, audible, edition, source]);

  return <audio ref={element} src={source} loop={looping} onEnded={() => sendEvent({ type: 'ended', target: id })} />;
}
