/**
 * What nodes work on, in sub-packages by subject. It knows nothing of syntax, of types as the checker has them, or of
 * lowering.
 */
package org.rustlike.runtime;
