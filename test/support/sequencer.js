// With no earlier run to go by, Jest starts the largest files first. The slowest suites are small files, and one that
// starts last leaves the other cores idle.
const Sequencer = require("@jest/test-sequencer").default;

const SLOW = /browser\.test|[\\/]corpus|[\\/]word[\\/]/;

module.exports = class extends Sequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const isSlow = ({ path }) => SLOW.test(path);
    return [...sorted.filter(isSlow), ...sorted.filter((test) => !isSlow(test))];
  }
};
