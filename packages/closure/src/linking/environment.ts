import type { Model } from '../model/model';
import { rangeOf } from '../program/editor';
import { report } from '../program/program';
import { fileOf, nodesOf } from '../program/source-file';
import { isMember, keyOf } from '../program/syntax';
import { metaGlobal } from './output-wrapper';

/** Replaces each read of `process.env.NODE_ENV`, so that the compiler drops the other branches. */
export function replaceNodeEnv({ files, resolver }: Model, value: string): void {
  for (const file of files) {
    for (const path of nodesOf([file], 'MemberExpression', 'OptionalMemberExpression')) {
      const isSet = path.key === 'left' && path.parent.type === 'AssignmentExpression';
      if (isSet || keyOf(path.node) !== 'NODE_ENV') continue;
      if (resolver.externalName(path) !== 'process.env.NODE_ENV') continue;
      file.editor.replace(rangeOf(path.node), JSON.stringify(value));
    }
  }
}

/** The keys of `import.meta` that a bundler fills in, and that are the same in every module. */
const SHARED_META_KEYS = ['env', 'hot', 'webpackHot'];

/** Leaves `import.meta.env` and its like to the output's wrapper, and gives the keys in use. */
export function linkImportMeta(model: Model): string[] {
  const keys = new Set<string>();
  for (const path of nodesOf(model.files, 'MetaProperty')) {
    if (path.node.meta.name !== 'import') continue;
    const key = isMember(path.parent) ? keyOf(path.parent) : undefined;
    if (key !== undefined && SHARED_META_KEYS.includes(key)) {
      keys.add(key);
      fileOf(path).editor.replace(rangeOf(path.parent), metaGlobal(key));
    } else {
      const message = `Of import.meta, only ${SHARED_META_KEYS.join(', ')} can be used: the rest describes a file that is no longer there after compiling.`;
      report(model, path, 'KEYTREE_UNSUPPORTED', message);
    }
  }
  return [...keys];
}

/**
 * Removes directives such as `'use client'`, which the compiler takes for useless code, and gives
 * those of the entries, which hold for the output.
 */
export function takeDirectives({ files }: Model): string[] {
  const kept = new Set<string>();
  for (const { root, editor, isImported } of files.filter(({ isModule }) => isModule)) {
    for (const directive of root.node.directives) {
      const { value } = directive.value;
      if (!/^use (client|server|strict)$/.test(value)) continue;
      editor.erase(rangeOf(directive));
      if (!isImported && value !== 'use strict') kept.add(value);
    }
  }
  return [...kept];
}
