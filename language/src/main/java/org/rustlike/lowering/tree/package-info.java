/**
 * What lowering works out from the typed tree alone, the same for every list of type arguments.
 */
package org.rustlike.lowering.tree;
