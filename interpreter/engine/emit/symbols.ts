import type { Label, Site, Variable } from '../../core/core';
import { missing } from '../calls';
import { mangle } from '../mangle';
import type { Method } from '../values';

/** The names in one module's generated code, and the tables that keep the program's own text out of it. */
export class Symbols {
  readonly constants: unknown[] = [];
  readonly sites: Site[] = [];
  /** Names declared once for the whole module. */
  readonly globals = new Set<string>();
  readonly variables = new Map<string, Variable>();
  private readonly constantNames = new Map<unknown, string>();
  private readonly standIns = new Map<string, string>();
  private readonly siteIndexes = new Map<Site, number>();
  private readonly names = new Map<Variable | Label, string>();
  private count = 0;

  fresh(prefix: string): string {
    return `${prefix}${++this.count}`;
  }

  constant(value: unknown): string {
    if (value === undefined || typeof value === 'boolean') return String(value);
    if (typeof value === 'number') return value < 0 || Object.is(value, -0) ? `(-${-value})` : String(value);
    if (!this.constantNames.has(value)) this.constantNames.set(value, `k${this.constants.push(value) - 1}`);
    return this.constantNames.get(value) as string;
  }

  /**
   * The method that a request falls back on when the receiver has none. It is fetched by a call, because the host's
   * optimiser drops a branch whose call has never been made, and can then inline the real method.
   */
  standIn(selector: string): string {
    const missingMethod = (): Method => missing(selector);
    if (!this.standIns.has(selector)) this.standIns.set(selector, `${this.constant(missingMethod)}()`);
    return this.standIns.get(selector) as string;
  }

  site(site: Site): number {
    if (!this.siteIndexes.has(site)) this.siteIndexes.set(site, this.sites.push(site) - 1);
    return this.siteIndexes.get(site) as number;
  }

  variable(variable: Variable): string {
    if (!this.names.has(variable)) {
      const name = `${this.fresh('v')}_${mangle(variable.name)}`;
      this.names.set(variable, name);
      this.variables.set(name, variable);
    }
    return this.names.get(variable) as string;
  }

  label(label: Label): string {
    if (!this.names.has(label)) this.names.set(label, this.fresh('l'));
    return this.names.get(label) as string;
  }
}
