// Times the import of one library, in a process that has loaded nothing else.

/** IxJS keeps its operators apart, and its root would load the async half too. */
const SPECIFIERS = { lazinq: [process.env.LAZINQ_ENTRY], ix: ['ix/iterable', 'ix/iterable/operators'] };

const [library] = process.argv.slice(2);

process.on('message', async () => {
  const start = performance.now();
  for (const specifier of SPECIFIERS[library] ?? [library]) await import(specifier);
  process.send({ answer: (performance.now() - start) * 1e6 });
});
process.send({ answer: ['import'] });
