// Serves the playground on this machine. Each load builds it anew, so a reload shows a change to the source.
import { createServer } from 'node:http';
import { playgroundHtml } from './bundle.mjs';

async function reply({ url }) {
  if (url.split('?')[0] !== '/') return { status: 404, type: 'text/plain', body: 'The playground is at /.' };
  try {
    return { status: 200, type: 'text/html', body: await playgroundHtml() };
  } catch (error) {
    return { status: 500, type: 'text/plain', body: error.message };
  }
}

const server = createServer(async (request, response) => {
  const { status, type, body } = await reply(request);
  response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8` });
  response.end(body);
});
server.listen(Number(process.env.PORT ?? 8000), '127.0.0.1', () => {
  console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
});
