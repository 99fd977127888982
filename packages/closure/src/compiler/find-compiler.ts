import { createRequire } from 'node:module';
import process from 'node:process';
import { pathToFileURL } from 'node:url';

/** The path of the compiler's native binary, which needs no Java. */
export async function findCompiler(): Promise<string> {
  const { getNativeImagePath } = (await import(pathToFileURL(findUtilities()).href)) as {
    getNativeImagePath(): string | undefined;
  };
  const binary = getNativeImagePath();
  if (binary === undefined) {
    throw new Error(
      `compile: google-closure-compiler has no native binary for ${process.platform} on ${process.arch}. If it was installed without its optional dependencies, install it again with them.`,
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
