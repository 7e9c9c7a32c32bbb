/**
 * The second stage: names. It reads module files, expands macros, gives every item a definition and finds what a path
 * means. All of it works on demand, so that a run pays only for the library code that it names.
 */
@NullMarked
package org.rustlike.resolve;

import org.jspecify.annotations.NullMarked;
