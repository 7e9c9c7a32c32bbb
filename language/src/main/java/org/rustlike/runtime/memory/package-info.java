/**
 * Memory as unsafe code sees it. A {@link org.rustlike.runtime.memory.Pointer} is an offset in a region of ordinary values,
 * and each access works out from the types which value is meant. No raw memory is used.
 */
@NullMarked
package org.rustlike.runtime.memory;

import org.jspecify.annotations.NullMarked;
