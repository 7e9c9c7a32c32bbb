/**
 * The ways in which a script fails, and the place in the user's code that each names.
 */
package org.rustlike.runtime.error;
