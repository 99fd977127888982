import { join } from 'node:path';
import { slug } from 'github-slugger';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { readEntryPoints, root } from '../../workspace';
import { addressOf, MANUAL, SOURCE_FOLDER, UNSEARCHED } from '../contents';

const sidebarOf = (sections: typeof MANUAL, collapsed: boolean): DefaultTheme.SidebarItem[] =>
  Object.entries(sections).map(([text, pages]) => ({
    text,
    collapsed,
    items: Object.entries(pages).map(([file, text]) => ({ text, link: addressOf(file) })),
  }));

const reference = readEntryPoints().map(({ specifier }) => ({
  text: specifier,
  link: `${specifier.replace('@keytree', '/reference')}/`,
}));

const unsearched = Object.values(UNSEARCHED).flatMap(Object.keys).map(addressOf);

export default defineConfig({
  title: 'keytree',
  description:
    'Name a thing once, as a key in a nested object, and get its path as a typed string.',
  // The folder that the site is served from, such as /keytree/ on GitHub Pages.
  base: process.env.SITE_BASE ?? '/',
  srcDir: SOURCE_FOLDER,
  outDir: join(root, 'tooling', 'dist', 'site'),
  cacheDir: join(root, 'tooling', 'dist', 'site-cache'),
  markdown: {
    // An example's result stands in a comment, which the usual dark theme makes too faint.
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    // The pages link to the anchors that GitHub gives their headings.
    anchor: { slugify: (heading) => slug(heading) },
    config(md) {
      // Vue would run the `{{count}}` in a piece of inline code.
      md.renderer.rules.code_inline = (tokens, index) =>
        `<code v-pre>${md.utils.escapeHtml(tokens[index]?.content ?? '')}</code>`;
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    // An export's page is not in the sidebar, so it has no next page.
    if (relativePath.startsWith('reference/'))
      Object.assign(frontmatter, { prev: false, next: false });
  },
  themeConfig: {
    nav: [
      { text: 'Getting started', link: addressOf('docs/guide.md') },
      { text: 'Reference', link: '/reference/' },
    ],
    sidebar: [
      ...sidebarOf(MANUAL, false),
      { text: 'Reference', collapsed: false, items: reference },
      ...sidebarOf(UNSEARCHED, true),
    ],
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: {
          options: {
            // A word also matches those that start with it, so "a" would match nearly every section.
            processTerm: (word) =>
              /^(an?|the|of|to|in|with|how|do|i)$/i.test(word) ? null : word.toLowerCase(),
          },
        },
        _render(source, env, md) {
          if (unsearched.includes(`/${env.relativePath}`)) return '';
          // A page of the reference is found by its name and its summary, and not by its types.
          const [lead = ''] = source.split('\n## ');
          return md.render(env.relativePath.startsWith('reference/') ? lead : source, env);
        },
      },
    },
  },
});
