/**
 * Functions as things to call. Each is lowered when it is first called.
 */
package org.rustlike.runtime.function;
