import { type FromFrame, type ToFrame, toFrameSchema } from '../messages/messages';

/** Passed to the frame's script as an argument, so that the set's code cannot reach it. */
declare const editorPort: MessagePort;

export function tellEditor(message: FromFrame): void {
  editorPort.postMessage(message);
}

export function listenToEditor(listener: (message: ToFrame) => void): void {
  editorPort.onmessage = ({ data }) => listener(toFrameSchema.parse(data));
}
