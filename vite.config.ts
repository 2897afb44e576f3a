import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';

// CodeMirror writes its own style sheets. Nothing on the page evaluates text: only the worker does.
const POLICY = [
  "default-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  'media-src data:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The development server needs an inline script, so only the built page carries the policy. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

// The page needs little of the interpreter on its own thread, and this lets the bundler leave out the rest.
const treeshake = { moduleSideEffects: (id: string): boolean => !id.endsWith('/interpreter/index.ts') };

export default defineConfig({
  // Relative addresses let the page work from any folder of any host.
  base: './',
  plugins: [react(), contentSecurityPolicy],
  worker: { format: 'es' },
  build: { outDir: 'dist/page', emptyOutDir: true, chunkSizeWarningLimit: 800, rolldownOptions: { treeshake } },
});
