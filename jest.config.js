module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  transform: { "\\.[jt]s$": "<rootDir>/test/support/transform.js" },
  // These two ship only as ES modules.
  transformIgnorePatterns: ["/node_modules/(?!linebreak/|unicode-trie/)"],
  testTimeout: 120_000,
};
