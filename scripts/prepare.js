// npm runs this before it packs the portal or installs it from git, and both need the release build. It also runs it
// after `npm install` in a checkout, which does not: there, `npm start` builds when it has to.
import { realpathSync } from "node:fs";
import { build } from "./build.js";
import { ROOT } from "./run.js";

const { npm_command: command, npm_config_local_prefix: project = ROOT } = process.env;
const isPacking = command === "pack" || command === "publish" || realpathSync(project) !== ROOT;

if (isPacking) await build({ isRelease: true });
