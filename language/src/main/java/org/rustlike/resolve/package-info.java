/**
 * The second stage: names. It reads module files, expands macros, gives every item a {@link org.rustlike.resolve.Def}
 * and finds what a path means. All of it works on demand, so that a run pays only for the library code it names.
 */
package org.rustlike.resolve;
