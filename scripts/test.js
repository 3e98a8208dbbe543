import { spawn } from "node:child_process";
import { once } from "node:events";
import { installIfNeeded } from "./install.js";
import { inRoot, ROOT } from "./run.js";

const tool = (name) => inRoot("node_modules/.bin", name);

const STEPS = {
  build: [inRoot("scripts/build.js")],
  format: [tool("prettier"), "--check", "--log-level=warn", "."],
  lint: [tool("eslint"), "--max-warnings=0", "."],
  types: [tool("tsc")],
  unit: [tool("vitest"), "run"],
  browser: [tool("playwright"), "test"],
};

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !Object.hasOwn(STEPS, name));
if (unknown.length > 0) {
  console.error(`There is no step ${unknown.join(" or ")}. The steps are ${Object.keys(STEPS).join(", ")}.`);
  process.exit(2);
}
// The browser tests run the build, and the type check reads declarations that it writes.
const needsBuild = asked.includes("browser") || asked.includes("types");
const isWanted = (name) => asked.length === 0 || asked.includes(name) || (name === "build" && needsBuild);

const results = [];

/** Steps run side by side, so each one's output is printed whole when it ends. */
async function run(name) {
  if (!isWanted(name)) return true;
  console.log(`Starting ${name}…`);
  const startedAt = Date.now();
  const child = spawn(process.execPath, STEPS[name], { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"] });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const [code] = await once(child, "close");
  const line = `${name} ${code === 0 ? "passed" : "FAILED"} in ${Math.round((Date.now() - startedAt) / 1000)} s`;
  console.log(`\n=== ${line}\n${Buffer.concat(output)}`);
  results.push(line);
  if (code !== 0) process.exitCode = 1;
  return code === 0;
}

await installIfNeeded();
const built = run("build");
await Promise.all([
  built.then((isBuilt) => isBuilt && run("browser")),
  (async () => {
    for (const name of ["format", "lint", "unit"]) await run(name);
    if (await built) await run("types");
  })(),
]);
console.log(results.join("\n"));
