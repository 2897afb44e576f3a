import { readFileSync } from 'node:fs';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { summarise } from './app/features/lessons/summary.ts';
import { codeFont } from './scripts/code-font.js';

/** public/startup-check.js tests for the features that set these, and index.html and the manual name them. */
export const OLDEST_BROWSERS = ['chrome117', 'edge117', 'firefox128', 'safari17.4', 'ios17.4'];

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

/** Importing a lesson with `?summary` gives just what the menu shows of it. */
const lessonSummaries: Plugin = {
  name: 'lesson-summaries',
  load(id) {
    const [path, query] = id.split('?');
    if (!new URLSearchParams(query).has('summary')) return null;
    this.addWatchFile(path);
    return `export default ${JSON.stringify(summarise(readFileSync(path, 'utf8')))};`;
  },
};

/** Writes the manifest and `sw.js`, which app/features/offline registers. */
const offline = VitePWA({
  injectRegister: false,
  // A new version waits until the old one's tabs have closed, so that they still find their files.
  registerType: 'prompt',
  includeManifestIcons: false,
  manifest: {
    name: 'Grace Playground',
    short_name: 'Grace',
    description: 'See how a program is read and run.',
    theme_color: '#4048c9',
    background_color: '#eef0f4',
    icons: [
      { src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' },
      ...[192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
    ],
  },
  workbox: {
    globPatterns: ['**/*'],
    // No browser that runs the page asks for the older form of the font.
    globIgnores: ['**/*.woff', 'manifest.webmanifest'],
    // The tab of the first visit must work offline too, without a reload.
    clientsClaim: true,
    ignoreURLParametersMatching: [/./],
    // Other pages in the host's folder are not ours to answer for.
    navigateFallback: null,
    inlineWorkboxRuntime: true,
  },
});

// Loading these modules does nothing but define things, so the bundler may leave out those that a thread does not use.
const PURE_MODULES = /\/(coursework\/.*|interpreter\/(index|(drawing|project)\/.*))\.ts$/;
const treeshake = { moduleSideEffects: (id: string): boolean => !PURE_MODULES.test(id) };

export default defineConfig({
  // Relative addresses let the page work from any folder of any host.
  base: './',
  plugins: [react(), codeFont, lessonSummaries, contentSecurityPolicy, offline],
  worker: { format: 'es', rolldownOptions: { treeshake } },
  // The largest chunk is the names of Unicode's characters, which only the `unicode` module downloads.
  build: {
    target: OLDEST_BROWSERS,
    outDir: 'dist/page',
    emptyOutDir: true,
    chunkSizeWarningLimit: 1600,
    rolldownOptions: { treeshake },
  },
});
