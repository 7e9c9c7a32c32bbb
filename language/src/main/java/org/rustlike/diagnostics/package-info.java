/** Source positions, errors as data, and their rendering for terminals and editors. */
@NullMarked
package org.rustlike.diagnostics;

import org.jspecify.annotations.NullMarked;
