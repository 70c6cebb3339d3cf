/** A position: a number on the `degrees` and `units` scales, and else text such as "22:00" or "Nov". */
export type Position = number | string;

export interface Arc {
  name?: string;
  start: Position;
  end: Position;
  /** 1 if left out. */
  weight?: number;
}

export interface Scene {
  version?: 1;
  title?: string;
  /** A sentence on what the arcs are. */
  story?: string;
  /** What weight counts, in the plural: "people". */
  unit?: string;
  scale?: "degrees" | "units" | "day" | "week" | "months" | "year";
  /** The length of the circle on the `units` scale. */
  period?: number;
  touching?: "overlap" | "apart";
  arcs: Arc[];
}

export interface Result {
  weight: number;
  /** Positions in `arcs`, from 0, ascending. */
  members: number[];
  names: string[];
  peak: { weight: number; at: Position };
  /** Whether one point lies in every member. */
  shared: boolean;
}

/** An exercise, or a figure's task, has ended. */
export type ScoreEvent = CustomEvent<{
  /** The `ask` or, if `figure` is true, the figure's name. */
  exercise: string;
  figure: boolean;
  /** Of the generated problem or set; else 0. */
  level: number;
  problem: number;
  /** Moves that were right at the first try, out of `total`. */
  score: number;
  total: number;
}>;

export interface ArcCliqueElement extends HTMLElement {
  /** Settles once the scene is drawn. Reading it starts loading. */
  readonly ready: Promise<void>;
  /** A copy of the scene; null until there is one. */
  get scene(): Scene | null;
  /** Takes a scene, or its text. One that equals the present scene changes nothing. */
  set scene(scene: Scene | string | null | undefined);
  /** Null until the present scene is solved. */
  readonly result: Result | null;
  /** The walkthrough's position, from 0. */
  step: number;
  readonly stepCount: number;
  /** The moves made in the present exercise. Set it to a value that it had, to go on from there. */
  progress: string;
  mode: "edit" | "view" | "steps" | "quiz";
  theme: "auto" | "light" | "dark";
  src: string;
  example: string;
}

declare global {
  interface HTMLElementTagNameMap {
    "arc-clique": ArcCliqueElement;
  }
}
