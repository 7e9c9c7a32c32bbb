/**
 * All that changes while scripts run: {@code RunContext} has what a context's threads share, and {@code ThreadState}
 * what each has to itself.
 */
package org.rustlike.runtime.context;
