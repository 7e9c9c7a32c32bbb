/**
 * What a debugger sees of a paused frame.
 */
package org.rustlike.runtime.interop.debug;
