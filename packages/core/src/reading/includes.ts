import { refuse } from "../diagnostics/diagnostic.js";
import type { Report } from "../diagnostics/report.js";
import { LIMITS, refuseOversized } from "../limits.js";
import { quote } from "../text/characters.js";
import type { Source, Span } from "../text/source.js";

/** How a reader reaches other files. No package opens a file itself. */
export interface IncludeHost {
  /**
   * Reads a file; undefined if there is none. A leading `~` is the host's to expand. A relative path counts
   * from the folder of `beside` where that is given, and from the working directory otherwise.
   */
  read(path: string, beside?: Source): Source | undefined;
  /** The absolute path, links resolved, of a source's name or of a path that starts with `~`. */
  realPath(path: string): string;
  /** The repository that git's `includeIf` conditions are tested against. */
  readonly repository?: {
    /** The `.git` folder: as it was reached, and with links resolved. */
    readonly gitDirectories: readonly string[];
    readonly branch?: string;
    readonly remoteUrls: readonly string[];
  };
}

/** Follows the includes of one input, and stops cycles and runaway growth. */
export class IncludeFollower {
  private readonly open: string[];
  private files = 0;
  private size: number;

  constructor(
    private readonly host: IncludeHost,
    first: Source,
    private readonly report: Report,
  ) {
    this.open = [host.realPath(first.name)];
    this.size = first.text.length;
  }

  /** Calls `read` with the included source. False if the file was not read. */
  follow(
    include: { path: string; span: Span; beside?: Source; optional?: boolean },
    read: (source: Source) => void,
  ): boolean {
    const { path, span, beside, optional } = include;
    const source = this.host.read(path, beside);
    if (!source) {
      if (!optional) this.report.warn("include-missing", `the included file ${quote(path)} does not exist`, span);
      return false;
    }
    const identity = this.host.realPath(source.name);
    if (this.open.includes(identity)) {
      this.report.error("include-cycle", `include cycle: ${source.name} is already being read`, span);
      return false;
    }
    if (++this.files > LIMITS.includes || this.open.length > LIMITS.depth) {
      refuse("limit", `the includes pass the limit of ${LIMITS.includes} files, ${LIMITS.depth} deep`, span);
    }
    this.size += source.text.length;
    refuseOversized(this.size, source.name);
    this.open.push(identity);
    read(source);
    this.open.pop();
    return true;
  }
}
