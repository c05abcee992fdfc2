// The members of `B` that upload. Each file gets an address, which a form then sends to its action.
import { useRef, useState } from 'react';
import { asText } from '../../prefab/common/json';
import { MAX_UPLOAD_BYTES } from '../messages/play-messages';
import { ask } from './requests';

interface UploadState<Data> {
  readonly loading: boolean;
  readonly data?: Data;
  readonly error?: Error;
}

const contentOf = (file: Blob): Promise<string | undefined> =>
  new Promise((resolve, reject) => {
    if (file.size > MAX_UPLOAD_BYTES) return resolve(undefined);
    const reader = new FileReader();
    reader.onload = () => resolve(typeof reader.result === 'string' ? reader.result : undefined);
    reader.onerror = () => reject(new Error('The file could not be read.'));
    reader.readAsDataURL(file);
  });

async function send(file: unknown): Promise<{ name: string; url: string }> {
  if (!(file instanceof Blob)) throw new Error('There is no file to upload.');
  const name = file instanceof File ? file.name : 'file';
  const content = await contentOf(file);
  return new Promise((resolve, reject) =>
    ask({ kind: 'upload', name, content }, ({ data, error }) =>
      error ? reject(error) : resolve({ name, url: asText(data) }),
    ),
  );
}

function useUploading<Data>(): [
  start: (work: Promise<Data>) => Promise<UploadState<Data>>,
  state: UploadState<Data>,
] {
  const [state, setState] = useState<UploadState<Data>>({ loading: false });
  const start = async (work: Promise<Data>): Promise<UploadState<Data>> => {
    setState({ loading: true });
    const end = await work.then(
      (data) => ({ loading: false, data }),
      (error: unknown) => ({
        loading: false,
        error: error instanceof Error ? error : new Error(String(error)),
      }),
    );
    setState(end);
    return end;
  };
  return [start, state];
}

export function usePresignedUpload(): [(type: unknown, file?: unknown) => Promise<object>, object] {
  const [start, state] = useUploading<string>();
  return [(_, file) => start(send(file).then(({ url }) => url)), state];
}

interface OlderSettings {
  readonly options?: {
    readonly variables?: { readonly fileList?: readonly unknown[] };
    readonly onCompleted?: (data: object) => void;
    readonly onError?: (error: Error) => void;
  };
}

/** The older hook, which takes the files in its settings. */
export function useFileUpload(settings: OlderSettings = {}): [() => Promise<void>, object] {
  const [start, state] = useUploading<object>();
  const latest = useRef(settings);
  latest.current = settings;
  const upload = async (): Promise<void> => {
    const files = latest.current.options?.variables?.fileList ?? [];
    const { data, error } = await start(
      Promise.all(files.map(send)).then((uploadFiles) => ({ uploadFiles })),
    );
    if (error) latest.current.options?.onError?.(error);
    if (data) latest.current.options?.onCompleted?.(data);
  };
  return [upload, state];
}
