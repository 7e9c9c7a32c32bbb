/** Fills modules and blocks with definitions, reading files and expanding macros on the way. */
@NullMarked
package org.rustlike.resolve.expand;

import org.jspecify.annotations.NullMarked;
