import type { Element, ElementContent, Root as HtmlTree, RootContent } from 'hast';
import { fromHtml } from 'hast-util-from-html';
import katex from 'katex';
import type { Root as MarkdownTree } from 'mdast';
import { SKIP, visit } from 'unist-util-visit';
import type { VFile } from 'vfile';
import { splitDecimals } from '../../i18n/decimals.ts';
import { defaultDisplay } from '../../i18n/display.ts';
import { languageOf } from '../../i18n/text.ts';
import { slim } from '../../components/equation/slim.ts';
import { withPlainSubscripts } from '../../components/equation/subscripts.ts';

/** `## Size [#size]` gives a heading an anchor that is the same in every language. */
export function remarkAnchors(): (tree: MarkdownTree) => void {
  return (tree) =>
    visit(tree, 'heading', (heading) => {
      const last = heading.children.at(-1);
      const match = last?.type === 'text' && /\s*\[#([\w-]+)\]$/.exec(last.value);
      if (!match) return;
      last.value = last.value.slice(0, match.index);
      heading.data = { ...heading.data, hProperties: { id: match[1] } };
    });
}

/** Typesets what remark-math found, as lightly as the widgets do. Invalid TeX fails the build. */
export function rehypeMath(): (tree: HtmlTree, file: VFile) => void {
  const codeOf = (element: Element): ElementContent | undefined =>
    element.tagName === 'pre' ? element.children[0] : element;
  return (tree, file) =>
    visit(tree, 'element', (element, index = 0, parent) => {
      const code = codeOf(element);
      if (code?.type !== 'element' || !String(code.properties.className).includes('language-math'))
        return undefined;
      const tex = code.children.map((child) => (child.type === 'text' ? child.value : '')).join('');
      try {
        const html = slim(katex.renderToString(withPlainSubscripts(tex), { displayMode: code !== element }));
        parent?.children.splice(
          index,
          1,
          ...(fromHtml(html, { fragment: true }).children as ElementContent[]),
        );
      } catch (cause) {
        throw new Error(`${file.path}:${element.position?.start.line}: invalid TeX. ${String(cause)}`, {
          cause,
        });
      }
      return SKIP;
    });
}

/** A line never ends inside `600 000` or before a per cent sign. Goes before `rehypeMath`. */
export function rehypeUnbrokenNumbers(): (tree: HtmlTree) => void {
  return (tree) =>
    visit(tree, (node) => {
      if (node.type === 'element' && node.tagName === 'code') return SKIP;
      if (node.type === 'text') node.value = node.value.replace(/ (?=%)|(?<=\d) (?=\d{3}\b)/g, '\u00a0');
      return undefined;
    });
}

/** Lessons are written with decimal points; this marks them, so that they can take the reader's mark. */
export function rehypeDecimals(): (tree: HtmlTree, file: VFile) => void {
  return (tree, file) => {
    const { decimal } = defaultDisplay(languageOf(/[\\/](?:lessons|pages)[\\/](\w+)/.exec(file.path)?.[1]));
    const numberText = (number: string): ElementContent => ({
      type: 'text',
      value: number.replace('.', decimal),
    });
    const marked = (number: string): Element => ({
      type: 'element',
      tagName: 'span',
      properties: { dataDecimal: '' },
      children: [numberText(number)],
    });
    visit(tree, (node, index = 0, parent) => {
      if (node.type === 'element' && ['code', 'svg'].includes(node.tagName)) return SKIP;
      if (node.type !== 'text' || !parent) return undefined;
      const texts = splitDecimals(node.value);
      if (parent.type === 'element' && parent.tagName === 'mn' && texts[1] === node.value) {
        parent.properties.dataDecimal = '';
        parent.children[index] = numberText(node.value);
        return SKIP;
      }
      const pieces = texts.map((piece, place): ElementContent =>
        place % 2 ? marked(piece) : { type: 'text', value: piece },
      );
      parent.children.splice(index, 1, ...pieces);
      return [SKIP, index + pieces.length];
    });
  };
}

/** Wraps what follows each main heading of a lesson in one block, which the browser can pass over whole: see page.css. */
export function rehypeParts(): (tree: HtmlTree, file: VFile) => void {
  return (tree, file) => {
    if (!/[\\/]content[\\/]lessons[\\/]/.test(file.path)) return;
    let part: Element | undefined;
    tree.children = tree.children.flatMap((node): RootContent[] => {
      if (node.type === 'element' && node.tagName === 'h2') {
        part = { type: 'element', tagName: 'div', properties: { className: ['lesson-part'] }, children: [] };
        return [node, part];
      }
      // Imports must stay at the top level.
      if (!part || (node.type as string) === 'mdxjsEsm') return [node];
      part.children.push(node as ElementContent);
      return [];
    });
  };
}
