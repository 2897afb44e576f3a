/** The only way that a program's name gets into generated code. Distinct names stay distinct. */
export const mangle = (name: string): string =>
  name.replace(/[^A-Za-z0-9_]/g, (unit) => `$${unit.charCodeAt(0).toString(36)}$`);

/** The property that holds a method for requests from anywhere. The prefix keeps it apart from the host's own. */
export const publicKey = (selector: string): string => `m_${mangle(selector)}`;

/** The property that holds a method for requests from the object itself. */
export const insideKey = (selector: string): string => `i_${mangle(selector)}`;
