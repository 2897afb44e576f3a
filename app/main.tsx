import '@fontsource/dejavu-mono/400.css';
import './styles/tokens.css';
import './styles/base.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './app';
import { ErrorBoundary } from './components/error-boundary';
import { listenForKeys } from './features/keyboard/keys';
import { prepareForOffline } from './features/offline/offline';
import { announceOutput } from './features/output/announce-output';
import { applySettings } from './features/settings/settings-store';
import { start } from './start';
import { watchForLoadFailures } from './stores/load-failure-store';

watchForLoadFailures();
applySettings();
announceOutput();
listenForKeys();
start();
if (import.meta.env.PROD) void prepareForOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <ErrorBoundary name="The page">
      <App />
    </ErrorBoundary>
  </StrictMode>,
);
