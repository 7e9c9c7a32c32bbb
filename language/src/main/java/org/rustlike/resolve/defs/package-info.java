/** Crates, the definitions in them, and the scopes in which names are looked up. */
@NullMarked
package org.rustlike.resolve.defs;

import org.jspecify.annotations.NullMarked;
