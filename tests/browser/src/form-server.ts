import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Gives the status and the text to answer with, for the fields of a post and its content type. */
type Answer = (fields: FormData, type: string) => [status: number, text: string];

/** Serves one page on a free loopback port, and answers the posts of its form. */
export async function serveForm(html: string, answer: Answer): Promise<Server> {
  const server = createServer(async (request, response) => {
    if (request.method !== 'POST') return response.setHeader('content-type', 'text/html').end(html);
    const headers = { 'content-type': request.headers['content-type'] ?? '' };
    const fields = await new Response(await buffer(request), { headers }).formData();
    const [status, text] = answer(fields, headers['content-type']);
    return response.writeHead(status, { 'content-type': 'text/plain' }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}
