import type { LucideIcon } from 'lucide-react';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import './button.css';

export interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'outline' | 'quiet' | 'link';
  readonly small?: boolean;
  readonly icon?: LucideIcon;
}

export function Button({ variant = 'quiet', small, icon: Icon, className, children, ...rest }: ButtonProps): ReactNode {
  const classes = ['button', `button-${variant}`, small && 'button-small', className];
  // An icon costs more to render than its button does, and rarely changes.
  const icon = useMemo(() => Icon && <Icon aria-hidden />, [Icon]);
  return (
    <button type="button" className={classes.filter(Boolean).join(' ')} {...rest}>
      {icon}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, 'children'> {
  readonly icon: LucideIcon;
  /** Its name for screen readers, and its tooltip. */
  readonly label: string;
}

export function IconButton({ label, className = '', ...rest }: IconButtonProps): ReactNode {
  return <Button aria-label={label} title={label} className={`button-icon ${className}`} {...rest} />;
}
