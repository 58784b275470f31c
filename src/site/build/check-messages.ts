import type { Node, ObjectExpression, Property } from 'estree';
import { walk } from 'estree-walker';
import { plainSymbol, splitSymbols } from '../../i18n/symbol.ts';
import { LANGUAGES, PLACEHOLDER } from '../../i18n/text.ts';

function wordingOf(value: Property['value']): string | undefined {
  if (value.type === 'TemplateLiteral') return value.quasis.map((part) => part.value.cooked).join('x');
  return value.type === 'Literal' && typeof value.value === 'string' ? value.value : undefined;
}

function problemOf({ properties }: ObjectExpression): string | undefined {
  const wordings = LANGUAGES.map((language) => {
    const property = properties.find(
      (candidate): candidate is Property =>
        candidate.type === 'Property' &&
        candidate.key.type === 'Identifier' &&
        candidate.key.name === language,
    );
    return property ? wordingOf(property.value) : '';
  });
  const quoted = wordings.find(Boolean);
  if (!quoted) return undefined;
  const missing = LANGUAGES.find((_, index) => wordings[index]?.trim() === '');
  if (missing) return `"${quoted}" has no "${missing}" wording.`;
  const written = wordings.filter((wording) => wording !== undefined);
  const placeholders = written.map((wording) => [...new Set(wording.match(PLACEHOLDER))].sort().join());
  if (new Set(placeholders).size > 1) return `"${quoted}" has different placeholders in each language.`;
  const symbols = written.flatMap((wording) => splitSymbols(wording).filter((_, index) => index % 2));
  const unknown = symbols.find((symbol) => /[\\{}]/.test(plainSymbol(symbol)));
  return unknown && `"${quoted}" has TeX that a message cannot show: ${unknown}. See src/i18n/symbol.ts.`;
}

/** Problems in the `{ en, es }` literals of a module, whether or not a built page shows them. */
export function messageProblems(program: Node): string[] {
  const problems: string[] = [];
  walk(program, {
    enter(node) {
      const problem = node.type === 'ObjectExpression' && problemOf(node);
      if (problem) problems.push(problem);
    },
  });
  return problems;
}
