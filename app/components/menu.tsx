import * as Radix from '@radix-ui/react-dropdown-menu';
import { Check, Square, SquareCheck, type LucideIcon } from 'lucide-react';
import { createContext, use, type KeyboardEvent, type ReactNode } from 'react';
import { Button, type ButtonProps } from './button';
import { ErrorBoundary } from './error-boundary';
import { POPUP_PROPS, usePopup } from './popover';
import { Prose } from './prose';
import './menu.css';

const CloseContext = createContext((): void => {});

interface MenuProps {
  readonly label: string;
  readonly trigger: ButtonProps;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Menu({ label, trigger, className = '', children }: MenuProps): ReactNode {
  const { isOpen, triggerRef, container, setOpen, close } = usePopup();
  function closeOnTab({ key }: KeyboardEvent): void {
    if (key === 'Tab') close();
  }
  return (
    <Radix.Root modal={false} open={isOpen} onOpenChange={setOpen}>
      <Radix.Trigger asChild ref={triggerRef} disabled={trigger.disabled}>
        <Button {...trigger} />
      </Radix.Trigger>
      <Radix.Portal container={container}>
        <Radix.Content
          {...POPUP_PROPS}
          loop
          tabIndex={0}
          aria-label={label}
          aria-labelledby={undefined}
          onKeyDown={closeOnTab}
        >
          <div className={`menu ${className}`}>
            <CloseContext value={close}>
              <ErrorBoundary name={label}>{children}</ErrorBoundary>
            </CloseContext>
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

interface MenuItemProps {
  readonly label: string;
  readonly detail?: string;
  readonly icon?: LucideIcon;
  /** Given for one of a set of choices. */
  readonly checked?: boolean;
  /** Whether it is checked and unchecked on its own, whatever the others are. */
  readonly independent?: boolean;
  readonly disabled?: boolean;
  onChoose(): void;
}

function Tick({ checked, independent }: Pick<MenuItemProps, 'checked' | 'independent'>): ReactNode {
  if (independent) return checked ? <SquareCheck aria-hidden /> : <Square aria-hidden />;
  return <Check aria-hidden visibility={checked ? 'visible' : 'hidden'} />;
}

export function MenuItem(props: MenuItemProps): ReactNode {
  const { label, detail, icon: Icon, checked, independent, disabled, onChoose } = props;
  const close = use(CloseContext);
  return (
    <Radix.Item
      textValue={label}
      role={checked === undefined ? 'menuitem' : independent ? 'menuitemcheckbox' : 'menuitemradio'}
      aria-checked={checked}
      className="menu-item"
      disabled={disabled}
      onSelect={() => {
        close();
        onChoose();
      }}
    >
      {Icon && <Icon aria-hidden />}
      {checked !== undefined && <Tick checked={checked} independent={independent} />}
      <span>
        {label}
        {detail && (
          <small>
            <Prose text={detail} />
          </small>
        )}
      </span>
    </Radix.Item>
  );
}

export function MenuSection({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <Radix.Group aria-label={name} className="menu-section">
      <p aria-hidden>{name}</p>
      <div>{children}</div>
    </Radix.Group>
  );
}

export const MenuSeparator = (): ReactNode => <Radix.Separator className="menu-separator" />;
