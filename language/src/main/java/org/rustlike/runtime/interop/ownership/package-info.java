/**
 * The borrow checker's rules, applied at run time to the values that the host holds.
 */
package org.rustlike.runtime.interop.ownership;
