// How generated code finds the method for a request. JavaScript inlines only short functions, so whatever seldom runs is
// moved into a helper of the module's.
import type { Request } from '../../core/core';
import { missing } from '../calls';
import { insideKey, mangle, publicKey } from '../keys';
import type { Runtime } from '../runtime';
import type { Method } from '../values';
import type { Context } from './context';

export class Dispatch {
  private readonly fallbacks = new Map<string, string>();
  private readonly helpers = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly runtime: Runtime,
  ) {}

  /** The code for the function to call, with the receiver and then the arguments. */
  callee({ selector, args, inside, outOfLine }: Request, receiver: string): string {
    if (inside) return `(${receiver}.${insideKey(selector)} ?? ${this.fallback(selector)})`;
    if (!outOfLine) return this.publicMethod(receiver, selector, this.context.seldom(this.finder(selector)));
    const name = outOfLine === 'shared' ? `send_${mangle(selector)}` : this.context.symbols.fresh('send');
    const parameters = Array.from({ length: args.length + 1 }, (_, index) => `a${index}`).join(', ');
    return this.context.seldom(
      this.helper(name, parameters, `${this.publicMethod('a0', selector, this.finder(selector))}(${parameters})`),
    );
  }

  /** Looking on the value itself first lets the optimiser drop the rest wherever it has seen only objects. */
  private publicMethod(receiver: string, selector: string, find: string): string {
    const key = publicKey(selector);
    // The optimiser inlines a number's or a string's method only if no call is needed to find it.
    const ofPrimitive = (['string', 'number'] as const)
      .filter((type) => this.runtime[type].table[key] !== undefined)
      .map((type) => `typeof ${receiver} === '${type}' ? ${type}s.${key} : `);
    return `((${receiver}).${key} ?? (${ofPrimitive.join('')}${find}(${receiver})))`;
  }

  private finder(selector: string): string {
    const table = `(typeof value === 'boolean' ? booleans : methodsOf(value))`;
    return this.helper(
      `find_${mangle(selector)}`,
      'value',
      `${table}.${publicKey(selector)} ?? ${this.fallback(selector)}`,
    );
  }

  /**
   * The method that a request falls back on when the receiver has none. It is fetched by a call, because JavaScript's
   * optimiser drops a branch whose call has never been made, and can then inline the real method.
   */
  private fallback(selector: string): string {
    const missingMethod = (): Method => missing(selector);
    if (!this.fallbacks.has(selector))
      this.fallbacks.set(selector, `${this.context.symbols.constant(missingMethod)}()`);
    return this.fallbacks.get(selector) as string;
  }

  private helper(name: string, parameters: string, result: string): string {
    if (!this.helpers.has(name)) this.context.hoisted.push(`function ${name}(${parameters}) {\nreturn ${result};\n}`);
    this.helpers.add(name);
    return name;
  }
}
