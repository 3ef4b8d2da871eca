export interface ServeFlags {
  readonly demo?: true;
  readonly listen?: string;
  readonly check?: true;
}
