import type { ReactNode } from 'react';
import './local-address-warning.css';

/** Someone who has just run `npm start` would otherwise send links that nobody else can open. */
export const LocalAddressWarning = (): ReactNode =>
  /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname) && (
    <div className="local-address-warning">
      Links to {location.hostname} work only on a computer that runs the playground. For other people, use a copy on a
      website.
    </div>
  );
