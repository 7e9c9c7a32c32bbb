/** Tokens and the trees that brackets make of them, which the lexer writes and both the parser and macros read. */
@NullMarked
package org.rustlike.syntax.token;

import org.jspecify.annotations.NullMarked;
