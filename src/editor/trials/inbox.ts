import type { FromFrame } from '../../frame/messages/messages';

/** A frame that has hung or could not start. */
export interface Stopped {
  readonly type: 'stopped';
  readonly reason: string;
}

/** Keeps a frame's messages, so that a trial can wait for them in turn. */
export class Inbox {
  readonly all: (FromFrame | Stopped)[] = [];
  private readCount = 0;
  private wake: (() => void) | undefined;

  readonly put = (message: FromFrame | Stopped): void => {
    this.all.push(message);
    this.wake?.();
  };

  readonly stop = (reason: string): void => this.put({ type: 'stopped', reason });

  ofType<Type extends FromFrame['type']>(type: Type): Extract<FromFrame, { type: Type }>[] {
    return this.all.filter(
      (each): each is Extract<FromFrame, { type: Type }> => each.type === type,
    );
  }

  /** The next message of one of these types, or the frame's end. */
  async next<Type extends FromFrame['type']>(
    ...types: Type[]
  ): Promise<Extract<FromFrame, { type: Type }> | Stopped> {
    const isWanted = (
      message: FromFrame | Stopped,
    ): message is Extract<FromFrame, { type: Type }> | Stopped =>
      message.type === 'stopped' || types.some((type) => type === message.type);
    for (;;) {
      const message = this.all[this.readCount];
      if (!message) await new Promise<void>((resolve) => (this.wake = resolve));
      else if (++this.readCount && isWanted(message)) return message;
    }
  }
}
