import path from "node:path";

/** A path inside the installed package or the checkout. The bin names that folder, since bundled code cannot tell. */
export const appPath = (...parts: string[]): string =>
  path.join(/* turbopackIgnore: true */ process.env.DENKI_APP_ROOT ?? process.cwd(), ...parts);

/** The place on disk of a file in a dependency, such as a font. It is hidden from bundlers, which would rewrite it. */
export const dependencyPath = (specifier: string): string =>
  process.getBuiltinModule("node:module").createRequire(appPath("package.json")).resolve(specifier);
