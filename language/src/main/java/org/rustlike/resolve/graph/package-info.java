/** What describes a crate before it is read. It knows nothing of Cargo. */
@NullMarked
package org.rustlike.resolve.graph;

import org.jspecify.annotations.NullMarked;
