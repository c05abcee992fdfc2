import {
  type LucideIcon,
  Monitor,
  MoveHorizontal,
  RectangleHorizontal,
  Smartphone,
  Tablet,
} from 'lucide-react';

/** One width in each range of the platform's breakpoints: 600, 960 and 1280. */
export const VIEWPORTS = {
  auto: { label: 'Automatic', icon: MoveHorizontal, width: undefined },
  mobile: { label: 'Mobile', icon: Smartphone, width: 375 },
  portrait: { label: 'Tablet, portrait', icon: Tablet, width: 768 },
  landscape: { label: 'Tablet, landscape', icon: RectangleHorizontal, width: 1024 },
  desktop: { label: 'Desktop', icon: Monitor, width: 1280 },
} satisfies Record<string, { label: string; icon: LucideIcon; width: number | undefined }>;

export type Viewport = keyof typeof VIEWPORTS;

export const VIEWPORT_ORDER: readonly Viewport[] = [
  'auto',
  'mobile',
  'portrait',
  'landscape',
  'desktop',
];

/**
 * In `auto`, a page gets at least a desktop's width. Any other prefab gets at least a tablet's or, to
 * stay readable beside the code, a phone's.
 */
export function widthFor(
  viewport: Viewport,
  room: number,
  isPage: boolean,
  isBesideCode: boolean,
): number {
  return (
    VIEWPORTS[viewport].width ??
    Math.max(
      Math.floor(room),
      isPage ? VIEWPORTS.desktop.width : VIEWPORTS[isBesideCode ? 'mobile' : 'portrait'].width,
    )
  );
}
