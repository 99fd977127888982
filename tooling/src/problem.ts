/** What a check found wrong. The file is named from the repository's root. */
export interface Problem {
  file: string;
  line?: number;
  message: string;
}

/** Formats a problem in the way that editors and terminals turn into a link. */
export function formatProblem({ file, line, message }: Problem): string {
  return `${line === undefined ? file : `${file}:${line}`}: ${message}`;
}
