// Quick test files share the modules that are loaded, because loading the library takes longer than most of them run.
// This runs around each of them, and undoes what one file could leave behind for the next.
import { afterAll, vi } from 'vitest';

const countNodeTypes = async () => (await import('../../src/nodes/registry.js')).nodeTypes().length;
const before = await countNodeTypes();

afterAll(async () => {
  vi.useRealTimers().restoreAllMocks().unstubAllGlobals().unstubAllEnvs();
  // A custom node cannot be unregistered, so the next file loads the library afresh.
  if ((await countNodeTypes()) !== before) vi.resetModules();
});
