import { expect, test, vi } from 'vitest';
import { findCompiler } from './find-compiler';

vi.mock('node:process', () => ({ default: { platform: 'darwin', arch: 'x64' } }));

test('on an Intel Mac, the error lists the platforms that work', async () => {
  await expect(findCompiler()).rejects.toThrow(
    /no native binary for darwin x64\. It has one for Linux .*, macOS on Apple silicon .* and Windows/,
  );
});
