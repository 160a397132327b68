// The example plugins of 1.0.0, with their own tests, exactly as they were released.
await import("../fixtures/examples-1.0.0/backpack/test/backpack.test.js");
await import("../fixtures/examples-1.0.0/house-rules/test/house-rules.test.js");
await import("../fixtures/examples-1.0.0/pig/test/pig.test.js");
