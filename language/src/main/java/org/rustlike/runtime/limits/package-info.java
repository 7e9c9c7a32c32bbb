/**
 * The language's options, the counts and the timer that enforce its limits, and ways of waiting that those can end.
 */
package org.rustlike.runtime.limits;
