/** Source texts and positions in them, with the macro expansions that a token came through. */
@NullMarked
package org.rustlike.source;

import org.jspecify.annotations.NullMarked;
