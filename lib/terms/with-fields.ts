/**
 * `{ ...base, ...fields }` for objects that are made by the thousand. In Node 20, a spread that is followed by a new
 * field gives each object a hidden class of its own, which slows every function that reads it.
 */
export const withFields = <Base extends object, const Fields extends object>(
  base: Base,
  fields: Fields,
): Base & Fields => Object.assign({}, base, fields);
