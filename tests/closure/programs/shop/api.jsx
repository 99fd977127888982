/**
 * Calls the shop's server.
 * @param {string} path - Where to go
 * @param {{ query?: Record<string, string>, body?: unknown }} [options]
 * @returns {Promise<any>}
 */
export async function request(path, { query, body } = {}) {
  const url = query ? `${path}?${new URLSearchParams(query)}` : path;
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    headers: { Authorization: 'Bearer test', Accept: 'application/json' },
    body: body && JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`Request failed: ${response.status}`);
  return response.json();
}
