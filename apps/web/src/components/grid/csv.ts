import { download } from '../ui/download';

/** Saves a CSV file. `fetch` drops the byte order mark that Excel needs, so it is put back. */
export function downloadCsv(fileName: string, csv: string): void {
  download(fileName, new Blob([csv.replace(/^\uFEFF?/, '\uFEFF')], { type: 'text/csv' }));
}
