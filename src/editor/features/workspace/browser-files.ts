// Files from the browser's pickers and from drops, in the form that the readers take.
import { countOf } from '../../../prefab/common/names';
import type { InputFile } from '../../../set/files/component-set';
import { isIgnoredName } from '../../../set/files/paths';
import { openFiles, type OpeningPurpose } from './opening';

function toInput(file: File, path: string): InputFile {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

function describePick(names: readonly string[]): string {
  const tops = [...new Set(names.map((name) => name.split('/')[0] ?? name))];
  return tops.length === 1 ? tops.join() : countOf(tops.length, 'file');
}

function openPicked(files: readonly File[], purpose: OpeningPurpose): void {
  const inputs = files.map((file) => toInput(file, file.webkitRelativePath || file.name));
  void openFiles(describePick(inputs.map(({ path }) => path)), purpose, Promise.resolve(inputs));
}

export function chooseFiles(kind: 'files' | 'folder', purpose: OpeningPurpose = 'open'): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.webkitdirectory = kind === 'folder';
  input.onchange = () => openPicked([...(input.files ?? [])], purpose);
  input.click();
}

// Browsers do not all expose these entry classes, so `instanceof` cannot tell them apart.
const isFileEntry = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const isFolderEntry = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry =>
  entry.isDirectory;

async function filesUnder(entry: FileSystemEntry): Promise<InputFile[]> {
  if (isFileEntry(entry)) {
    const file = await new Promise<File>((resolve, reject) => entry.file(resolve, reject));
    return [toInput(file, entry.fullPath.slice(1))];
  }
  if (!isFolderEntry(entry)) return [];
  const reader = entry.createReader();
  const found: InputFile[][] = [];
  // A reader hands out its entries a hundred at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (batch.length === 0) return found.flat();
    found.push(
      ...(await Promise.all(batch.filter(({ name }) => !isIgnoredName(name)).map(filesUnder))),
    );
  }
}

export function openDropped({ items, files }: DataTransfer): void {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.length === 0) return openPicked([...files], 'open');
  void openFiles(
    describePick(entries.map(({ name }) => name)),
    'open',
    Promise.all(entries.map(filesUnder)).then((lists) => lists.flat()),
  );
}
