// Writes docs/reference from the doc comments. With --check it fails if those pages are stale.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readDocComments } from './doc-comments.mjs';

const PAGES = [
  {
    name: 'sources',
    title: 'Reference: sources that take requests',
    holds: ({ file }) => /src.(async.requests|addons.files)|check-source/.test(file),
  },
  { name: 'async-query', title: 'Reference: AsyncQuery', holds: ({ file }) => file.includes('src/async/') },
  { name: 'trace', title: 'Reference: lazinq/trace', holds: ({ file }) => file.includes('src/addons/trace/') },
  {
    name: 'aggregators',
    title: 'Reference: lazinq/aggregators',
    holds: ({ file }) => /src.(addons.aggregators|operators.reports)/.test(file),
  },
  { name: 'more', title: 'Reference: lazinq/more', holds: ({ file }) => file.includes('src/addons/more/') },
  {
    name: 'operators',
    title: 'Reference: your own operators',
    holds: ({ file }) => /src.(operators.define|addons.testing)/.test(file),
  },
  { name: 'query', title: 'Reference: Query and its companions', holds: () => true },
];

const fenced = (code) => `\`\`\`ts\n${code}\n\`\`\``;
const linksTo = (entries) => entries.map(({ name }) => `[${name}](#${name.toLowerCase()})`).join(' · ');

function section({ name, signatures, summary, cost, example, members }, level) {
  const documented = members.filter((member) => member.summary);
  const bare = members
    .filter((member) => !member.summary)
    .flatMap((member) => member.signatures.map((line) => `  ${line}`));
  return [
    `${'#'.repeat(level)} ${name}`,
    summary,
    fenced([...signatures, ...bare, ...(example ? ['', example] : [])].join('\n')),
    cost && `Cost: ${cost}`,
    documented.length > 10 && linksTo(documented),
    ...documented.flatMap((member) => section(member, level + 1)),
  ].filter(Boolean);
}

const entries = readDocComments();
const incomplete = entries
  .flatMap((entry) => [entry, ...entry.members])
  .filter(({ isCallable, summary, cost, example }) => isCallable && !(summary && cost && example));
if (incomplete.length > 0)
  throw new Error(`These need a sentence, a cost and an example: ${incomplete.map(({ name }) => name)}`);

for (const page of PAGES) {
  const own = entries.filter((entry) => PAGES.find(({ holds }) => holds(entry)) === page);
  const blocks = [
    `# ${page.title}`,
    'Generated from the doc comments by `npm run docs`.',
    linksTo(own),
    ...own.flatMap((entry) => section(entry, 2)),
  ];
  const [path, text] = [`docs/reference/${page.name}.md`, `${blocks.join('\n\n')}\n`];
  if (!process.argv.includes('--check')) {
    mkdirSync('docs/reference', { recursive: true });
    writeFileSync(path, text);
  } else if (!existsSync(path) || readFileSync(path, 'utf8') !== text) {
    throw new Error(`${path} is stale. Run: npm run docs`);
  }
}
