/** The nodes of unsafe code. Each does the common case itself, and leaves the rest to {@code runtime.memory}. */
@NullMarked
package org.rustlike.nodes.memory;

import org.jspecify.annotations.NullMarked;
