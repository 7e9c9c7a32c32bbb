/** What a tool may ask of a source, however broken: its errors, and what stands at a position. It knows no protocol. */
@NullMarked
package org.rustlike.analysis;

import org.jspecify.annotations.NullMarked;
