/** Code inside other files. */
export interface Embedding {
  /** The extensions of its components: files of markup that hold a script. */
  components?: string[];
}
