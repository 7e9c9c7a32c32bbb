/** The first stage: source text to token trees, and token trees to a syntax tree with spans. */
@NullMarked
package org.rustlike.syntax;

import org.jspecify.annotations.NullMarked;
