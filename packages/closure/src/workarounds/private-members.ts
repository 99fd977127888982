import type { NodePath } from '@babel/traverse';
import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { noted } from '../program/notes';
import { nodesOf } from '../program/source-file';
import { docTargetOf } from '../program/syntax';

/** What the variable that holds a private member's symbol starts with. */
const PREFIX = 'keytree$private';

/**
 * Writes each `#name`, which the compiler cannot read, as a symbol. Like a private member, a symbol
 * is hidden from `Object.keys` and from JSON, and cannot clash with a member of another class.
 */
export function lowerPrivateMembers({ files, notes }: Model): void {
  files.forEach((file, fileIndex) => {
    const { code, editor } = file;
    const symbols = new Set<string>();
    for (const path of nodesOf([file], 'PrivateName')) {
      const { name } = path.node.id;
      const owner = path.findParent((it) => declares(it, name)) as NodePath;
      const symbol = `${PREFIX}${fileIndex}_${owner.node.start}_${name}`;
      symbols.add(symbol);
      const range = rangeOf(path.node);
      const { parent } = path;
      if (parent.type === 'BinaryExpression') editor.replace(range, symbol);
      else editor.replace(range, `[${symbol}]`);

      if (path.key === 'key') {
        // A bracket would continue a previous field that has no semicolon.
        const previous = path.parentPath.getPrevSibling().node;
        if (previous && code[rangeOf(previous).end - 1] !== ';') {
          editor.wrap(rangeOf(previous), '', noted(notes, path, ';'));
        }
        editor.annotate(docTargetOf(owner), '@unrestricted');
      } else if (!('optional' in parent && parent.optional) && path.key === 'property') {
        const dot = code.lastIndexOf('.', range.start);
        editor.replace({ start: dot, end: dot + 1 }, '');
      }
    }
    for (const symbol of symbols) {
      editor.addFirstLine(noted(notes, file.root, `const ${symbol} = Symbol();`));
    }
  });
}

function declares({ node }: NodePath, name: string): boolean {
  if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return false;
  return node.body.body.some(
    (member) => 'key' in member && member.key.type === 'PrivateName' && member.key.id.name === name,
  );
}
