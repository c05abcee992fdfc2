// Files from the browser's pickers and from drops, in the form that the readers take.
import type { InputFile } from '../../component-set/component-set';
import { isIgnoredName } from '../../component-set/paths';
import { countOf } from '../../prefab/names';
import { openFiles } from './workspace';

function toInput(file: File, path: string): InputFile {
  return { path, size: file.size, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

function describePick(names: readonly string[]): string {
  const tops = [...new Set(names.map((name) => name.split('/')[0] ?? name))];
  return tops.length === 1 ? tops.join() : countOf(tops.length, 'file');
}

function openPicked(files: readonly File[]): void {
  const inputs = files.map((file) => toInput(file, file.webkitRelativePath || file.name));
  void openFiles(describePick(inputs.map(({ path }) => path)), () => Promise.resolve(inputs));
}

export function chooseFiles(kind: 'files' | 'folder'): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.multiple = true;
  input.webkitdirectory = kind === 'folder';
  input.onchange = () => openPicked([...(input.files ?? [])]);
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
  if (entries.length === 0) return openPicked([...files]);
  void openFiles(describePick(entries.map(({ name }) => name)), async () =>
    (await Promise.all(entries.map(filesUnder))).flat(),
  );
}
