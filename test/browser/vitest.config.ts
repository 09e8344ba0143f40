import { defineConfig } from 'vitest/config';

// The limits only end a run that has gone wrong. No test depends on how fast the machine is.
export default defineConfig({
  test: {
    include: ['test/browser/*.browser.ts'],
    testTimeout: 240_000,
    hookTimeout: 240_000,
    expect: { poll: { timeout: 90_000 } },
  },
});
