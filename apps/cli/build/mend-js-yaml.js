// Under Node 20, an object that starts with a spread and adds keys gets a new hidden class each time. js-yaml makes its
// state so, and from the fifth file on it parses at less than half its speed. A key before the spread cures that.
const STATE = /(?<=const state = \{\s*)(?=\.\.\.DEFAULT_PARSER_OPTIONS,)/;

export const mendJsYaml = {
  name: "mend-js-yaml",
  transform: {
    filter: { id: /js-yaml\.mjs$/ },
    handler(code) {
      if (!STATE.test(code)) throw new Error("js-yaml makes its state in another way now; is this mend still needed?");
      // The spread replaces this value, so the parser works as before.
      return code.replace(STATE, "maxDepth: 0, ");
    },
  },
};
