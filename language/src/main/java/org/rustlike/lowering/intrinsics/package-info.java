/**
 * Lowers the calls of the library's functions without bodies. {@code IntrinsicTable} lists them all.
 */
package org.rustlike.lowering.intrinsics;
