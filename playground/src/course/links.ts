// Code in an address: `#code=`, the code in base64url, a dot, and a checksum that tells when a link was damaged.

export const CODE_PREFIX = 'code=';

/** FNV-1a, as eight hex digits. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const character of text) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}

export function fragmentFor(code: string): string {
  const bytes = Array.from(new TextEncoder().encode(code), (byte) => String.fromCharCode(byte));
  const body = btoa(bytes.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${CODE_PREFIX}${body}.${checksum(body)}`;
}

/** The code, or `undefined` if the fragment is damaged. */
export function codeIn(fragment: string): string | undefined {
  const [, body, sum] = /^code=([\w-]*)\.([\da-f]{8})$/.exec(fragment) ?? [];
  if (body === undefined || checksum(body) !== sum) return undefined;
  try {
    const bytes = atob(body.replaceAll('-', '+').replaceAll('_', '/'));
    return new TextDecoder('utf-8', { fatal: true }).decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)));
  } catch {
    return undefined;
  }
}

/** What follows `#` in a pasted link, less the line breaks and the punctuation that a message may have put round it. */
export function fragmentOfPasted(link: string): string | undefined {
  return /#([^#]*[\w=])[^\w#]*$/.exec(link.replace(/\s/g, ''))?.[1];
}
