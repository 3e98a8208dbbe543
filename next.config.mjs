/** @type {import("next").NextConfig} */
const config = {
  output: "standalone",
  // Found from the lockfile otherwise, which may be that of a folder above the checkout.
  outputFileTracingRoot: import.meta.dirname,
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm test` checks types, and a build that does so too takes twice as long.
  typescript: { ignoreBuildErrors: true },
  // Loaded by Node once a process, not once a bundle. It also keeps them out of the time of a build.
  serverExternalPackages: ["@node-rs/argon2", "@react-pdf/renderer", "nodemailer", "pg", "pg-boss", "pino", "piscina"],
  experimental: {
    authInterrupts: true,
    agentUpgrade: false,
    turbopackSourceMaps: process.env.NODE_ENV !== "production",
  },
  agentRules: false,
};

export default config;
