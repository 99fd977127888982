import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useScratch } from '../test-support/run';
import { readFile } from './read-file';

const write = useScratch();
const read = (bytes) => readFile(join(write({ 'a.js': bytes }), 'a.js'));
const text = 'a = "é日本😀";\n';
const utf16 = (string) => Buffer.from(string, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(text)],
  ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
  ['UTF-16LE', utf16(text)],
  ['UTF-16LE with a mark', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(text).swap16()],
  ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16()],
])('reads %s', (_, bytes) => {
  expect(read(bytes)).toBe(text);
});

test('reads an empty file', () => {
  expect(read('')).toBe('');
});

test.each([
  ['a code page', Buffer.from('a;\r\nb = "é";', 'latin1'), 'not valid UTF-8', 2],
  ['UTF-16 that is cut short', utf16(`\uFEFF${text}`).subarray(0, -1), 'not valid UTF-16LE', 0],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'UTF-32', 0],
])('throws for %s', (_, bytes, reason, line) => {
  const diagnostic = expect.objectContaining({ line, message: expect.stringContaining(reason) });
  expect(() => read(bytes)).toThrow(expect.objectContaining({ diagnostic }));
});
