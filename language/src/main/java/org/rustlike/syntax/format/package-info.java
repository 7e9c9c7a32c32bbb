/** Format strings and their arguments. */
@NullMarked
package org.rustlike.syntax.format;

import org.jspecify.annotations.NullMarked;
