import type { Import } from '@atm-console/contract';
import { Text } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { api } from '../../api';
import { encodingName, EncodingSelect } from '../../components/form/encoding-select';
import { useGo } from '../../components/ui/location';
import { fileOf, upload } from './upload';

/** The encoding in which the file was read. Until a run, choosing another replaces the preview. */
export function EncodingChoice({ job }: { job: Import }) {
  const go = useGo();
  const { mutate, isPending, error } = useMutation({
    async mutationFn({ file, encoding }: { file: File; encoding?: string }) {
      const { id } = await upload(job.kind, file, encoding);
      go(`/import/${id}`, { replace: true });
      await api('DELETE /imports/{id}', { params: { id: job.id } });
    },
  });
  const file = fileOf(job);
  if (!job.encoding) return null;
  if (!file || job.state !== 'previewed') {
    return (
      <Text size="sm" c="dimmed" ml="auto">
        Encoding: {encodingName(job.encoding)}
      </Text>
    );
  }
  return (
    <EncodingSelect
      ml="auto"
      value={job.encoding}
      disabled={isPending}
      error={error?.message}
      onChange={(encoding) => mutate({ file, encoding })}
    />
  );
}
