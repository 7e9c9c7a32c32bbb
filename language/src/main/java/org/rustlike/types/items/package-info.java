/** What items declare: written types and bounds turned into {@link org.rustlike.types.Ty} and clauses, on demand. */
package org.rustlike.types.items;
