/** The impls that {@code #[derive]} writes. */
@NullMarked
package org.rustlike.syntax.derive;

import org.jspecify.annotations.NullMarked;
