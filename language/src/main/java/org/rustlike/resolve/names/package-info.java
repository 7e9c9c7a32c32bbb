/** What a name or a path means, and what to say when it means nothing. */
@NullMarked
package org.rustlike.resolve.names;

import org.jspecify.annotations.NullMarked;
