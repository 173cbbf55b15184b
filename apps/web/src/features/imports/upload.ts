import {
  MAX_IMPORT_BYTES,
  type Import,
  type ImportKind,
  type ProblemBody,
} from '@atm-console/contract';
import { ApiError } from '../../api';
import { urlOf } from '../../api/client';

export const MAX_MEGABYTES = MAX_IMPORT_BYTES / 2 ** 20;

/** Sends the file's own bytes, so that the server can tell its encoding. */
export async function upload(kind: ImportKind, file: File): Promise<Import> {
  if (file.size > MAX_IMPORT_BYTES) {
    throw new Error(
      `${file.name} is larger than ${MAX_MEGABYTES} MB. Split it into several files.`,
    );
  }
  const url = urlOf('POST /imports', { query: { kind, fileName: file.name } });
  const request = { method: 'POST', headers: { 'content-type': 'text/csv' }, body: file };
  const response = await fetch(url, request).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (!answer) throw ApiError.unanswered();
  if (!response?.ok) throw new ApiError(answer as ProblemBody);
  return answer as Import;
}
