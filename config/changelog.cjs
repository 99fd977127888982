// The changelog of Changesets, without its "Updated dependencies". It would write that line for a
// library whose range for core stays as it was. `release:version` adds a line where one rises.
const { default: changelog } = require('@changesets/cli/changelog');

module.exports = { ...changelog, getDependencyReleaseLine: async () => '' };
