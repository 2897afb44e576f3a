import { useEffect, useRef, type CSSProperties, type ReactNode } from 'react';
import type { Item } from '../../../interpreter';
import { ButtonControl, InputControl, Sound } from './controls';
import { DrawingSurface } from './drawing-surface';
import { useEvents } from './use-events';
import { useView } from './view';

interface Props {
  readonly item: Item;
}

const wantsKeys = ({ listens = [] }: Item): boolean => listens.some((type) => type.startsWith('key'));

function Container({ item }: Props): ReactNode {
  const { scene, mode } = useView();
  const element = useRef<HTMLDivElement>(null);
  const children = scene.childrenOf(item.id);
  const isWindow = item.kind === 'window';
  const takesFocus = isWindow && mode === 'running' && [item, ...children].some(wantsKeys);

  useEffect(() => {
    if (takesFocus) (element.current?.querySelector('canvas') ?? element.current)?.focus({ preventScroll: true });
  }, [takesFocus]);

  // A canvas is fitted to the height that the rows around it leave.
  const rows = isWindow && { '--rows': (item.vertical ? children.length - 1 : 0) + (item.label ? 1 : 0) };
  const size = !isWindow && item.width > 0 && { width: item.width, minHeight: item.height };
  return (
    <div
      ref={element}
      className="stage-container"
      role={isWindow ? 'group' : undefined}
      aria-label={isWindow ? item.label || 'The program’s window' : undefined}
      tabIndex={takesFocus ? -1 : undefined}
      data-vertical={item.vertical}
      data-flexible={item.flexible}
      style={{ ...rows, ...size } as CSSProperties}
      {...useEvents(item)}
    >
      {isWindow && item.label && <h3>{item.label}</h3>}
      {children.map((child) => (
        <Component key={child.id} item={child} />
      ))}
    </div>
  );
}

function TextBox({ item }: Props): ReactNode {
  return (
    <p className="stage-text" role="status" data-flexible={item.flexible} {...useEvents(item)}>
      {item.text}
    </p>
  );
}

/** One of a program's windows, or something in it, as real elements of the page. */
export function Component({ item }: Props): ReactNode {
  if (item.hidden) return null;
  switch (item.kind) {
    case 'window':
    case 'container':
      return <Container item={item} />;
    case 'canvas':
      return <DrawingSurface item={item} />;
    case 'button':
      return <ButtonControl item={item} />;
    case 'textBox':
      return <TextBox item={item} />;
    case 'sound':
      return <Sound item={item} />;
    default:
      return <InputControl item={item} />;
  }
}
