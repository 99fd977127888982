import ts from 'typescript';
import type { Claim } from './claims';
import { compilerOptions } from './compile';

/** What goes before and after a claim's expression. `__claims` is defined in `worker.js`. */
function wrapperOf(claim: Claim): [string, string] {
  if ('literal' in claim) return [`{ __claims.gave(${claim.line}, (`, `), (${claim.literal})); }`];
  const expected = JSON.stringify({ name: claim.errorName, message: claim.errorMessage });
  return [
    'try { ',
    `; __claims.didNotThrow(${claim.line}); } ` +
      `catch (error) { __claims.threw(${claim.line}, error, ${expected}); }`,
  ];
}

/** The example as JavaScript that tests its own claims, with a source map to its lines. */
export function instrument(source: ts.SourceFile, claims: Claim[], isCommonJs: boolean): string {
  const edits = claims.flatMap((claim) => {
    const { statement } = claim;
    const [before, after] = wrapperOf(claim);
    return [
      { start: statement.getStart(), end: statement.getStart(), text: before },
      { start: statement.expression.end, end: statement.end, text: after },
    ];
  });
  // From the end, so that no edit moves another; a claim may be inside another's statement.
  const code = edits
    .sort((a, b) => b.start - a.start)
    .reduce(
      (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
      source.text,
    );

  const module = isCommonJs ? ts.ModuleKind.CommonJS : ts.ModuleKind.ESNext;
  return ts.transpileModule(code, {
    fileName: source.fileName,
    compilerOptions: { ...compilerOptions, module, inlineSourceMap: true },
  }).outputText;
}
