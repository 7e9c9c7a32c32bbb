/** Bytes to text, and text to token trees. */
@NullMarked
package org.rustlike.syntax.lexer;

import org.jspecify.annotations.NullMarked;
