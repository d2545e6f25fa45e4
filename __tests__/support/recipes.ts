import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './processes';

/** The block of code that follows `<!-- recipe: name -->` in a page of the manual. */
export function recipeIn(page, name) {
  return new RegExp(`<!-- recipe: ${name} -->\\s+\`\`\`\\w+\\n([^]*?)^\`\`\``, 'm').exec(
    readFileSync(join(ROOT, page), 'utf8'),
  )[1];
}
