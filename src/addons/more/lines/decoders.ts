/** Text, which stops short where the bytes were not valid. */
export interface Decoded {
  readonly text: string;
  readonly isValid: boolean;
}

/** Decodes one stream of bytes, which may be cut inside a character. */
export interface Decoder {
  decode(bytes: Uint8Array): Decoded;
  /** It is not valid to end inside a character. */
  end(): Decoded;
}

export const NO_BYTES: Uint8Array = /* @__PURE__ */ new Uint8Array(0);

/** The byte order mark is left in, since text that arrives decoded may have one too. */
function strictDecoder(encoding: string): TextDecoder {
  return new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
}

export function joinBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** A decoder does not say where it failed, so the bytes are given to another, one at a time. */
function upToFault(decoder: TextDecoder, bytes: Uint8Array): Decoded {
  let text = '';
  try {
    for (let i = 0; i < bytes.length; i++) text += decoder.decode(bytes.subarray(i, i + 1), { stream: true });
  } catch {
    // The text so far is what was wanted.
  }
  return { text, isValid: false };
}

/** How many of the bytes come before a last character that is not complete. */
function completeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) break;
    // The leading ones of a character's first byte count its bytes.
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

/** It holds back a cut character by itself, because Node decodes several times as fast without `stream`. */
class Utf8Decoder implements Decoder {
  private readonly decoder = strictDecoder('utf-8');
  private held = NO_BYTES;

  decode(chunk: Uint8Array): Decoded {
    const bytes = joinBytes(this.held, chunk);
    const length = completeLength(bytes);
    // A copy, since the source may fill the same buffer again.
    this.held = length === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(length));
    try {
      return { text: this.decoder.decode(bytes.subarray(0, length)), isValid: true };
    } catch {
      return upToFault(strictDecoder('utf-8'), bytes);
    }
  }

  end(): Decoded {
    return { text: '', isValid: this.held.length === 0 };
  }
}

class StreamingDecoder implements Decoder {
  private readonly decoder: TextDecoder;
  /** It stays one chunk behind, and so has the state from which to look for a fault. */
  private readonly follower: TextDecoder;

  constructor(encoding: string) {
    this.decoder = strictDecoder(encoding);
    this.follower = strictDecoder(encoding);
  }

  decode(bytes: Uint8Array): Decoded {
    try {
      const text = this.decoder.decode(bytes, { stream: true });
      this.follower.decode(bytes, { stream: true });
      return { text, isValid: true };
    } catch {
      return upToFault(this.follower, bytes);
    }
  }

  end(): Decoded {
    try {
      return { text: this.decoder.decode(), isValid: true };
    } catch {
      return { text: '', isValid: false };
    }
  }
}

function replacingDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return {
    decode: (bytes) => ({ text: decoder.decode(bytes, { stream: true }), isValid: true }),
    end: () => ({ text: decoder.decode(), isValid: true }),
  };
}

export function decoderFor(encoding: string, replaces: boolean): Decoder {
  if (replaces) return replacingDecoder(encoding);
  return encoding === 'utf-8' ? new Utf8Decoder() : new StreamingDecoder(encoding);
}
