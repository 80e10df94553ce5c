import { editCases, lines } from "#support/edit-cases.js";

editCases("ini:python", {
  "a # in the old value goes with it": {
    given: lines("[db]", "password = old#tail"),
    set: { "db.password": "fresh" },
    expect: lines("[db]", "password = fresh"),
  },
  "a key with a colon is found in any case, and a new key follows its form": {
    given: lines("[metadata]", "name: demo", "url:"),
    set: { "metadata.Name": "other", "metadata.url": "x", "metadata.version": "2" },
    expect: lines("[metadata]", "name: other", "url: x", "version: 2"),
  },
  "a number takes the place of a word, with no hint": {
    given: lines("[s]", 'a = "word"'),
    set: { "s.a": "18" },
    expect: lines("[s]", "a = 18"),
  },
  "line breaks become indented lines": {
    given: lines("[testenv]", "deps = pytest", "commands = pytest"),
    set: { "testenv.deps": "\npytest\ncoverage>=7" },
    expect: lines("[testenv]", "deps =", "    pytest", "    coverage>=7", "commands = pytest"),
  },
  "a line is added to a value, and the comments in it stay": {
    given: lines("[testenv]", "deps =", "  pytest", "  # pinned", "  rich==13"),
    set: { "testenv.deps[]": "coverage" },
    expect: lines("[testenv]", "deps =", "  pytest", "  # pinned", "  rich==13", "  coverage"),
  },
  "the comments in a replaced value stay": {
    given: lines("[testenv]", "deps =", "  pytest", "  # pinned", "  rich==13"),
    set: { "testenv.deps": "nose" },
    expect: lines("[testenv]", "deps = nose", "  # pinned"),
  },
  "further names of a path belong to the section": {
    given: lines("[options]", "zip_safe = no"),
    set: { "options.extras_require.dev": "pytest" },
    expect: lines("[options]", "zip_safe = no", "", "[options.extras_require]", "dev = pytest"),
  },
  "a value that would lose its spaces is refused": {
    given: lines("[s]", "a = 1"),
    set: { "s.a": " x" },
    says: /^error: .*white space/,
  },
  "a key of an AWS block is changed, and one is added": {
    given: lines("[default]", "s3 =", "  max_queue_size = 10", "region = eu-west-1"),
    set: { "default.s3.max_queue_size": "20", "default.s3.max_bandwidth": "5MB/s", "default.output": "json" },
    expect: lines(
      "[default]",
      "s3 =",
      "  max_queue_size = 20",
      "  max_bandwidth = 5MB/s",
      "region = eu-west-1",
      "output = json",
    ),
  },
  "an AWS block is made": {
    given: lines("[profile work]", "region = eu-west-1"),
    set: { "profile work.s3.max_queue_size": "20" },
    expect: lines("[profile work]", "region = eu-west-1", "s3 =", "    max_queue_size = 20"),
  },
  "a key is added beside a block that is all its section has": {
    given: lines("[default]", "s3 =", "  max_queue_size = 10", "", "[profile b]", "output = text"),
    set: { "default.region": "x" },
    expect: lines("[default]", "s3 =", "  max_queue_size = 10", "region = x", "", "[profile b]", "output = text"),
  },
  "an AWS block goes with its last key": {
    given: lines("[default]", "s3 =", "  max_queue_size = 10", "region = eu-west-1"),
    unset: "default.s3.max_queue_size",
    expect: lines("[default]", "region = eu-west-1"),
  },
  "a % that starts no reference is warned of": {
    given: lines("[s]", "a = x"),
    set: { "s.a": "100% typed" },
    expect: lines("[s]", "a = 100% typed"),
    says: /^warning: configparser fails .* %% is a percent sign$/,
  },
  "a % is text where the program reads it so": {
    given: lines("[pytest]"),
    name: "pytest.ini",
    set: { "pytest.log_date_format": "%H:%M" },
    expect: lines("[pytest]", "log_date_format = %H:%M"),
  },
  "a section that only the path suggests is warned of": {
    given: lines("[hooks]"),
    set: { "hooks.black.type": "x" },
    expect: lines("[hooks]", "", "[hooks.black]", "type = x"),
    says: /^warning: this starts the section "hooks.black"/,
  },
  "neither a string nor a list gets a hint": {
    given: lines("[s]"),
    set: { "s.a": '"18"', "s.b": '["x", "y"]' },
    type: "json",
    expect: lines("[s]", "a = 18", "b =", "    x", "    y"),
  },
  "a file that has hints gets another": {
    given: lines("[s]", "# confshift: null", "n ="),
    set: { "s.a": "18" },
    type: "string",
    expect: lines("[s]", "# confshift: null", "n =", "# confshift: string", "a = 18"),
  },
});
