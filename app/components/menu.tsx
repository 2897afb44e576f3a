import { Check, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ButtonProps } from './button';
import { closePopoverAround, Popover } from './popover';
import { Prose } from './prose';
import { moveFocus } from './roving-focus';
import './menu.css';

interface MenuProps {
  readonly label: string;
  readonly trigger: ButtonProps;
  readonly className?: string;
  readonly children: ReactNode;
}

export function Menu({ label, trigger, className = '', children }: MenuProps): ReactNode {
  return (
    <Popover role="menu" label={label} trigger={trigger}>
      <div
        role="menu"
        aria-label={label}
        className={`menu ${className}`}
        onKeyDown={(event) =>
          event.key === 'Tab' ? closePopoverAround(event.currentTarget) : moveFocus(event, 'column')
        }
      >
        {children}
      </div>
    </Popover>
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

export function MenuItem(props: MenuItemProps): ReactNode {
  const { label, detail, icon: Icon, checked, independent, disabled, onChoose } = props;
  return (
    <button
      type="button"
      role={checked === undefined ? 'menuitem' : independent ? 'menuitemcheckbox' : 'menuitemradio'}
      aria-checked={checked}
      className="menu-item"
      disabled={disabled}
      onClick={(event) => {
        closePopoverAround(event.currentTarget);
        onChoose();
      }}
    >
      {Icon && <Icon aria-hidden />}
      {checked !== undefined && <Check aria-hidden visibility={checked ? 'visible' : 'hidden'} />}
      <span>
        {label}
        {detail && (
          <small>
            <Prose text={detail} />
          </small>
        )}
      </span>
    </button>
  );
}

export function MenuSection({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={name} className="menu-section">
      <p aria-hidden>{name}</p>
      <div>{children}</div>
    </div>
  );
}

export const MenuSeparator = (): ReactNode => <hr className="menu-separator" />;
