import { parseArgs } from 'node:util';
import { isValidIdentifier } from '@babel/types';
import type { CompileOptions } from '../types';

export const USAGE = `Usage: keytree-closure FILE... [OPTIONS] [-- COMPILER_FLAGS]

Type-checks React code and compiles it in Closure Compiler's advanced mode.
The files that a FILE imports are found from it.

  --out FILE          write the code to FILE and its source map to FILE.map,
                      instead of the code to standard output
  --external NAME     leave the imports of a package or a file as imports;
                      * matches any text, as in '*.css'; may be repeated
  --global NAME       allow a global that another script or your bundler defines;
                      may be repeated
  --keep-properties   rename no property
  --node-env VALUE    replace process.env.NODE_ENV with VALUE (default: production)
  --checks-only       report diagnostics, and make no code
  --json              print { code, map, diagnostics } to standard output
  --help              print this text

The exit status is 0 on success, even with warnings, 1 after an error, and 2 for wrong arguments.
To fail on a type warning, add: -- --jscomp_error=checkTypes
`;

export interface Arguments {
  readonly files: readonly string[];
  readonly out: string | undefined;
  readonly json: boolean;
  readonly help: boolean;
  readonly options: Omit<CompileOptions, 'sources'>;
}

/** Throws, with a message for the user, if the arguments make no sense. */
export function parseArguments(argv: readonly string[]): Arguments {
  const split = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const { values, positionals: files } = parse(argv.slice(0, split));
  const { out, 'checks-only': checksOnly = false, json = false, help = false } = values;
  if (files.length === 0 && !help) throw new Error('Name at least one file to compile.');
  if (out === '') throw new Error('--out needs a file name.');
  if (out !== undefined && checksOnly)
    throw new Error('--checks-only makes nothing for --out to write.');
  const { external, 'keep-properties': keepProperties, 'node-env': nodeEnv } = values;
  if (external?.includes('')) throw new Error('--external needs a package name or a pattern.');
  const { global: globals } = values;
  const wrong = globals?.find((name) => !isValidIdentifier(name));
  if (wrong !== undefined)
    throw new Error(`--global needs one variable's name, but got "${wrong}".`);
  const flags = argv.slice(split + 1);
  return {
    files,
    out,
    json,
    help,
    options: { checksOnly, external, globals, keepProperties, nodeEnv, flags },
  };
}

const OPTIONS = {
  out: { type: 'string' },
  external: { type: 'string', multiple: true },
  global: { type: 'string', multiple: true },
  'keep-properties': { type: 'boolean' },
  'node-env': { type: 'string' },
  'checks-only': { type: 'boolean' },
  json: { type: 'boolean' },
  help: { type: 'boolean' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

function parse(args: string[]): Parsed {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (cause) {
    // Node's own advice is to put a file name after `--`, which here is where the flags go.
    const advice = ". The compiler's flags go after --.";
    throw new Error((cause as Error).message.replace(/\. To specify a positional.*/s, advice), {
      cause,
    });
  }
}
