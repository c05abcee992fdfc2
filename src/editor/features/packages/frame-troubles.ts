import { create } from 'zustand';
import type { Troubles } from '../../../frame/messages/code-messages';

export const NO_TROUBLES: Troubles = { faults: [], waiting: [] };

/** The faults and missing packages of each frame on screen. */
export const useFrameTroubles = create<Record<'canvas' | 'play', Troubles>>(() => ({
  canvas: NO_TROUBLES,
  play: NO_TROUBLES,
}));
