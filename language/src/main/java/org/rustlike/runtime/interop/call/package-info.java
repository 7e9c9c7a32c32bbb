/**
 * Calls across the border in both directions, with the conversion of their arguments, results and exceptions.
 */
package org.rustlike.runtime.interop.call;
