import { defineConfig } from "vitest/config";

export default defineConfig({
  // Many tests start real processes and servers, which is slow on a small shared machine.
  test: { include: ["test/**/*.test.ts"], testTimeout: 60_000, hookTimeout: 120_000 },
});
