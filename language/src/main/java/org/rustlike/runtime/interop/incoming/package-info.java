/**
 * Converts the host's values to the types that a script declares.
 */
package org.rustlike.runtime.interop.incoming;
