import {
  MAX_IMPORT_BYTES,
  type Import,
  type ImportKind,
  type ProblemBody,
} from '@atm-console/contract';
import { ApiError } from '../../api';
import { urlOf } from '../../api/client';

export const MAX_MEGABYTES = MAX_IMPORT_BYTES / 2 ** 20;

let latest: { id: string; file: File } | undefined;

/** The server does not keep a file, so only the latest from this tab can be read again. */
export const fileOf = (job: Import) => (latest?.id === job.id ? latest.file : undefined);

/** Sends the file's own bytes, so that the server can tell its encoding. */
export async function upload(kind: ImportKind, file: File, encoding?: string): Promise<Import> {
  if (file.size > MAX_IMPORT_BYTES) {
    throw new Error(
      `${file.name} is larger than ${MAX_MEGABYTES} MB. Split it into several files.`,
    );
  }
  const url = urlOf('POST /imports', { query: { kind, fileName: file.name, encoding } });
  const body = await file.arrayBuffer().catch(() => {
    throw new Error(`${file.name} cannot be read, or has changed. Choose it again.`);
  });
  const request = { method: 'POST', headers: { 'content-type': 'text/csv' }, body };
  const response = await fetch(url, request).catch(() => undefined);
  const answer: unknown = await response?.json().catch(() => undefined);
  if (!answer) throw ApiError.unanswered();
  if (!response?.ok) throw new ApiError(answer as ProblemBody);
  const job = answer as Import;
  latest = { id: job.id, file };
  return job;
}
