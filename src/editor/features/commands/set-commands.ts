import {
  ArchiveRestore,
  ClipboardPaste,
  FileDown,
  FileJson,
  FilePlus,
  FileCode,
  FolderOpen,
  FolderPlus,
  Package,
  Globe,
  Layers,
  Sparkles,
  Trash2,
} from 'lucide-react';
import { useLayout } from '../../state/layout-store';
import { chooseFiles } from '../workspace/browser-files';
import { downloadWorkspace } from '../workspace/download-workspace';
import { openFirstSet, openStarterSet } from '../workspace/first-set';
import { deleteOpenSet } from '../workspace/workspace';
import type { Command } from './command';

async function deleteSet(): Promise<void> {
  if (await deleteOpenSet()) await openFirstSet();
}

const opening =
  (
    dialog: 'url' | 'paste' | 'restore' | 'base' | 'packages' | 'newSet' | 'newComponent',
  ): Command['prepare'] =>
  () =>
  () =>
    useLayout.setState({ dialog });

export const SET_COMMANDS = {
  openFolder: {
    label: 'Open folder…',
    icon: FolderOpen,
    prepare: () => () => chooseFiles('folder'),
  },
  openFiles: {
    label: 'Open files or zip…',
    icon: FileJson,
    prepare: () => () => chooseFiles('files'),
  },
  openUrl: { label: 'Open from a URL…', icon: Globe, movesFocus: true, prepare: opening('url') },
  openText: {
    label: 'Paste text…',
    icon: ClipboardPaste,
    movesFocus: true,
    prepare: opening('paste'),
  },
  newSet: { label: 'New set…', icon: FolderPlus, movesFocus: true, prepare: opening('newSet') },
  openStarter: {
    label: 'New copy of the starter set',
    icon: Sparkles,
    prepare: () => () => void openStarterSet(),
  },
  base: { label: 'Base set…', icon: Layers, movesFocus: true, prepare: opening('base') },
  packages: {
    label: 'Packages and scripts…',
    icon: Package,
    movesFocus: true,
    prepare: opening('packages'),
  },
  newComponent: {
    label: 'New component…',
    icon: FileCode,
    movesFocus: true,
    prepare: opening('newComponent'),
  },
  addPrefabs: {
    label: 'Add prefabs to this set…',
    icon: FilePlus,
    prepare: () => () => chooseFiles('files', 'add'),
  },
  downloadWorkspace: {
    label: 'Download a workspace file',
    icon: FileDown,
    prepare: () => () => void downloadWorkspace(),
  },
  restore: {
    label: 'Restore…',
    icon: ArchiveRestore,
    movesFocus: true,
    prepare: opening('restore'),
  },
  deleteSet: { label: 'Delete set…', icon: Trash2, prepare: () => () => void deleteSet() },
} satisfies Record<string, Command>;
