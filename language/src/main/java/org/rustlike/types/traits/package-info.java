/** Unification, and the solver that decides which impl or bound satisfies a clause. */
package org.rustlike.types.traits;
