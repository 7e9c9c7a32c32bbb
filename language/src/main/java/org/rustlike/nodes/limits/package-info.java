/**
 * What code does only when a limit or the heap's trace is turned on.
 */
package org.rustlike.nodes.limits;
