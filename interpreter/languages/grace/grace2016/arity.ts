// How the arguments of a request are shared out among parameters, when some parts end in a `*` parameter.
import { partsOf } from '../selectors';

/** Whether a method that is declared with the first selector takes the arguments of a request with the second. */
export function accepts(declared: string, variadic: readonly boolean[], requested: string): boolean {
  const own = partsOf(declared);
  const given = partsOf(requested);
  return (
    own.length === given.length &&
    own.every(
      ({ name, arity }, at) =>
        name === given[at].name && (variadic[at] ? given[at].arity >= arity - 1 : given[at].arity === arity),
    )
  );
}

/** One argument for each parameter. Whatever follows the request's own arguments is passed on. */
export function gathered<Argument>(
  declared: string,
  variadic: readonly boolean[],
  requested: string,
  args: readonly Argument[],
  gather: (surplus: Argument[]) => Argument,
): Argument[] {
  const waiting = [...args];
  const given = partsOf(requested);
  const shared = partsOf(declared).flatMap(({ arity }, at) => {
    const own = waiting.splice(0, given[at].arity);
    return variadic[at] ? [...own.slice(0, arity - 1), gather(own.slice(arity - 1))] : own;
  });
  return [...shared, ...waiting];
}
