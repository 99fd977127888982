import { createRequire } from 'node:module';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

/** Where the compiler's binaries run. Windows on Arm emulates the one for x64. */
const PLATFORMS = ['linux x64', 'linux arm64', 'darwin arm64', 'win32 x64', 'win32 arm64'];

/** The path of the compiler's native binary, which needs no Java. */
export async function findCompiler(): Promise<string> {
  const platform = `${process.platform} ${process.arch}`;
  if (!PLATFORMS.includes(platform)) {
    throw new Error(
      `compile: google-closure-compiler has no native binary for ${platform}. It has one for Linux (x64 and arm64), macOS on Apple silicon (arm64) and Windows (x64). Elsewhere, use transform() and run the compiler on Java.`,
    );
  }
  const { getNativeImagePath } = (await import(pathToFileURL(findUtilities()).href)) as {
    getNativeImagePath(): string | undefined;
  };
  const binary = getNativeImagePath();
  if (binary === undefined) {
    throw new Error(
      `compile: google-closure-compiler is missing its native binary for ${platform}. If it was installed without its optional dependencies, install it again with them.`,
    );
  }
  return binary;
}

function findUtilities(): string {
  try {
    return createRequire(import.meta.url).resolve('google-closure-compiler/lib/utils.js');
  } catch (cause) {
    throw new Error(
      'compile: google-closure-compiler is not installed. It is a peer dependency: run "npm install --save-dev google-closure-compiler".',
      { cause },
    );
  }
}
