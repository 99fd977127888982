import cssProperties from 'known-css-properties';
import reactProperty from 'react-property';

const EVENTS = `Abort AnimationCancel AnimationEnd AnimationIteration AnimationStart AuxClick
  BeforeInput BeforeToggle Blur CanPlay CanPlayThrough Cancel Change Click Close CompositionEnd
  CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick Drag DragEnd DragEnter
  DragExit DragLeave DragOver DragStart Drop DurationChange Emptied Encrypted Ended Error Focus
  FullscreenChange FullscreenError GotPointerCapture Input Invalid KeyDown KeyPress KeyUp Load
  LoadStart LoadedData LoadedMetadata LostPointerCapture MouseDown MouseEnter MouseLeave MouseMove
  MouseOut MouseOver MouseUp Paste Pause Play Playing PointerCancel PointerDown PointerEnter
  PointerLeave PointerMove PointerOut PointerOver PointerUp Progress RateChange Reset Resize Scroll
  ScrollEnd Seeked Seeking Select Stalled Submit Suspend TimeUpdate Toggle TouchCancel TouchEnd
  TouchMove TouchStart TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange
  Waiting Wheel`.split(/\s+/);

/** What React has learnt since the list in `react-property` was made. */
const NEWER_ATTRIBUTES = `blocking credentialless fetchPriority inert loading maskType popover
  popoverTarget popoverTargetAction precedence transformOrigin`.split(/\s+/);

/** `-webkit-line-clamp` gives `WebkitLineClamp`, but `-ms-flex` gives `msFlex`. */
function toStyleKey(property: string): string {
  return property
    .replace(/^-ms-/, 'ms-')
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** The names that React DOM gives a meaning to, as props of a host element or as style keys. */
export function domNames(): Set<string> {
  return new Set([
    ...Object.values(reactProperty.possibleStandardNames),
    ...NEWER_ATTRIBUTES,
    ...EVENTS.flatMap((event) => [`on${event}`, `on${event}Capture`]),
    ...cssProperties.all.map(toStyleKey),
  ]);
}
