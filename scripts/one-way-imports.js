// An ESLint rule that holds the shape described in docs/architecture.md.
import path from 'node:path';

const ROOT = path.join(import.meta.dirname, '..');

/**
 * What each part may import besides itself. `contract` is the `Language` interface and the table of languages.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  layout: ['feature', 'shared', 'surface', 'courseworkSurface'],
  feature: ['shared', 'surface', 'courseworkSurface'],
  shared: ['shared', 'surface', 'courseworkSurface'],
  api: ['surface'],
  cli: ['surface', 'courseworkSurface'],
  bench: ['surface', 'courseworkSurface', 'scripts'],
  courseworkSurface: ['coursework'],
  coursework: ['drawing', 'session', 'contract', 'parsing', 'engine', 'analysis', 'project', 'source'],
  surface: ['drawing', 'session', 'contract', 'parsing', 'engine', 'analysis', 'project', 'source'],
  session: ['drawing', 'contract', 'parsing', 'engine', 'core', 'analysis', 'project', 'source'],
  contract: ['language', 'parsing', 'engine', 'core', 'analysis', 'project', 'source'],
  language: ['drawing', 'contract', 'parsing', 'engine', 'core', 'analysis', 'project', 'source'],
  project: ['drawing', 'contract', 'source'],
  engine: ['drawing', 'core', 'analysis', 'project', 'source'],
  parsing: ['analysis', 'source'],
  analysis: ['source'],
  core: ['analysis', 'source'],
  drawing: ['source'],
  source: [],
};

// These use no API of a browser or of Node, so the interpreter runs the same in both.
const PORTABLE_PACKAGES = ['colord', 'colord/plugins/names', 'diff', 'fflate', 'unicode-name', 'valibot'];

/**
 * The files directly in `app` start the page, and count as layout. Every folder but `layout` and `features` is shared.
 * @param {string} entry
 * @param {string | undefined} inside
 */
function partOfPage(entry, inside) {
  if (entry === 'features') return { kind: 'feature', name: `app/features/${inside}`, portable: false };
  if (entry === 'layout' || inside === undefined) return { kind: 'layout', name: 'app/layout', portable: false };
  return { kind: 'shared', name: `app/${entry}`, portable: false };
}

/** @param {string} file */
function partOf(file) {
  const [top, second, third, fourth] = path.relative(ROOT, file).split(path.sep);
  if (top === 'app') return partOfPage(second, third);
  if (top === 'coursework') {
    const isSurface = second === undefined || path.parse(second).name === 'index';
    return {
      kind: isSurface ? 'courseworkSurface' : top,
      name: isSurface ? 'coursework/index.ts' : top,
      portable: true,
    };
  }
  if (top !== 'interpreter') return { kind: top, name: top, portable: false };
  if (second === undefined || path.parse(second).name === 'index')
    return { kind: 'surface', name: 'interpreter/index.ts', portable: true };
  if (second !== 'languages') return { kind: second, name: `interpreter/${second}`, portable: true };
  if (fourth === undefined) return { kind: 'contract', name: 'interpreter/languages', portable: true };
  return { kind: 'language', name: `interpreter/languages/${third}`, portable: true };
}

/** @type {import('eslint').Rule.RuleModule} */
export const oneWayImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = partOf(context.filename);

    /** @param {string} specifier */
    function problemWith(specifier) {
      if (!specifier.startsWith('.')) {
        const allowed = !importer.portable || PORTABLE_PACKAGES.includes(specifier);
        return allowed ? undefined : `The interpreter runs in every host, so it cannot import ${specifier}.`;
      }
      const imported = partOf(path.resolve(path.dirname(context.filename), specifier));
      const allowed =
        [importer.name, 'package.json'].includes(imported.name) || MAY_IMPORT[importer.kind]?.includes(imported.kind);
      return allowed ? undefined : `Imports go one way: ${importer.name} cannot import ${imported.name}.`;
    }

    return {
      /** @param {import('estree').Node & { source?: import('estree').Literal }} node */
      'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration'(node) {
        const message = typeof node.source?.value === 'string' && problemWith(node.source.value);
        if (message) context.report({ node, message });
      },
    };
  },
};
