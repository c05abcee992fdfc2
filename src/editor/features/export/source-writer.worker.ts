import { expose } from 'comlink';
import {
  writePrefabSource,
  writePrefabsSource,
  writeSetSource,
} from '../../../set/write/write-source';

const writer = { writePrefabSource, writePrefabsSource, writeSetSource };

export type SourceWriter = typeof writer;

expose(writer);
