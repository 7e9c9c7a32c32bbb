/** Values, their layouts and the state of a context: everything that nodes work on. */
package org.rustlike.runtime;
