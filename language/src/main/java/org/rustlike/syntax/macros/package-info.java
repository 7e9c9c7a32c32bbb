/** What turns tokens into other syntax: {@code macro_rules!}, {@code cfg}, format strings and derives. */
@NullMarked
package org.rustlike.syntax.macros;

import org.jspecify.annotations.NullMarked;
