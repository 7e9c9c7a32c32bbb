/** {@code macro_rules!}, the built-in macros that give literals, and {@code cfg}. */
@NullMarked
package org.rustlike.syntax.macros;

import org.jspecify.annotations.NullMarked;
