import { type FromFrame, type ToFrame, toFrameSchema } from '../messages/messages';

/** Handed to the frame's script as an argument, which keeps it out of the set's code's scope. */
declare const editorPort: MessagePort;

export function tellEditor(message: FromFrame): void {
  editorPort.postMessage(message);
}

export function listenToEditor(listener: (message: ToFrame) => void): void {
  editorPort.onmessage = ({ data }) => listener(toFrameSchema.parse(data));
}
