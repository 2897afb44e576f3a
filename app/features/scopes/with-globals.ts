import type { ScopeChainView, ScopeView } from '../../../interpreter';

/** The chain at the cursor, with the values that a run left in the main file's outermost scope. */
export function withGlobals(chain: ScopeChainView, globals: ScopeView | undefined): ScopeChainView {
  if (!globals?.place) return chain;
  const outermost = chain.scopes.findLast(({ place }) => place?.file === globals.place?.file);
  const left = new Map(globals.entries.map((entry) => [entry.name, entry]));
  const scopes = chain.scopes.map((scope) => {
    if (scope !== outermost) return scope;
    const entries = scope.entries.map((entry) => {
      const { value, variable, captures } = left.get(entry.name) ?? entry;
      return { ...entry, value, variable, captures };
    });
    return { ...scope, entries };
  });
  return { ...chain, scopes };
}
