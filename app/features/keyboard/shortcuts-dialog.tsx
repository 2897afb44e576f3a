import { Fragment, type ReactNode } from 'react';
import { Dialog } from '../../components/dialog';
import { MODIFIER } from '../../components/shortcut-key';
import { openDialog } from '../../stores/layout-store';
import { SHORTCUTS } from './shortcuts';
import './shortcuts-dialog.css';

/** A Mac has its own uses for ⌘Space and ⌘D. */
const forThisComputer = (keys: string): string => keys.replace(/Ctrl(?!\+(Space|D))/g, MODIFIER);

function ShortcutsDialog(): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <div className="shortcuts" role="group" aria-label="Shortcuts" tabIndex={0}>
        <div>
          {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
            <section key={place}>
              <h3>{place}</h3>
              <dl>
                {shortcuts.map(([keys, effect]) => (
                  <Fragment key={keys}>
                    <dt>
                      <kbd>{forThisComputer(keys)}</kbd>
                    </dt>
                    <dd>{effect}</dd>
                  </Fragment>
                ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </Dialog>
  );
}

export const openShortcuts = (): void => openDialog(<ShortcutsDialog />);
