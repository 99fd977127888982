// docs/editor.md says that a published constant takes its options as a second type argument.
import { expect, test } from 'vitest';
import { openInEditor } from './editor';
import { compile } from './redux/compile';

const library = `
  import { deepKeyMirror, type Mirror } from '@keytree/mirror';
  import { generateCreatorTree, type CreatorTree } from '@keytree/redux';

  const tree = { cart: { clear: null } } as const;
  const style = { prefix: 'shop', keyJoinString: ':' } as const;
  export const Event: Mirror<typeof tree, typeof style> = deepKeyMirror(tree, style);
  export const creators: CreatorTree<typeof tree, typeof style> = generateCreatorTree(tree, style);`;

test('a mirror and a creator tree keep their options under isolatedDeclarations', () => {
  const { errors, declarations } = compile(library, true, { isolatedDeclarations: true });
  expect(errors).toEqual([]);

  const editor = openInEditor(
    `import { creators, Event } from './library';
    const ‸all = [Event.cart.clear, creators.cart.clear.type] as const;`,
    declarations,
  );
  expect(editor.hover()).toBe('const all: readonly ["shop:cart:clear", "shop:cart:clear"]');
});
