declare namespace App {
  interface Locals {
    /** The ids of the widgets and questions on the page being built. */
    ids?: Set<string>;
    /** How many definitions it holds so far, so that each has its own id. */
    termCount?: number;
  }
}
