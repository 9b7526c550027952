import type { Limits } from '../base/limits.js';

export type LoadFailureCode = 'resource-missing' | 'resource-blocked' | 'resource-invalid' | 'limit';

/** Why something could not be loaded. The message is a clause that follows "Cannot load x: ". */
export class LoadFailure extends Error {
  constructor(
    readonly code: LoadFailureCode,
    reason: string,
  ) {
    super(reason);
  }
}

/** The most bytes that a load may yield, and the limit that says so. */
export interface SizeLimit {
  readonly name: keyof Limits;
  readonly bytes: number;
}

export function tooLarge({ name, bytes }: SizeLimit): LoadFailure {
  return new LoadFailure('limit', `it is larger than limits.${name} (${bytes} bytes)`);
}

/** Collects a stream, and stops reading once it passes the limit. */
export async function readAtMost(stream: AsyncIterable<Uint8Array>, limit: SizeLimit): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of stream) {
    length += chunk.length;
    if (length > limit.bytes) throw tooLarge(limit);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks, length);
}

const SYSTEM_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of its path is not a folder',
  EEXIST: 'a part of its path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be too large',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
  ENOTFOUND: 'no such host',
  EAI_AGAIN: 'the host name could not be looked up',
  ECONNREFUSED: 'the connection was refused',
  ECONNRESET: 'the connection was closed early',
};

/** The `code` of an error from Node, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** The cause of an error in plain words. */
export function reasonOf(error: unknown): string {
  return SYSTEM_ERRORS[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error));
}
