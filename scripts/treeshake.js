// The page and the command need little of the interpreter on their main threads, and this lets the bundler leave out the rest.
export const treeshake = {
  /** @param {string} id */
  moduleSideEffects: (id) => !/\/(coursework|interpreter)\/index\.ts$/.test(id),
};
