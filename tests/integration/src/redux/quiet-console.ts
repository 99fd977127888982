import { afterEach, beforeEach, expect, vi } from 'vitest';

/** Fails each test of a file that warns on the console, as Redux Toolkit's checks and React do. */
export function expectQuietConsole(): void {
  let complaints: unknown[];
  beforeEach(() => {
    complaints = [];
    for (const level of ['warn', 'error'] as const) {
      vi.spyOn(console, level).mockImplementation((message) => complaints.push(message));
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(complaints).toEqual([]);
  });
}
