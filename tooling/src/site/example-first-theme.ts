// TypeDoc opens a page with a signature or a definition, and ours are long. This theme opens it with
// what the export does and an example.
import type { DeclarationReflection, Reflection } from 'typedoc';
import {
  MarkdownTheme,
  type MarkdownPageEvent,
  type MarkdownThemeContext,
} from 'typedoc-plugin-markdown';

const folded = (label: string, content: string): string =>
  `<details class="details custom-block"><summary>${label}</summary>\n\n${content}\n\n</details>`;

export class ExampleFirstTheme extends MarkdownTheme {
  override getRenderContext(page: MarkdownPageEvent<Reflection>): MarkdownThemeContext {
    const context = super.getRenderContext(page);
    const { signatures, signature, declaration, referenceMember } = context.partials;

    /** The summary and the examples of an export, and then the rest as `renderRest` writes it. */
    function exampleFirst(model: Reflection, renderRest: () => string): string {
      const { comment } = model;
      if (!comment) return renderRest();
      const lead = [comment.summary, ...comment.getTags('@example').map(({ content }) => content)];
      model.comment = Object.assign(comment.clone(), { summary: [] });
      model.comment.removeTags('@example');
      const rest = renderRest();
      model.comment = comment;
      return [...lead.map(context.helpers.getCommentParts), rest].join('\n\n');
    }

    context.partials.signatures = (model, options) => {
      if (model !== page.model) return signatures(model, options);
      const [first, ...others] = (model.signatures ?? []).map((overload, index) =>
        exampleFirst(overload, () => {
          const types = signature(overload, { headingLevel: 4, multipleSignatures: true });
          return index === 0 ? `## Signature\n\n${types}` : folded('Signature', types);
        }),
      );
      return [first, ...(others.length > 0 ? ['## Other ways to call it', ...others] : [])].join(
        '\n\n',
      );
    };
    // The signature shows the type, which can take many lines.
    context.partials.signatureReturns = ({ comment }) => {
      const text = comment?.getTag('@returns')?.content;
      return text ? `#### Returns\n\n${context.helpers.getCommentParts(text)}` : '';
    };
    context.partials.declaration = (model, options) =>
      model === page.model ?
        exampleFirst(model, () => `## Definition\n\n${declaration(model, { headingLevel: 4 })}`)
      : declaration(model, options);
    // In a package's index, a name that another package defines has a summary like the rest.
    context.partials.referenceMember = (model) => {
      const target = model.getTargetReflectionDeep() as DeclarationReflection;
      const comment = target.comment ?? target.signatures?.[0]?.comment;
      const summary = comment && context.helpers.getDescriptionForComment(comment);
      return `${summary ?? ''} ${referenceMember(model)}.`;
    };
    return context;
  }
}
