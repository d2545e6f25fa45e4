// Builds the playground into playground/site, a folder of static files, and serves it on this machine.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

const site = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['src/index.html', 'src/style.css', 'src/page.ts', 'src/worker.ts'],
  loader: { '.html': 'copy' },
  bundle: true,
  outdir: 'site',
});
await site.rebuild();
const { port } = await site.serve({ servedir: 'site', host: '127.0.0.1', port: Number(process.env.PORT ?? 8000) });
console.log(`The playground is at http://127.0.0.1:${port}/`);
