import { afterAll, vi } from "vitest";

// Test files share a process, so none may leave its settings or clock to the next.
afterAll(() => {
  vi.unstubAllEnvs().useRealTimers();
});
