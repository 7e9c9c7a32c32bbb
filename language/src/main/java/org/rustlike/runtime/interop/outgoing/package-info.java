/**
 * A script's values and functions as the host sees them.
 */
package org.rustlike.runtime.interop.outgoing;
