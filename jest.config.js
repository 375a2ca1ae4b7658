const { availableParallelism } = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  moduleFileExtensions: ["ts", "tsx", "js", "mjs", "cjs", "json", "node"],
  transform: { "\\.[jt]sx?$": "<rootDir>/test/support/transform.js" },
  // These ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!(unicode-trie|fontkit|restructure|dfa|unicode-properties|brotli)/)"],
  // The slow suites mostly wait for Chromium or LibreOffice, so a second worker pays even on two cores.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  testSequencer: "<rootDir>/test/support/sequencer.js",
  // Office.js timers outlive a suite, and still use the globals that it set.
  testEnvironmentOptions: { globalsCleanup: "off" },
  testTimeout: 120_000,
};
