// Written by `go test ./wasm/edge -update`. That package says what each entry means.

export interface Calls {
  Attribute: { request: { name: string; value: string | null }; reply: void };
  Open: { request: { name: string; text: string }; reply: void };
  OpenExample: { request: { name: string }; reply: void };
  Press: { request: { action: string; arg: string }; reply: void };
  Input: { request: { field: string; index: number; text: string; done: boolean }; reply: void };
  Revert: { request: { field: string; index: number }; reply: void };
  Pointer: { request: { phase: string; x: number; y: number; arc: number; part: string; fine: boolean }; reply: void };
  Box: { request: { width: number; height: number }; reply: void };
  Measure: { request: { picture: string; width: number; height: number }; reply: void };
  Trace: { request: { x: number; y: number }; reply: void };
  Seen: { request: { visible: boolean }; reply: void };
  SetProgress: { request: { text: string }; reply: void };
  Hover: { request: { arc: number }; reply: void };
  Select: { request: { arc: number }; reply: void };
  Seek: { request: { step: number }; reply: void };
  Tick: { request: { token: number }; reply: void };
  Failure: { request: { text: string }; reply: void };
  NotCopied: { request: Record<string, never>; reply: void };
  Painted: { request: { token: number; address: string }; reply: void };
  Leave: { request: Record<string, never>; reply: void };
  TableRead: { request: { token: number; reply: Uint8Array<ArrayBuffer>; trouble: string }; reply: void };
  Create: { request: { app: boolean; grading: boolean; base: string; page: string; languages: string }; reply: void };
  Translate: { request: { words: string; lesson: string; teacher: string }; reply: void };
  Destroy: { request: Record<string, never>; reply: void };
  OpenFile: { request: { name: string; size: number; bytes: Uint8Array<ArrayBuffer> }; reply: void };
  OfferFile: { request: { name: string; size: number; bytes: Uint8Array<ArrayBuffer> }; reply: void };
  Paste: { request: { text: string }; reply: void };
  Resume: { request: { own: string; place: string }; reply: void };
  Key: { request: { name: string; shift: boolean; command: boolean; repeat: boolean; arc: number; part: string }; reply: boolean };
  Link: { request: { fragment: string; surely: boolean }; reply: boolean };
  Render: { request: { afresh: boolean }; reply: string };
  Scene: { request: Record<string, never>; reply: string };
  Result: { request: Record<string, never>; reply: string };
  StepCount: { request: Record<string, never>; reply: number };
  Progress: { request: Record<string, never>; reply: string };
  Status: { request: Record<string, never>; reply: { loaded: boolean; opening: boolean; mode: string; step: number; unsaved: boolean; atRisk: boolean; importing: boolean } };
}

export interface Orders {
  Emit: { event: string; message: string; aside: boolean };
  Scored: { exercise: string; figure: boolean; level: number; problem: number; score: number; total: number };
  Answered: { number: number; step: string; given: string; wanted: string; right: boolean };
  DrawSet: Record<string, never>;
  Note: { text: string; doubt: boolean };
  ReadTable: { token: number; request: Uint8Array<ArrayBuffer> };
  Focus: { on: string; name: string; arg: string };
  Speak: { text: string };
  Wait: { token: number; milliseconds: number };
  Download: { name: string; data: Uint8Array<ArrayBuffer> };
  Paint: { token: number; svg: Uint8Array<ArrayBuffer> };
  Copy: { text: string; rich: boolean };
  Print: Record<string, never>;
  Fullscreen: { on: boolean };
  ChooseLanguage: { code: string };
  Invalidate: Record<string, never>;
  Later: { resume: () => void };
  DecodeText: { encoding: string; bytes: Uint8Array<ArrayBuffer> };
  LocalTime: { milliseconds: number };
  StorageKeys: Record<string, never>;
  StorageGet: { key: string };
  StorageSet: { key: string; value: string };
  StorageRemove: { key: string };
  Remember: { key: string; place: string; link: string; fresh: boolean };
}
